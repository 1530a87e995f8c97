import type { Inputs, Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";
import type { View } from "../pod/records.ts";
import { type Pages, usePages } from "../pod/use-pages.ts";
import { isClosed } from "../tasks/status.ts";
import { valueAt } from "../views/fields.ts";
import { formatClock } from "./day-words.ts";
import { addDays, dayAt, dayIn } from "./days.ts";

/** What a calendar shows in each of the days from `first` to `last`. */
export interface Entry {
  key: string;
  entityId: string;
  title: string;
  first: string;
  last: string;
  /** When it starts, if that is a time. */
  time?: string;
  /** Given for a task. */
  isDone?: boolean;
}

/** A saved view, or a filter that is not saved. */
export type CalendarView = Pick<View, "filter" | "dateField" | "timezone"> & { id?: string };

const START = "metadata.startTime";
const DUE = "metadata.dueDate";

/** Whether events come from the agenda, with each occurrence, and the field that dates all else. */
export function sourcesOf({ filter: { types }, dateField }: CalendarView): { hasEvents: boolean; field: string } {
  const namesEvents = types?.includes("event");
  // Release 0.1.0 saved a calendar with the due date unless told otherwise, even one of events, which have none.
  const hasEvents = dateField === DUE ? namesEvents === true : (dateField ?? START) === START && namesEvents !== false;
  return { hasEvents, field: dateField ?? DUE };
}

/** The input of `views.run` that narrows the view by these conditions. */
export function runOf(
  { id, filter, timezone }: CalendarView,
  where: NonNullable<View["filter"]["where"]>,
): Inputs["views"]["run"] {
  return { id, timezone, filter: id ? { where } : { ...filter, where } };
}

function entryOf(
  { entityId, title, start, end, allDay }: Outputs["agenda"]["list"]["events"][number],
  zone: string,
): Entry {
  const shared = { key: `${entityId} ${start} ${end}`, entityId, title };
  if (allDay) return { ...shared, first: start, last: addDays(end, -1) };
  const [begins, ends] = [Date.parse(start), Date.parse(end)];
  const time = formatClock(begins, zone);
  return { ...shared, first: dayAt(begins, zone), last: dayAt(Math.max(begins, ends - 1), zone), time };
}

/** What a view has from one day to another. */
export function useEntries(
  view: CalendarView,
  from: string,
  to: string,
  zone: string,
): { entries?: Entry[]; warnings: string[]; error: unknown; retry(): void; pages: Pages<unknown> } {
  const { field, hasEvents } = sourcesOf(view);
  // A margin on each side, since a view that has a zone of its own compares in that one.
  const where = [
    { field, op: "gte" as const, value: addDays(from, -2) },
    { field, op: "lte" as const, value: addDays(to, 2) },
    ...(hasEvents ? [{ field: "type", op: "ne" as const, value: "event" }] : []),
  ];
  const pages = usePages(trpc.views.run, { ...runOf(view, where), sort: { field } }, { limit: 300 });
  const agenda = useQuery(
    trpc.agenda.list.queryOptions({ from, to, timezone: zone, viewId: view.id }, { enabled: hasEvents }),
  );
  const dated = (pages.data?.pages.flatMap((page) => page.entities) ?? []).flatMap((entity) => {
    const days = new Set([valueAt(entity, field)].flat().flatMap((value) => dayIn(value, zone) ?? []));
    return [...days].map((day) => ({
      key: entity.id,
      entityId: entity.id,
      title: entity.title,
      first: day,
      last: day,
      isDone: entity.type === "task" ? isClosed(entity) : undefined,
    }));
  });
  const found = hasEvents ? agenda.data : { events: [], warnings: [] };
  return {
    entries: pages.data && found && [...found.events.map((event) => entryOf(event, zone)), ...dated],
    warnings: found?.warnings ?? [],
    error: pages.error ?? agenda.error,
    retry: () => void (pages.error ? pages : agenda).refetch(),
    pages,
  };
}
