import { and, eq, isOneOf, type Params, query, sql, tables, type UserDb } from "@datapod/db";
import type { Context } from "../../../base/pod.ts";
import { hasRules, type Visibility } from "../../visibility.ts";
import { Corpus, type PageSource } from "./corpus.ts";
import { type EntryTable, makeEntryTable, type OpenSegment, type Reach } from "./entry-table.ts";
import type { Head } from "./pages.ts";
import { listSegments, MissingPageError, pageId, readHeads, readPages, type SegmentRow } from "./store.ts";

type Rules = { ruleIds: string[] };

const selectMatched = query((dialect, p: Params<Rules>) => {
  const { ruleEntities: matched, entities } = dialect.t;
  const isOfRules = and(eq(matched.userId, p.userId), isOneOf(dialect, sql`${matched.ruleId} || ''`, p.ruleIds));
  return dialect.db
    .select({ seq: entities.seq })
    .from(matched)
    .crossJoin(entities)
    .where(and(isOfRules, eq(entities.userId, p.userId), eq(entities.id, matched.entityId)));
});

const selectHolders = query((dialect, p: Params<Rules>) => {
  const { ruleDocuments: matched, entities } = dialect.t;
  const isOfRules = and(eq(matched.userId, p.userId), isOneOf(dialect, sql`${matched.ruleId} || ''`, p.ruleIds));
  const isAnother = sql`${entities.id} <> ${matched.entityId}`;
  return dialect.db
    .select({ seq: entities.seq })
    .from(matched)
    .crossJoin(entities)
    .where(and(isOfRules, eq(entities.userId, p.userId), eq(entities.documentId, matched.documentId), isAnother));
});

async function reachOf(userDb: UserDb, { types, hideRuleIds, onlyRuleIds, text }: Visibility): Promise<Reach> {
  const seqs = async (select: typeof selectMatched, ruleIds: string[]): Promise<Set<number> | undefined> =>
    ruleIds.length > 0 ? new Set((await select(userDb, { ruleIds })).map(({ seq }) => seq)) : undefined;
  return {
    types: types === "all" ? undefined : types,
    hidden: await seqs(selectMatched, hideRuleIds),
    only: await seqs(selectMatched, onlyRuleIds),
    content: text !== "none",
    contentHidden: await seqs(selectHolders, text === "none" ? [] : hideRuleIds),
  };
}

type Cached = { stamp: unknown; table: EntryTable };

const CACHED_PER_USER = 4;
/** Each user's latest table for each of a few callers, for as long as the head of their oldest segment is remembered. */
const latest = new WeakMap<Head, Map<string, Cached>>();

/** A write changed what the rules match while the index was opened, so its words and the reach may not agree. */
class MatchesChangedError extends Error {}

async function stampOf(userDb: UserDb, visibility: Visibility): Promise<unknown> {
  return hasRules(visibility) && (await tables.users.find(userDb, {}))?.matchesStamp;
}

/** `stamp` must have been read before the segments were listed. */
async function entryTableOf(
  userDb: UserDb,
  visibility: Visibility,
  segments: OpenSegment[],
  stamp: unknown,
): Promise<EntryTable> {
  const oldest = segments[0]?.head;
  if (!oldest) return makeEntryTable(segments, await reachOf(userDb, visibility));
  const cached = latest.get(oldest) ?? new Map<string, Cached>();
  const caller = JSON.stringify({ ...visibility, relations: undefined });
  const known = cached.get(caller);
  const earlier = known?.stamp === stamp ? known?.table : undefined;
  const reach = earlier?.reach ?? (await reachOf(userDb, visibility));
  if ((await stampOf(userDb, visibility)) !== stamp) throw new MatchesChangedError("What the rules match has changed.");
  const table = makeEntryTable(segments, reach, earlier);
  cached.delete(caller);
  latest.set(oldest, cached.set(caller, { stamp, table }));
  for (const other of cached.keys()) if (cached.size > CACHED_PER_USER) cached.delete(other);
  return table;
}

export async function openCorpus(userDb: UserDb, visibility: Visibility): Promise<Corpus> {
  const stamp = await stampOf(userDb, visibility);
  const rows = await listSegments(userDb);
  const heads = await readHeads(userDb, rows);
  const source: PageSource = (places) =>
    readPages(
      userDb,
      places.map(([segment, page]) => pageId(rows[segment] as SegmentRow, page)),
    );
  const segments = rows.map(({ id, removed }, at) => ({ id, removed, head: heads[at] as Head }));
  return new Corpus(await entryTableOf(userDb, visibility, segments, stamp), source);
}

/**
 * Runs `work` on the index as it stands. A snapshot costs more than most searches, so one is taken only for a second
 * try, when a write has merged segments away under the first, or changed what the rules match.
 */
export async function withCorpus<T>(
  ctx: Context,
  visibility: Visibility,
  work: (corpus: Corpus, userDb: UserDb) => Promise<T>,
): Promise<T> {
  const attempt = async (userDb: UserDb): Promise<T> => work(await openCorpus(userDb, visibility), userDb);
  try {
    return await attempt(ctx);
  } catch (error) {
    if (!(error instanceof MissingPageError || error instanceof MatchesChangedError)) throw error;
    return ctx.pod.db.snapshot((session) => attempt({ session, userId: ctx.userId }));
  }
}
