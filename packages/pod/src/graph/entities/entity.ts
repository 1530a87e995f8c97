import { type JsonObject, type Row, tables, type UserDb } from "@datapod/db";
import { filledText, jsonObject, MAX_DESCRIPTION, MAX_TITLE, text } from "@datapod/hub-protocol/internal";
import { notFound } from "../../base/errors.ts";
import { METADATA_KILOBYTES, merge } from "../../base/merge.ts";

export type EntityRow = Row<"entities">;
export type Entity = Omit<EntityRow, "seq">;

/** What the owner can set on an entity. */
export type EntityState = Pick<EntityRow, "type" | "title" | "description" | "metadata" | "documentId" | "path">;
/** Fields to replace. Its `metadata` is merged. */
export type EntityPatch = Partial<EntityState>;

export const title = filledText(MAX_TITLE);
export const description = text(MAX_DESCRIPTION).nullable().optional();
export const metadata = jsonObject(METADATA_KILOBYTES).optional();

export const path = filledText(1024)
  .refine(
    (value) => value.split("/").every((part) => part !== "" && part !== "." && part !== ".."),
    "must be a file's path within its folder, such as Journal/2031-04-09.md",
  )
  .nullable()
  .optional()
  .describe("Its file within a folder of notes");

export function patched<State extends { metadata: JsonObject }>(entity: State, patch: EntityPatch): State {
  return { ...entity, ...patch, metadata: merge(entity.metadata, patch.metadata) };
}

export function stateOf({ type, title, description, metadata, documentId, path }: EntityState): EntityState {
  return { type, title, description, metadata, documentId, path };
}

export async function requireEntity(userDb: UserDb, id: string): Promise<EntityRow> {
  const entity = await tables.entities.find(userDb, { id });
  if (!entity) throw notFound("entity", id);
  return entity;
}
