import type { JsonObject, Params, UserDb } from "@datapod/db";
import { and, asc, eq, gt, isOneOf, lte, notExists, query, sql, tables } from "@datapod/db";
import { name, page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { lastSeqOf } from "../../log/list.ts";
import { textOf } from "./base.ts";
import { changedFields, flatFields, stampOf } from "./shapes.ts";
import { requireFolder } from "./sources.ts";

export const pendingInput = z.object({
  sourceId: name,
  afterSeq: z
    .int()
    .min(0)
    .optional()
    .describe("The `seq` of an earlier answer, all of whose changes have been written"),
  ...page,
});

/** What the pod has for one file. */
export interface PendingChange {
  entityId: string;
  /** The file as the pod last saw it; `null` for a new note. Its `hash` is `null` if it is not in the folder. */
  file: { path: string; hash: string | null; trashedHash: string | null } | null;
  /** `null` if the entity is deleted. */
  entity: {
    path: string | null;
    title: string;
    /** Absent where its document is an uploaded file. */
    content?: string;
    /** Title, description and `metadata.<key>`: those that the file lacks, and all of them. */
    changed: JsonObject;
    fields: JsonObject;
    /** The properties that keep their line in the file when they lose their value. */
    blanks: string[];
    stamp: string;
  } | null;
}

/** Past this many new events, comparing every note is as quick as reading them. */
const MAX_EVENTS = 2000;
const WINDOW = 1000;
const PAGE_CHARACTERS = 4 * 1024 * 1024;

type Among = { sourceId: string; ids?: string[]; after: string; upTo?: string; limit: number };

const selectChanged = query((dialect, p: Params<Among>) => {
  const { syncFiles: files, entities } = dialect.t;
  const stamp = sql`${entities.seq} || '/' || ${entities.version} || '/' || coalesce(${entities.contentVersion}, 0)`;
  const differs = sql`case when ${entities.id} is null then ${files.isRemoved} = 0
    else ${files.isRemoved} = 1 or ${files.hash} is null or coalesce(${files.stamp}, '') <> ${stamp} end`;
  return dialect.db
    .select({ id: sql<string>`${files.entityId}` })
    .from(files)
    .leftJoin(entities, and(eq(entities.userId, p.userId), eq(entities.id, files.entityId)))
    .where(
      and(
        eq(files.userId, p.userId),
        p.ids ? isOneOf(dialect, files.entityId, p.ids) : undefined,
        gt(files.entityId, p.after),
        p.upTo && lte(files.entityId, p.upTo),
        sql`${files.sourceId} || '' = ${p.sourceId} and ${files.kind} = 'note'`,
        differs,
      ),
    )
    .orderBy(asc(files.entityId))
    .limit(p.limit);
});

/** Notes that no synced folder has. Imported notes are left out, since they came from another folder or file. */
const selectUnplaced = query((dialect, p: Params<Omit<Among, "sourceId">>) => {
  const { syncFiles: files, entities } = dialect.t;
  const isPlaced = and(eq(files.userId, p.userId), eq(files.entityId, entities.id));
  return dialect.db
    .select({ id: entities.id })
    .from(entities)
    .where(
      and(
        eq(entities.userId, p.userId),
        p.ids
          ? and(isOneOf(dialect, entities.id, p.ids), gt(sql`${entities.id} || ''`, p.after))
          : and(gt(entities.id, p.after), p.upTo && lte(entities.id, p.upTo)),
        sql`${entities.type} || '' = 'note' and ${entities.createdBy} not like '{"type":"import"%'`,
        notExists(dialect.db.select({ one: sql`1` }).from(files).where(isPlaced)),
      ),
    )
    .orderBy(sql`${entities.id} || ''`)
    .limit(p.limit);
});

/** The last id of the window that starts after this one, unless that window is the last. */
const selectEdge = query(({ db, t: { entities } }, p: Params<{ after: string }>) =>
  db
    .select({ id: entities.id })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), gt(entities.id, p.after)))
    .orderBy(asc(entities.id))
    .limit(1)
    .offset(WINDOW - 1),
);

/** The first of the pending ids, in order. Without `ids`, it compares every note, a window of entities at a time. */
async function findPending(userDb: UserDb, { sourceId, ...among }: Among): Promise<string[]> {
  const found: string[] = [];
  const pace = pacer();
  for (let after: string | undefined = among.after; after !== undefined && found.length < among.limit; await pace()) {
    const upTo: string | undefined = among.ids ? undefined : (await selectEdge(userDb, { after }))[0]?.id;
    const window = { ...among, after, upTo };
    const rows = [...(await selectChanged(userDb, { ...window, sourceId })), ...(await selectUnplaced(userDb, window))];
    found.push(...rows.map(({ id }) => id).sort((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))));
    after = upTo;
  }
  return found;
}

const selectSubjects = query(({ db, t: { events } }, p: Params<{ after: number }>) =>
  db
    .select({ id: events.subjectId })
    .from(events)
    .where(and(eq(events.userId, p.userId), gt(events.seq, p.after)))
    .limit(MAX_EVENTS),
);

async function changeOf(userDb: UserDb, sourceId: string, entityId: string): Promise<PendingChange> {
  const row = (await tables.syncFiles.findEach(userDb, "entityId", [entityId])).find(
    (one) => one.sourceId === sourceId && one.kind === "note",
  );
  const file = row
    ? { path: row.path, hash: row.isRemoved ? null : row.hash, trashedHash: row.isRemoved ? row.hash : null }
    : null;
  const entity = await tables.entities.find(userDb, { id: entityId });
  if (!entity) return { entityId, file, entity: null };
  const { path, title } = entity;
  const fields = flatFields(entity);
  const changed = changedFields(row?.base?.pod ?? {}, fields);
  return {
    entityId,
    file,
    entity: {
      path,
      title,
      content: await textOf(userDb, entity),
      changed,
      fields,
      blanks: row?.base?.blanks ?? [],
      stamp: stampOf(entity),
    },
  };
}

/** The notes that have changed in the pod since their files were written, and those that have no file yet. */
export function pendingChanges(
  { pod, userId }: Context,
  { sourceId, afterSeq, limit, cursor }: z.infer<typeof pendingInput>,
): Promise<{ changes: PendingChange[]; seq: number; nextCursor: string | null }> {
  // One snapshot, so that each note's text is the one that its stamp names.
  return pod.db.snapshot(async (session) => {
    const userDb = { session, userId };
    await requireFolder(userDb, sourceId);
    const seq = await lastSeqOf(userDb);
    const isRecent = afterSeq !== undefined && afterSeq <= seq && seq - afterSeq < MAX_EVENTS;
    const ids = isRecent ? (await selectSubjects(userDb, { after: afterSeq })).map(({ id }) => id) : undefined;
    const inOrder = await findPending(userDb, { sourceId, ids, after: cursor ?? "", limit: limit + 1 });
    const changes: PendingChange[] = [];
    const pace = pacer();
    for (let size = 0; changes.length < Math.min(limit, inOrder.length) && size < PAGE_CHARACTERS; await pace()) {
      const change = await changeOf(userDb, sourceId, inOrder[changes.length] as string);
      size += JSON.stringify(change).length;
      changes.push(change);
    }
    return { changes, seq, nextCursor: changes.length < inOrder.length ? (changes.at(-1)?.entityId ?? null) : null };
  });
}
