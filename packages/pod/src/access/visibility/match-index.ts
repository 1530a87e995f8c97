import type { Dialect, Params, Row, SQL, UserDb } from "@datapod/db";
import { and, eq, inArray, not, query, tables } from "@datapod/db";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import { pacer } from "../../base/pace.ts";
import type { Writing } from "../../base/pod.ts";
import { readContents } from "../../graph/documents/read.ts";
import { entityCreated, entityDeleted, entityUpdated } from "../../graph/entities/events.ts";
import { ENTITY_EVENTS } from "../../graph/entities/history.ts";
import { TAGGED_WITH } from "../../graph/relations/relation.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import { isErasedId } from "../../log/erased-id.ts";
import type { PodEvent } from "../../log/event.ts";
import { historyOf } from "../../log/history.ts";
import { eventsOf } from "../../log/list.ts";
import { ENTITY_ERASED } from "../../log/redacted.ts";
import { serviceUnregistered } from "../registry/events.ts";
import { visibilityRuleCreated, visibilityRuleDeleted } from "./events.ts";
import { GraphState } from "./graph-state.ts";
import type { Matches } from "./matching.ts";
import { Matching, matchesAlone, touchedBy } from "./matching.ts";
import { isTagNamed, mentionsTag } from "./names.ts";
import { outdatesStamp, renewStamp } from "./stamp.ts";
import { recount } from "./tallies.ts";
import type { VisibilityRule } from "./viewer.ts";

/**
 * Keeps `rule_entities` and `rule_documents` in step, in the write that changes the graph or the rules. This is not a
 * projection, because matching a deleted entity reads the log.
 */

const PAGE = 200;

export function allRules(userDb: UserDb): Promise<VisibilityRule[]> {
  return tables.visibilityRules.list(userDb, { orderBy: "seq" });
}

/** Every entity that one of the rules may match by itself or by its tags. What inherits from them follows. */
async function candidatesFor(graph: GraphState, rules: VisibilityRule[]): Promise<Set<string>> {
  const { userDb } = graph;
  const named = rules.flatMap(({ match }) =>
    "entityId" in match ? match.entityId : "under" in match ? match.under : [],
  );
  const ids = new Set(named);
  for await (const erasure of eventsOf(userDb, { eventType: ENTITY_ERASED })) {
    if (erasure.data.hiddenBy) for (const id of await touchedBy(graph, [erasure])) ids.add(id);
  }
  if (named.length === rules.length && !named.some(isErasedId)) return ids;
  const tags = rules.flatMap(({ match }) => ("tag" in match ? match.tag : []));
  const pace = pacer();
  for await (const entities of tables.entities.scan(userDb, PAGE)) {
    const documentIds = tags.length > 0 ? entities.flatMap(({ documentId }) => documentId ?? []) : [];
    const texts = readContents(userDb, EVERYTHING, documentIds);
    const tagged = new Map<string | null, string>();
    // Only a text that names a tag is kept, so that a page of long notes is never in memory whole.
    for await (const [id, text] of texts) if (tags.some((tag) => mentionsTag(tag, text))) tagged.set(id, text);
    for (const entity of entities) {
      if (rules.some((rule) => matchesAlone(rule, entity, tagged.get(entity.documentId) ?? ""))) ids.add(entity.id);
      if (!tags.some((tag) => isTagNamed(tag, entity))) continue;
      for (const { id } of [entity, ...(await graph.neighbours(entity.id, "targetEntityId", TAGGED_WITH))]) ids.add(id);
    }
    await pace();
  }
  for await (const { subjectId } of eventsOf(userDb, { eventType: entityDeleted.eventType })) ids.add(subjectId);
  return ids;
}

/** What these rules match, worked out from the graph alone. */
export async function freshMatching(userDb: UserDb, rules: VisibilityRule[]): Promise<Matching> {
  const graph = new GraphState(userDb);
  const matching = new Matching(graph, rules, true);
  await matching.settle(await candidatesFor(graph, rules));
  return matching;
}

/** Every document that an entity has had, also before it was deleted and its id was used again. */
export async function documentIdsOf(userDb: UserDb, entityId: string): Promise<string[]> {
  const entity = await tables.entities.find(userDb, { id: entityId });
  const events = await historyOf(userDb, entityId, ENTITY_EVENTS);
  const states = [entity, ...events.flatMap(({ data }) => [data, data.after])];
  const ids = states.map((state) => (isJsonObject(state) ? state.documentId : undefined));
  return [...new Set(ids.filter((id) => typeof id === "string"))];
}

/** The rows of `rule_documents` for an entity that these rules match. */
export async function hiddenDocumentsOf(
  userDb: UserDb,
  entityId: string,
  matched: VisibilityRule[],
): Promise<Omit<Row<"ruleDocuments">, "userId">[]> {
  const hiding = matched.filter(({ effect }) => effect === "hide");
  const documentIds = hiding.length > 0 ? await documentIdsOf(userDb, entityId) : [];
  return hiding.flatMap(({ id }) => documentIds.map((documentId) => ({ entityId, documentId, ruleId: id })));
}

