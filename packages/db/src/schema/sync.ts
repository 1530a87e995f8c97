import { sql } from "drizzle-orm";
import type { Kit } from "./kit.ts";
import type { SyncBase } from "./shapes.ts";

/** The latest status report of the program that syncs a source. */
export interface SyncStatus {
  reportedAt: string;
  /** It counts as stopped once this time has passed. */
  aliveUntil: string;
  progress: { done: number; total: number } | null;
  problem: string | null;
  warnings: string[];
}

/** What `datapod sync` last saw of each source. It is kept in the pod so that it commits with the changes that it tracks. */
export function syncTables({ table, index, primaryKey, text, integer, json }: Kit) {
  const syncSources = table(
    "sync_sources",
    {
      userId: text("user_id").notNull(),
      id: text("id").notNull(),
      kind: text("kind").$type<"folder" | "file" | "url">().notNull(),
      /** A digest of its path or address, which may be a secret. */
      key: text("key").notNull(),
      name: text("name").notNull(),
      /** When a pass last completed. */
      syncedAt: text("synced_at"),
      status: json("status").$type<SyncStatus>(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  const syncFiles = table(
    "sync_files",
    {
      userId: text("user_id").notNull(),
      sourceId: text("source_id").notNull(),
      /** For a calendar's record its id, and for an erased note a digest of its path and hash. */
      path: text("path").notNull(),
      kind: text("kind").$type<"note" | "attachment" | "record" | "erased" | "ignored">().notNull(),
      entityId: text("entity_id"),
      /** A hash of the file as it was last seen; `null` until it has been written or uploaded. */
      hash: text("hash"),
      /** 1 once the file has been deleted. The row stays, so that a file that comes back gets its entity again. */
      isRemoved: integer("is_removed").notNull(),
      /** The entity's version when the file was last up to date with it. */
      stamp: text("stamp"),
      /** The links to files that are not notes, as they are written. */
      embeds: json("embeds").$type<{ kind: "wikilink" | "link"; text: string }[]>().notNull(),
      conflictAt: text("conflict_at"),
      base: json("base").$type<SyncBase>(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.sourceId, t.path] }),
      index("sync_files_by_entity").on(t.userId, t.entityId),
      index("sync_files_by_kind").on(t.userId, t.kind, t.isRemoved, t.sourceId),
      index("sync_files_in_conflict").on(t.userId, t.sourceId, t.conflictAt).where(sql`conflict_at is not null`),
    ],
  );

  return { syncSources, syncFiles };
}
