import { and, asc, desc, eq, gt, lt, type Params, query, sql, tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { orderedPage, pageBySeq } from "../base/paging.ts";
import { idInLog } from "./erased-id.ts";
import type { PodEvent } from "./event.ts";

export const listEventsInput = z.object({
  subjectId: name.optional(),
  eventType: name.optional(),
  ...orderedPage("oldest"),
});

interface Filter {
  subjectId?: string;
  eventType?: string;
  after?: number;
  newest?: true;
  limit: number;
}

const selectEvents = query(({ db, t: { events } }, p: Params<Filter>) =>
  db
    .select()
    .from(events)
    .where(
      and(
        eq(events.userId, p.userId),
        p.subjectId && eq(events.subjectId, p.subjectId),
        // `|| ''` hides the type's index, so that the planner takes the subject's, which has fewer rows.
        p.eventType && eq(p.subjectId ? sql`${events.eventType} || ''` : sql`${events.eventType}`, p.eventType),
        p.after && (p.newest ? lt : gt)(events.seq, p.after),
      ),
    )
    .orderBy((p.newest ? desc : asc)(events.seq))
    .limit(p.limit),
);

export async function listEvents(
  userDb: UserDb,
  { subjectId, eventType, ...page }: z.infer<typeof listEventsInput>,
): Promise<{ events: PodEvent[]; nextCursor: string | null }> {
  const newest = page.order === "newest" || undefined;
  const { rows, nextCursor } = await pageBySeq(userDb, page, (within, place) =>
    selectEvents(within, { subjectId, eventType, newest, ...place }),
  );
  return { events: rows, nextCursor };
}

/** As {@link listEvents}, for the owner, who may ask by an id that an erasure has replaced. */
export async function listOwnEvents(
  userDb: UserDb,
  input: z.infer<typeof listEventsInput>,
): Promise<{ events: PodEvent[]; nextCursor: string | null }> {
  return listEvents(userDb, { ...input, subjectId: input.subjectId && (await idInLog(userDb, input.subjectId)) });
}

/** The `seq` of the user's latest event, or 0. */
export async function lastSeqOf(userDb: UserDb): Promise<number> {
  return (await tables.users.find(userDb, {}))?.lastSeq ?? 0;
}

/** Every event of a subject or a type, oldest first. */
export async function* eventsOf(
  userDb: UserDb,
  filter: Pick<Filter, "subjectId" | "eventType">,
): AsyncGenerator<PodEvent> {
  for (let cursor: string | null = ""; cursor !== null; ) {
    const page = await listEvents(userDb, { ...filter, limit: 1000, order: "oldest", cursor });
    yield* page.events;
    cursor = page.nextCursor;
  }
}

/** The whole log from after `afterSeq`, a page at a time. */
export async function* readLog(userDb: UserDb, afterSeq = 0): AsyncGenerator<PodEvent[]> {
  for (let cursor: string | null = String(afterSeq); cursor; ) {
    const page = await listEvents(userDb, { limit: 1000, cursor, order: "oldest" });
    yield page.events;
    cursor = page.nextCursor;
  }
}
