import { and, eq, isOneOf, type Params, query, sql, tables, type UserDb } from "@datapod/db";
import { entityDeleted } from "../../graph/entities/events.ts";
import { existingIds } from "../../graph/entities/read.ts";
import { keyOf, type Triple } from "../../graph/relations/relation.ts";
import { lookUpTriples } from "../../graph/relations/stored.ts";
import { erasedId } from "../../log/erased-id.ts";
import { ENTITY_ERASED } from "../../log/redacted.ts";

/**
 * Finds deleted entities and relations, which an import must not bring back unless asked. A deletion by undo does not
 * count, since it leaves the pod as if the record had never been there.
 */

const selectDeletions = query((dialect, p: Params<{ ids: string[] }>) => {
  const { events } = dialect.t;
  return dialect.db
    .select({ id: events.subjectId, actor: events.actor, data: events.data })
    .from(events)
    .where(
      and(
        eq(events.userId, p.userId),
        isOneOf(dialect, events.subjectId, p.ids),
        // `|| ''` hides the type's index, so that the planner takes the subject's.
        eq(sql`${events.eventType} || ''`, entityDeleted.eventType),
      ),
    )
    .orderBy(sql`${events.seq} + 0`);
});

export async function deletedEntityIds(userDb: UserDb, ids: () => string[]): Promise<Set<string>> {
  if (!(await tables.events.find(userDb, { eventType: entityDeleted.eventType }))) return new Set();
  const given = ids();
  const hasErasures = await tables.events.find(userDb, { eventType: ENTITY_ERASED });
  const hashed = new Map(hasErasures ? given.map((id) => [erasedId(id), id]) : []);
  const deletions = await selectDeletions(userDb, { ids: [...given, ...hashed.keys()] });
  const latest = new Map(deletions.map((event) => [event.id, event]));
  const deleted = [...latest.values()]
    .filter(({ actor, data }) => !actor.revertsCorrelationId || data.erased)
    .map(({ id }) => hashed.get(id) ?? id);
  const back = await existingIds(userDb, deleted);
  return new Set(deleted.filter((id) => !back.has(id)));
}

/** The keys of those triples whose relation was deleted and does not exist now. */
export async function deletedTripleKeys(userDb: UserDb, triples: Triple[]): Promise<Set<string>> {
  if (!(await tables.pastRelations.find(userDb, {}))) return new Set();
  const sources = [...new Set(triples.map((triple) => triple.sourceEntityId))];
  const past = (await tables.pastRelations.findEach(userDb, "sourceEntityId", sources)).sort(
    (a, b) => a.endedSeq - b.endedSeq,
  );
  const endedSeqs = new Map(past.map((relation) => [keyOf(relation), relation.endedSeq]));
  const endings = await tables.events.findEach(
    userDb,
    "seq",
    triples.flatMap((triple) => endedSeqs.get(keyOf(triple)) ?? []),
  );
  const meant = new Set(endings.filter(({ actor }) => !actor.revertsCorrelationId).map(({ seq }) => seq));
  const suspects = triples.filter((triple) => meant.has(endedSeqs.get(keyOf(triple)) ?? 0));
  const { stored: standing } = await lookUpTriples(userDb, suspects);
  return new Set(suspects.map(keyOf).filter((key) => !standing.has(key)));
}

export function staysDeleted(what: string): string {
  return `${what} has been deleted from the pod. --recreate makes it anew.`;
}
