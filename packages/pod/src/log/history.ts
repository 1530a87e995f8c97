import { and, asc, desc, eq, gt, isOneOf, lte, type Params, query, sql, type UserDb } from "@datapod/db";
import type { EventKind, PodEvent } from "./event.ts";

interface Span {
  subjectId: string;
  eventTypes: string[];
  afterSeq?: number;
  untilSeq?: number;
  until?: string;
  lastOnly?: true;
}

const selectHistory = query((dialect, p: Params<Span>) => {
  const { events } = dialect.t;
  const rows = dialect.db
    .select()
    .from(events)
    .where(
      and(
        eq(events.userId, p.userId),
        eq(events.subjectId, p.subjectId),
        isOneOf(dialect, sql`${events.eventType} || ''`, p.eventTypes),
        p.afterSeq && gt(events.seq, p.afterSeq),
        p.untilSeq && lte(events.seq, p.untilSeq),
        p.until && lte(events.createdAt, p.until),
      ),
    );
  return p.lastOnly ? rows.orderBy(desc(events.seq)).limit(1) : rows.orderBy(asc(events.seq));
});

type Kinds = Pick<EventKind<never>, "eventType">[];

/** One subject's events of these kinds, oldest first. It reads by subject, so the rest of the log costs nothing. */
export function historyOf(
  userDb: UserDb,
  subjectId: string,
  kinds: Kinds,
  span: Omit<Span, "subjectId" | "eventTypes"> = {},
): Promise<PodEvent[]> {
  return selectHistory(userDb, { subjectId, eventTypes: kinds.map((kind) => kind.eventType), ...span });
}

export async function lastEventOf(
  userDb: UserDb,
  subjectId: string,
  kinds: Kinds,
  untilSeq?: number,
): Promise<PodEvent | undefined> {
  return (await historyOf(userDb, subjectId, kinds, { untilSeq, lastOnly: true }))[0];
}

/**
 * Leaves out undo events and the events that they undid; an undo may itself be undone. It also leaves out the event by
 * which sync sets a note's path, which is no edit.
 */
export function withoutUndone(events: PodEvent[]): PodEvent[] {
  const undone = new Set<string | undefined>();
  const standing: PodEvent[] = [];
  for (const event of events.toReversed()) {
    const { proposalId, revertsProposalId, revertsCorrelationId } = event.actor;
    if (undone.has(event.correlationId) || (proposalId && undone.has(proposalId))) continue;
    if (revertsProposalId || revertsCorrelationId) undone.add(revertsProposalId ?? revertsCorrelationId);
    else if (!event.data.isPlacement) standing.push(event);
  }
  return standing.reverse();
}

/** What has happened to an event's subject since, leaving out what was taken back. */
export async function editsSince(
  userDb: UserDb,
  event: Pick<PodEvent, "subjectId" | "seq">,
  kinds: Kinds,
): Promise<PodEvent[]> {
  return withoutUndone(await historyOf(userDb, event.subjectId, kinds, { afterSeq: event.seq }));
}
