import type { Kit } from "./kit.ts";

/** Each user's own full-text index. The pod writes and reads its bytes, so both engines search alike. */
export function searchTables({ table, primaryKey, text, integer, json, bytes }: Kit) {
  const userId = () => text("user_id").notNull();

  /** The current entry of each entity. */
  const searchEntries = table(
    "search_entries",
    {
      userId: userId(),
      entityId: text("entity_id").notNull(),
      number: integer("number").notNull(),
      size: integer("size").notNull(),
      /** A hash of all that the entry holds, to skip a change that leaves the entry as it is. */
      digest: text("digest").notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.entityId] })],
  );

  /** A segment holds the entries from `firstNumber` up to `endNumber`. Sizes are in characters of indexed text. */
  const searchSegments = table(
    "search_segments",
    {
      userId: userId(),
      id: text("id").notNull(),
      firstNumber: integer("first_number").notNull(),
      endNumber: integer("end_number").notNull(),
      pages: integer("pages").notNull(),
      size: integer("size").notNull(),
      removedSize: integer("removed_size").notNull(),
      removed: json("removed").$type<number[]>().notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  const searchPages = table(
    "search_pages",
    {
      userId: userId(),
      id: text("id").notNull(),
      words: text("words").notNull(),
      postings: bytes("postings").notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  return { searchEntries, searchSegments, searchPages };
}
