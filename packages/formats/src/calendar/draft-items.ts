import { type Component, categoriesOf, filled, first, textOf } from "../content-lines/component.ts";
import { MAX_METADATA_BYTES, MAX_OCCURRENCES } from "../fit/limits.ts";
import { FormatError } from "../format-error.ts";
import type { Entity, Metadata } from "../records.ts";
import type { Recurrence } from "../time/recurrence.ts";
import { scheduleOf } from "../time/schedule.ts";
import { addressIn } from "./attendees.ts";
import { isCancelled, recurrenceOf } from "./draft-series.ts";
import { type CalendarContext, endOf, flaggedDay, optionalTime, periodOf, timeIn, toStored } from "./times.ts";

export type Item = Omit<Entity, "id">;

export const TASK_STATUSES = new Map([
  ["NEEDS-ACTION", "todo"],
  ["IN-PROCESS", "in_progress"],
  ["COMPLETED", "done"],
  ["CANCELLED", "cancelled"],
]);

function itemOf(type: string, item: Component, metadata: Metadata): Item {
  const [organizer, description] = [first(item, "ORGANIZER"), textOf(item, "DESCRIPTION")];
  const shared = {
    location: textOf(item, "LOCATION"),
    url: textOf(item, "URL"),
    organizer: organizer && addressIn(organizer),
    tags: categoriesOf(item),
  };
  const title = textOf(item, "SUMMARY") ?? description?.split("\n", 1)[0]?.slice(0, 100).toWellFormed();
  return { type, title: title ?? `Untitled ${type}`, description, metadata: filled({ ...metadata, ...shared }) };
}

/**
 * If a series nears the metadata limit, removes its occurrences' own descriptions and returns them as Markdown for the
 * document. Otherwise years of a meeting's agendas would push the whole recurrence out of the metadata.
 */
function takeDescriptions(recurrence?: Recurrence | string): string | undefined {
  if (typeof recurrence !== "object" || Buffer.byteLength(JSON.stringify(recurrence)) < MAX_METADATA_BYTES * 0.9)
    return;
  const sections = recurrence.moved?.flatMap((one) =>
    one.description ? `## ${one.startTime}\n\n${one.description}` : [],
  );
  recurrence.moved = recurrence.moved?.map(({ description: _, ...rest }) => rest);
  return sections?.join("\n\n") || undefined;
}

/** Throws a {@link FormatError} for an event that has no time. */
export function draftEvent(master: Component, overrides: Component[], context: CalendarContext): Item {
  const property = first(master, "DTSTART") ?? first(master, "RECURRENCE-ID") ?? first(master, "DTEND");
  if (!property) throw new FormatError("The event has no start (DTSTART).");
  const written = timeIn(property, context);
  const start = flaggedDay(master, written) ?? written;
  const recurrence = recurrenceOf(master, overrides, start, context);
  const content = takeDescriptions(recurrence);
  const metadata: Metadata = {
    ...periodOf(master, written, context),
    timezone: start.zone?.name === "UTC" ? undefined : start.zone?.name,
    recurrence,
    status: isCancelled(master)
      ? "cancelled"
      : /^tentative$/i.test(textOf(master, "STATUS") ?? "")
        ? "tentative"
        : undefined,
    showAs: /^transparent$/i.test(textOf(master, "TRANSP") ?? "") ? "free" : undefined,
  };
  const schedule = recurrence ? scheduleOf(metadata, "UTC") : undefined;
  if (schedule?.fault) context.warn(master.line, `${schedule.fault} The agenda shows the event once, at its start.`);
  if (schedule?.series?.rules.some(({ rule }) => rule.frequency === "SECONDLY" || rule.frequency === "MINUTELY")) {
    context.warn(
      master.line,
      `It repeats by the second or the minute. An agenda shows at most ${MAX_OCCURRENCES.toLocaleString("en")} of its occurrences.`,
    );
  }
  return { ...itemOf("event", master, metadata), content };
}

/** RFC 5545 has 1 to 4 as high, 5 as medium and 6 to 9 as low. */
function priorityOf(level: number): string | undefined {
  return level >= 6 ? "low" : level === 5 ? "medium" : level >= 1 ? "high" : undefined;
}

export function draftTask(task: Component, context: CalendarContext): Item {
  const [start, completed] = ["DTSTART", "COMPLETED"].map((name) => optionalTime(task, name, context));
  const due = endOf(task, "DUE", start, context);
  const status = TASK_STATUSES.get(textOf(task, "STATUS")?.toUpperCase() ?? "");
  const recurrence = textOf(task, "RRULE");
  return itemOf("task", task, {
    // A pod has more statuses and priorities than iCalendar, and its own export names them beside the nearest.
    status:
      textOf(task, "X-DATAPOD-STATUS") ??
      status ??
      (completed || textOf(task, "PERCENT-COMPLETE") === "100" ? "done" : "todo"),
    priority: textOf(task, "X-DATAPOD-PRIORITY") ?? priorityOf(Number(textOf(task, "PRIORITY"))),
    dueDate: due && toStored(due),
    startDate: start && toStored(start),
    completedAt: completed && toStored(completed),
    recurrence,
  });
}

export function draftJournal(journal: Component, context: CalendarContext): Item {
  const date = optionalTime(journal, "DTSTART", context);
  const { description, ...note } = itemOf("note", journal, { date: date && toStored(date) });
  return { ...note, content: description };
}
