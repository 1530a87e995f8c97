import { and, eq, isOneOf, type Params, query, sql, type UserDb } from "@datapod/db";
import type { Context } from "../../../base/pod.ts";
import { hasRules, type Visibility } from "../../visibility.ts";
import { lastEventId } from "../last-event.ts";
import { Corpus, type PageSource } from "./corpus.ts";
import { entryTableOf, type Reach } from "./entry-table.ts";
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

export async function openCorpus(userDb: UserDb, visibility: Visibility): Promise<Corpus> {
  const eventId = hasRules(visibility) && (await lastEventId(userDb));
  const rows = await listSegments(userDb);
  const heads = await readHeads(userDb, rows);
  const source: PageSource = (places) =>
    readPages(
      userDb,
      places.map(([segment, page]) => pageId(rows[segment] as SegmentRow, page)),
    );
  const segments = rows.map(({ removed }, at) => ({ removed, head: heads[at] as Head }));
  const state = JSON.stringify([eventId, rows.map(({ id, removed }) => [id, removed])]);
  const entryTable = await entryTableOf(segments, { caller: JSON.stringify(visibility), state }, () =>
    reachOf(userDb, visibility),
  );
  return new Corpus(entryTable, heads, source);
}

/**
 * Runs `work` on the index as it stands. A snapshot costs more than most searches, so one is taken only for a second
 * try, when a write has merged segments away under the first.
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
    if (!(error instanceof MissingPageError)) throw error;
    return ctx.pod.db.snapshot((session) => attempt({ session, userId: ctx.userId }));
  }
}
