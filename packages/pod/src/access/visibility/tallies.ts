import { hash } from "node:crypto";
import { and, eq, isOneOf, type Params, query, type Row, sql, tables, type UserDb } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { countsByType } from "../../graph/entities/tallies.ts";
import { seesType, type Visibility } from "../../graph/visibility.ts";

/**
 * Counts the live entities that rules match, by their type and the set of those rules. Such sets are few, and any
 * service sees all of a set's entities or none, so what it can see is added up without reading an entity.
 */

type Tally = Omit<Row<"ruleTallies">, "userId">;

const AT_ONCE = 500;

const selectMatches = query((dialect, p: Params<{ ids: string[] }>) => {
  const { ruleEntities: matched } = dialect.t;
  const type = sql`select live.type from entities live where live.user_id = ${p.userId} and live.id = ${matched}.entity_id`;
  return dialect.db
    .select({ entityId: matched.entityId, ruleId: matched.ruleId, type: sql<string | null>`(${type})` })
    .from(matched)
    .where(and(eq(matched.userId, p.userId), isOneOf(dialect, matched.entityId, p.ids)));
});

/** The tally in which each of these belongs, if it is live and a rule matches it. */
async function talliesFor(userDb: UserDb, ids: string[]): Promise<Map<string, Omit<Tally, "count">>> {
  const found = new Map<string, Omit<Tally, "count">>();
  for (const { entityId, ruleId, type } of await selectMatches(userDb, { ids })) {
    if (type !== null)
      found.set(entityId, { id: "", type, ruleIds: [...(found.get(entityId)?.ruleIds ?? []), ruleId] });
  }
  for (const tally of found.values()) {
    tally.id = hash("sha256", JSON.stringify([tally.type, tally.ruleIds.sort()]), "base64url").slice(0, 22);
  }
  return found;
}

async function recountSome(userDb: UserDb, ids: string[]): Promise<void> {
  const wanted = await talliesFor(userDb, ids);
  const stale = (await tables.talliedEntities.findEach(userDb, "entityId", ids)).filter(
    ({ entityId, tallyId }) => wanted.get(entityId)?.id !== tallyId || !wanted.delete(entityId),
  );
  const changed = [
    ...new Set([...stale.map(({ tallyId }) => tallyId), ...Array.from(wanted.values(), ({ id }) => id)]),
  ];
  const stored = await tables.ruleTallies.findEach(userDb, "id", changed);
  const tallies = new Map<string, Tally>(stored.map((tally) => [tally.id, tally]));
  for (const { tallyId } of stale) {
    const tally = tallies.get(tallyId);
    if (tally) tally.count--;
  }
  for (const tally of wanted.values())
    tallies.set(tally.id, { ...tally, count: (tallies.get(tally.id)?.count ?? 0) + 1 });

  await tables.talliedEntities.removeEach(
    userDb,
    "entityId",
    stale.map(({ entityId }) => entityId),
  );
  await tables.talliedEntities.insert(
    userDb,
    Array.from(wanted, ([entityId, { id }]) => ({ entityId, tallyId: id })),
  );
  await tables.ruleTallies.removeEach(userDb, "id", changed);
  await tables.ruleTallies.insert(
    userDb,
    [...tallies.values()].filter(({ count }) => count > 0),
  );
}

/** Counts these entities as they and their matches are now. */
export async function recount(userDb: UserDb, ids: string[]): Promise<void> {
  const pace = pacer();
  for (let at = 0; at < ids.length; at += AT_ONCE, await pace()) await recountSome(userDb, ids.slice(at, at + AT_ONCE));
}

/** How many entities of each type are visible, and how many there are in all. */
export async function countVisible(
  userDb: UserDb,
  visibility: Visibility,
): Promise<{ visible: Map<string, number>; total: number }> {
  const [hiding, only] = [new Set(visibility.hideRuleIds), new Set(visibility.onlyRuleIds)];
  const all = await countsByType(userDb);
  const seen = [...all].filter(([type]) => seesType(visibility, type));
  const visible = new Map(seen.map(([type, count]) => [type, only.size > 0 ? 0 : count]));
  for (const { type, ruleIds, count } of await tables.ruleTallies.list(userDb, { orderBy: "id" })) {
    const known = visible.get(type);
    if (known === undefined) continue;
    const isHidden = ruleIds.some((id) => hiding.has(id));
    if (only.size === 0 && isHidden) visible.set(type, known - count);
    if (!isHidden && ruleIds.some((id) => only.has(id))) visible.set(type, known + count);
  }
  return { visible, total: [...all.values()].reduce((sum, count) => sum + count, 0) };
}

/** How many live entities each rule matches, by its id. */
export async function countMatched(userDb: UserDb): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const { ruleIds, count } of await tables.ruleTallies.list(userDb, { orderBy: "id" })) {
    for (const id of ruleIds) counts.set(id, (counts.get(id) ?? 0) + count);
  }
  return counts;
}

/** The first way in which the tallies differ from the index of matches, for `verify`. */
export async function checkTallies(userDb: UserDb): Promise<string[]> {
  const left = new Map((await tables.ruleTallies.list(userDb, { orderBy: "id" })).map(({ id, count }) => [id, count]));
  let last: string | undefined;
  for await (const rows of tables.ruleEntities.scan(userDb, AT_ONCE)) {
    const ids = [...new Set(rows.map(({ entityId }) => entityId))].filter((id) => id !== last);
    last = rows.at(-1)?.entityId;
    for (const { id } of (await talliesFor(userDb, ids)).values()) left.set(id, (left.get(id) ?? 0) - 1);
  }
  const [wrong] = [...left].find(([, count]) => count !== 0) ?? [];
  return wrong === undefined ? [] : [`ruleTallies: "${wrong}" has the wrong count`];
}
