import { isDeepStrictEqual } from "node:util";
import { tables } from "@datapod/db";
import type { EntityRecord } from "@datapod/formats";
import type { Context } from "../../base/pod.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { entityCreated } from "../../graph/entities/events.ts";
import { sortKeyOf } from "../../graph/entities/fields.ts";
import { findEntities } from "../../graph/entities/find.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import type { Values } from "./likeness.ts";
import { provenanceOf } from "./plan-entity.ts";

/** An entity with a row's title, and its values as the last import left them. */
export interface Candidate extends Values {
  id: string;
  seq: number;
  description?: unknown;
  importId?: string;
}

const MAX_WITH_ONE_TITLE = 100;
const NEARBY_EVENTS = 20;

export async function candidateOf(ctx: Context, entity: EntityRow): Promise<Candidate> {
  const imported = entity.version > 1 ? (await provenanceOf(ctx, entity)).imported : undefined;
  const importId = entity.createdBy.type === "import" ? entity.createdBy.id : undefined;
  return { ...entity, ...imported, importId };
}

export function isAlike(row: EntityRecord, { type, description, metadata }: Candidate): boolean {
  return isDeepStrictEqual([row.type, row.description ?? null, row.metadata ?? {}], [type, description, metadata]);
}

/** The entities with this title that an import gave a generated `row-` id, because the plain id was taken. */
export async function laterNamesakes(ctx: Context, title: string): Promise<Candidate[]> {
  const where = { field: "title", sortKey: sortKeyOf("title", title) };
  const fields = await tables.entityFields.list(ctx, { where, orderBy: "sortKey", limit: MAX_WITH_ONE_TITLE });
  const ids = fields.map(({ entityId }) => entityId).filter((id) => id.startsWith("row-"));
  const candidates: Candidate[] = [];
  for (const entity of (await findEntities(ctx, EVERYTHING, ids)).sort((a, b) => a.seq - b.seq)) {
    if (entity.title === title) candidates.push(await candidateOf(ctx, entity));
  }
  return candidates;
}

/**
 * Whether its import made other entities too. The log has no index by import, so this looks at the events around its
 * own.
 */
export async function hasSiblings(ctx: Context, { id, seq, importId }: Candidate): Promise<boolean> {
  const seqs = Array.from({ length: 2 * NEARBY_EVENTS + 1 }, (_, at) => seq - NEARBY_EVENTS + at);
  return (await tables.events.findEach(ctx, "seq", seqs)).some(
    ({ eventType, subjectId, actor }) =>
      eventType === entityCreated.eventType && subjectId !== id && actor.id === importId,
  );
}
