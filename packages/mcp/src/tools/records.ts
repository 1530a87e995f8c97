import type { EntitySummary, HubOutput, RelationSummary } from "@datapod/hub-protocol";
import { anyObject } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clipText, fitFields } from "../fit.ts";
import type { Hub } from "../hub.ts";

/** How the hub's records are shown in a list: briefly, because a model pays for every word. */

export const TITLE_BYTES = 400;
const PREVIEW_BYTES = 600;
const METADATA_BYTES = 600;

/** For a tool that shows one entity. */
export const DETAIL_BYTES = { title: 2100, metadata: 5000 };

export const entityLabel = z.object({ id: z.string(), type: z.string(), title: z.string() });

export const listedEntity = entityLabel.extend({
  preview: z.string().optional(),
  metadata: anyObject.optional(),
  documentId: z.string().optional().describe("Its longer text or its file"),
  truncated: z.boolean().optional().describe("Its title or metadata was cut; get_entity has more"),
});

export const neighbour = z.object({
  relationId: z.string(),
  type: z.string(),
  direction: z.enum(["outgoing", "incoming"]).describe("`outgoing` points at `entity`, and `incoming` comes from it"),
  entity: entityLabel,
});

export type Neighbour = z.infer<typeof neighbour>;

export const direction = z.enum(["outgoing", "incoming", "both"]).default("both");
export const HUB_DIRECTION = { outgoing: "source", incoming: "target", both: "both" } as const;

/** The entity's page in the console, which only its owner can open. */
export function urlOf(hub: Hub, id: string): string {
  return `${hub.url}/entity?id=${encodeURIComponent(id)}`;
}

function labelOf({ id, type, title }: EntitySummary): z.infer<typeof entityLabel> {
  return { id, type, title: clipText(title, TITLE_BYTES) };
}

export function listed(entity: EntitySummary, preview = entity.preview): z.infer<typeof listedEntity> {
  const label = labelOf(entity);
  const metadata = fitFields(entity.metadata, METADATA_BYTES);
  return {
    ...label,
    ...(preview && preview !== entity.title && { preview: clipText(preview, PREVIEW_BYTES) }),
    ...(Object.keys(metadata).length > 0 && { metadata }),
    ...(entity.documentId && { documentId: entity.documentId }),
    ...((label.title !== entity.title || metadata !== entity.metadata) && { truncated: true }),
  };
}

/** The far end of a relation, seen from one entity. There is none if it was deleted while the hub was reading. */
export function stepFrom(
  id: string,
  relation: RelationSummary,
  entities: Map<string, EntitySummary>,
): Neighbour | undefined {
  const isOutgoing = relation.sourceEntityId === id;
  const other = entities.get(isOutgoing ? relation.targetEntityId : relation.sourceEntityId);
  const direction = isOutgoing ? "outgoing" : "incoming";
  return other && { relationId: relation.id, type: relation.type, direction, entity: labelOf(other) };
}

export function byId(entities: EntitySummary[]): Map<string, EntitySummary> {
  return new Map(entities.map((entity) => [entity.id, entity]));
}

export function neighboursOf(
  id: string,
  { relations, entities, nextCursor }: HubOutput<"getRelated">,
): { items: Neighbour[]; nextCursor: string | null; idOf(item: Neighbour): string } {
  const ends = byId(entities);
  const items = relations.flatMap((relation) => stepFrom(id, relation, ends) ?? []);
  return { items, nextCursor, idOf: ({ relationId }) => relationId };
}
