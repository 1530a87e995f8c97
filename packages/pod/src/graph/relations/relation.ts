import type { Row } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { PodEvent } from "../../log/event.ts";

export type RelationRow = Row<"relations">;
export type Relation = Omit<RelationRow, "seq" | "restoredAt">;
/** What identifies a relation: its source, type and target. */
export type Triple = Pick<RelationRow, "sourceEntityId" | "targetEntityId" | "type">;

export const PARENT_OF = "parent_of";
export const ATTACHED_TO = "attached_to";
export const TAGGED_WITH = "tagged_with";

export const tripleFields = { sourceEntityId: name, targetEntityId: name, type: name };

export const newTriple = z.strictObject({
  ...tripleFields,
  metadata: z.never("a relation takes no metadata; put it in the metadata of one of its entities").optional(),
});

export function showRelation({
  id,
  userId,
  sourceEntityId,
  targetEntityId,
  type,
  createdBy,
  createdAt,
}: Relation): Relation {
  return { id, userId, sourceEntityId, targetEntityId, type, createdBy, createdAt };
}

/** Spelled out, because spreading `originOf` and `tripleOf` is slow for something that every new relation needs. */
export function relationMadeBy({
  userId,
  subjectId,
  seq,
  actor,
  createdAt,
  data,
}: PodEvent<Triple & { viaLink?: true }>): RelationRow {
  const { sourceEntityId, targetEntityId, type } = data;
  return {
    userId,
    id: subjectId,
    seq,
    createdBy: data.viaLink ? { ...actor, viaLink: true } : actor,
    createdAt,
    sourceEntityId,
    targetEntityId,
    type,
    restoredAt: null,
  };
}

export function tripleOf({ sourceEntityId, targetEntityId, type }: Triple): Triple {
  return { sourceEntityId, targetEntityId, type };
}

/** No id holds a NUL, so no two triples share a key. */
export function keyOf({ sourceEntityId, targetEntityId, type }: Triple): string {
  return `${sourceEntityId}\0${type}\0${targetEntityId}`;
}

export function endsOf({ sourceEntityId, targetEntityId }: Triple): string[] {
  return [sourceEntityId, targetEntityId];
}

export function otherEnd({ sourceEntityId, targetEntityId }: Triple, id: string): string {
  return sourceEntityId === id ? targetEntityId : sourceEntityId;
}
