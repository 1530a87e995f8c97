import type { EntitySummary } from "@datapod/hub-protocol";
import type { Job } from "../job.ts";
import { addDays, dayOf, daysBetween, fromLocal, fromStored, hasTime, spokenSpan } from "../text/local-time.ts";

/** A calendar event in local time. `firstDay` and `lastDay` are the days that it touches. */
export interface Appointment {
  title: string;
  start: string;
  end: string;
  firstDay: string;
  lastDay: string;
}

const PAGE = 1000;
/** The pod gives at least 100 occurrences of each series, so a daily one is whole in this many days. */
const DAYS_AT_ONCE = 90;

type Timing = { title: string; start: unknown; end: unknown };

/** An event's occurrences in the days that were asked for. The end date of an all-day one is inclusive. */
function timingsOf({ title, metadata, occurrences, truncated }: EntitySummary, lastDay: string): Timing[] {
  if (metadata.status === "cancelled") return [];
  if (!occurrences) return [{ title, start: metadata.startTime ?? metadata.endTime, end: metadata.endTime }];
  const timings = occurrences.map((one) => ({ ...one, end: one.allDay ? addDays(one.end, -1) : one.end }));
  // If the pod cut the list short, treat all the time after its last occurrence as busy.
  const last = truncated ? occurrences.at(-1) : undefined;
  return last ? [...timings, { title, start: last.end, end: lastDay }] : timings;
}

async function* timingsIn({ hub, now }: Job, firstDay: string, lastDay: string): AsyncGenerator<[string, Timing]> {
  const filters = { dateRange: { start: firstDay, end: lastDay }, timezone: now.zoneName ?? "UTC", limit: PAGE };
  for (let offset = 0, isFull = true; isFull; offset += PAGE) {
    const { data } = await hub.requestData({ scope: ["calendar"], filters: { ...filters, offset } });
    isFull = data.calendar?.length === PAGE;
    for (const event of data.calendar ?? []) {
      for (const timing of timingsOf(event, lastDay)) yield [`${event.id} ${timing.start}`, timing];
    }
  }
}

/** The events that touch these days, a series once for each occurrence, earliest first. */
export async function readCalendar(job: Job, firstDay: string, lastDay: string): Promise<Appointment[]> {
  const { now } = job;
  const found = new Map<string, Appointment>();
  // A very long range is read in at most about 16 requests.
  const days = Math.max(DAYS_AT_ONCE, Math.ceil(daysBetween(firstDay, lastDay) / 16));
  for (let first = firstDay; Date.parse(first) <= Date.parse(lastDay); first = addDays(first, days)) {
    const last = addDays(first, days - 1);
    for await (const [key, timing] of timingsIn(job, first, Date.parse(last) < Date.parse(lastDay) ? last : lastDay)) {
      const start = fromStored(timing.start, now);
      if (!start) continue;
      const end = fromStored(timing.end, now) ?? start;
      const endsAtMidnight = end > start && end.endsWith("T00:00");
      const lastTouched = dayOf(fromLocal(end, now).minus({ days: Number(endsAtMidnight) }));
      found.set(key, { title: timing.title, start, end, firstDay: start.slice(0, 10), lastDay: lastTouched });
    }
  }
  return [...found.values()]
    .filter((event) => touches(event, firstDay, lastDay))
    .sort((a, b) => a.start.localeCompare(b.start));
}

export function touches(event: Appointment, firstDay: string, lastDay = firstDay): boolean {
  return event.firstDay <= lastDay && event.lastDay >= firstDay;
}

export function overlaps(event: Appointment, start: string, end: string): boolean {
  const until = (time: string): string => (hasTime(time) ? time : `${time}T24:00`);
  return event.start === start || (event.start < until(end) && start < until(event.end));
}

export function describeAppointment({ title, start, end }: Appointment): string {
  return `${title} (${spokenSpan(start, end)})`;
}
