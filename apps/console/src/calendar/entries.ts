import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";
import type { View } from "../pod/records.ts";
import { type Pages, usePages } from "../pod/use-pages.ts";
import { valueAt } from "../views/fields.ts";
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
}

const START = "metadata.startTime";

function entryOf(
  { entityId, title, start, end, allDay }: Outputs["agenda"]["list"]["events"][number],
  zone: string,
): Entry {
  const shared = { key: `${entityId} ${start} ${end}`, entityId, title };
  if (allDay) return { ...shared, first: start, last: addDays(end, -1) };
  const [begins, ends] = [Date.parse(start), Date.parse(end)];
  const time = new Date(begins).toLocaleTimeString(undefined, { timeZone: zone, timeStyle: "short" });
  return { ...shared, first: dayAt(begins, zone), last: dayAt(Math.max(begins, ends - 1), zone), time };
}

/** A view's entities by its date field. Where that is their start, events come from the agenda, with each occurrence. */
export function useEntries(
  view: View,
  from: string,
  to: string,
  zone: string,
): { entries?: Entry[]; warnings: string[]; error: unknown; retry(): void; pages: Pages<unknown> } {
  const field = view.dateField ?? (view.filter.types?.includes("event") ? START : "metadata.dueDate");
  const hasEvents = field === START && (view.filter.types?.includes("event") ?? true);
  // A margin on each side, since a view that has a zone of its own compares in that one.
  const where = [
    { field, op: "gte" as const, value: addDays(from, -2) },
    { field, op: "lte" as const, value: addDays(to, 2) },
    ...(hasEvents ? [{ field: "type", op: "ne" as const, value: "event" }] : []),
  ];
  const pages = usePages(
    trpc.views.run,
    { id: view.id, filter: { where }, sort: { field }, timezone: view.timezone },
    { limit: 300 },
  );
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
