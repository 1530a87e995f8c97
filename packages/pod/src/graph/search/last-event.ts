import { desc, eq, type Params, query, type Scope } from "@datapod/db";

const selectLast = query(({ db, t: { events } }, p: Params<object>) =>
  db.select({ id: events.id }).from(events).where(eq(events.userId, p.userId)).orderBy(desc(events.seq)).limit(1),
);

/**
 * The graph, and what a rule matches of it, change only with an event, so what is read after this holds for as long as
 * this gives the same. It is the event's id and not its number, which a write that is rolled back gives to another.
 */
export async function lastEventId(scope: Scope): Promise<string | undefined> {
  return (await selectLast(scope, {}))[0]?.id;
}
