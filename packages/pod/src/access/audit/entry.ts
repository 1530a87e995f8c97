import type { Row } from "@datapod/db";

/** An audit entry with its ids written out. Its row may hold their positions in a list instead; see `id-lists.ts`. */
export type Entry = Omit<Row<"audit">, "positions" | "repeatsSeq">;

export const AUDIT_ACTIONS = ["mint", "read", "submission", "delivery", "refusal", "export"] as const;

/** The two kinds of id by which an entry is found. */
export const ID_KINDS = ["entityIds", "recordIds"] as const;
export type Ids = Pick<Entry, (typeof ID_KINDS)[number]>;

/** In the audit's indexes, this stands for every id: an export lists none, since it may hold millions. */
export const EVERY_ID = "";
export const ARCHIVE_EXPORT = "export.archive";

export function distinct(ids: Iterable<string> = []): string[] {
  return [...new Set(ids)];
}
