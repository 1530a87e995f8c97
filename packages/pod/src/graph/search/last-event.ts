import { desc, eq, type Params, query, type UserDb } from "@datapod/db";

const selectLast = query(({ db, t: { events } }, p: Params<object>) =>
  db.select({ id: events.id }).from(events).where(eq(events.userId, p.userId)).orderBy(desc(events.seq)).limit(1),
);

/**
 * A cache key for the graph and for what rules match, which change only with an event. Read it before the data. It is
 * the event's id and not its `seq`, because a rolled-back write's `seq` is used again.
 */
export async function lastEventId(userDb: UserDb): Promise<string | undefined> {
  return (await selectLast(userDb, {}))[0]?.id;
}