async function insertMatches(
  userDb: UserDb,
  rules: VisibilityRule[],
  entityId: string,
  matches: Matches,
): Promise<void> {
  const matched = rules.filter(({ id }) => matches.has(id));
  await tables.ruleEntities.insert(
    userDb,
    matched.map(({ id }) => ({ entityId, ruleId: id })),
  );
  await tables.ruleDocuments.insert(userDb, await hiddenDocumentsOf(userDb, entityId, matched));
}

async function addRules(userDb: UserDb, rules: VisibilityRule[]): Promise<void> {
  if (rules.length === 0) return;
  const pace = pacer();
  const { changed } = await freshMatching(userDb, rules);
  for (const [entityId, { after }] of changed) {
    await insertMatches(userDb, rules, entityId, after);
    await pace();
  }
  await recount(userDb, [...changed.keys()]);
}

const INDEXES = ["ruleEntities", "ruleDocuments"] as const;

/** The condition that a row's rule has been deleted. */
function isOrphan({ db, t }: Dialect, p: Params<object>, name: (typeof INDEXES)[number]): SQL | undefined {
  const rules = db
    .select({ id: t.visibilityRules.id })
    .from(t.visibilityRules)
    .where(eq(t.visibilityRules.userId, p.userId));
  return and(eq(t[name].userId, p.userId), not(inArray(t[name].ruleId, rules)));
}

const selectOrphans = query((dialect, p: Params<object>) => {
  const { ruleEntities } = dialect.t;
  return dialect.db
    .select({ id: ruleEntities.entityId })
    .from(ruleEntities)
    .where(isOrphan(dialect, p, "ruleEntities"));
});
const deleteOrphans = INDEXES.map((name) =>
  query((dialect, p: Params<object>) => dialect.db.delete(dialect.t[name]).where(isOrphan(dialect, p, name))),
);

async function removeOrphans(userDb: UserDb): Promise<void> {
  const ids = (await selectOrphans(userDb, {})).map(({ id }) => id);
  for (const remove of deleteOrphans) await remove(userDb, {});
  await recount(userDb, [...new Set(ids)]);
}

/**
 * Brings the index up to date with events that have just been projected, and gives the entities whose matches with the
 * existing rules have changed. With no rules it costs nothing.
 */
export async function updateMatches(tx: Writing, events: PodEvent[]): Promise<string[]> {
  const addedIds = new Set(events.filter(visibilityRuleCreated.matches).map(({ subjectId }) => subjectId));
  tx.hasVisibilityRules ||= addedIds.size > 0;
  if (!tx.hasVisibilityRules) return [];
  if (events.some((event) => visibilityRuleDeleted.matches(event) || serviceUnregistered.matches(event))) {
    await removeOrphans(tx);
  }
  const graph = new GraphState(tx);
  const touched = await touchedBy(graph, events);
  if (touched.size + addedIds.size === 0) return [];
  const rules = await allRules(tx);
  const standing = rules.filter(({ id }) => !addedIds.has(id));
  const matching = new Matching(graph, standing);
  await matching.settle(touched);
  // An entity that stays hidden may have another document now.
  const relinked = events.filter(entityUpdated.matches).filter(({ data }) => data.after.documentId);
  const remade = events.filter(entityCreated.matches).filter(({ data }) => data.documentId);
  const pace = pacer();
  const rematched = new Set([
    ...matching.changed.keys(),
    ...[...relinked, ...remade].map(({ subjectId }) => subjectId),
  ]);
  for (const entityId of rematched) {
    const matches = await matching.matchesOf(entityId);
    if (matches.size === 0 && !matching.changed.has(entityId)) continue;
    await tables.ruleEntities.remove(tx, { entityId });
    await tables.ruleDocuments.remove(tx, { entityId });
    await insertMatches(tx, standing, entityId, matches);
    await pace();
  }
  // Also recount entities whose matches are unchanged, since a deletion, a restoration or a new type changes their
  // tally.
  await recount(tx, [...new Set([...touched, ...matching.changed.keys()])]);
  if (matching.changed.size > 0 || (await outdatesStamp(tx, events, [...touched]))) await renewStamp(tx);
  await addRules(
    tx,
    rules.filter(({ id }) => addedIds.has(id)),
  );
  return [...rematched];
}

/** Makes the index anew, for a rebuild. */
export async function matchAnew(userDb: UserDb): Promise<void> {
  for (const name of [...INDEXES, "ruleTallies", "talliedEntities"] as const) await tables[name].remove(userDb, {});
  await addRules(userDb, await allRules(userDb));
  await renewStamp(userDb);
}
