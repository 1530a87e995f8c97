import type { JsonObject, Row, UserDb } from "@datapod/db";

/** An entry of the log. */
export type PodEvent<Data = JsonObject> = Omit<Row<"events">, "data"> & { data: Data };

/**
 * Brings the tables up to date with consecutive events of one type. It may use nothing but the events and the tables.
 */
export type Projection<Data> = (userDb: UserDb, events: PodEvent<Data>[]) => Promise<void>;

/** An event that is decided and not yet recorded. */
export interface Change {
  eventType: string;
  subjectId: string;
  data: object;
  project?: Projection<never>;
}

export interface EventKind<Data> {
  (subjectId: string, data: Data): Change;
  eventType: string;
  project: Projection<Data>;
  matches(event: PodEvent<unknown>): event is PodEvent<Data>;
}

/** Defines a validated event and what it does to the tables. A replay knows it through its noun's `events.ts`. */
export function defineEvent<Data extends object>(eventType: string, project: Projection<Data>): EventKind<Data> {
  const matches = (event: PodEvent<unknown>): event is PodEvent<Data> => event.eventType === eventType;
  const change = (subjectId: string, data: Data): Change => ({ eventType, subjectId, data, project });
  return Object.assign(change, { eventType, project, matches });
}

/** A projection that takes its events one at a time. */
export function each<Data>(project: (userDb: UserDb, event: PodEvent<Data>) => Promise<void>): Projection<Data> {
  return async (userDb, events) => {
    for (const event of events) await project(userDb, event);
  };
}

/** The columns that a row takes from the event that made it. */
export function originOf(event: PodEvent<unknown>): Pick<Row<"entities">, "id" | "seq" | "createdBy" | "createdAt"> {
  return { id: event.subjectId, seq: event.seq, createdBy: event.actor, createdAt: event.createdAt };
}

/** Projects events in order. Consecutive events of one type go to their projection as one batch. */
export async function projectAll(
  userDb: UserDb,
  events: PodEvent[],
  projectionAt: (index: number) => Projection<never> | undefined,
): Promise<void> {
  for (let start = 0, end = 0; start < events.length; start = end) {
    while (events[end]?.eventType === events[start]?.eventType) end++;
    await projectionAt(start)?.(userDb, events.slice(start, end) as PodEvent<never>[]);
  }
}
