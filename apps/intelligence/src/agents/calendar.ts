import type { Job } from "../job.ts";
import { dayOf, fromLocal, fromStored, hasTime, spokenSpan } from "../text/local-time.ts";

/** A calendar event in local time. `firstDay` and `lastDay` are the days that it touches. */
export interface Appointment {
  title: string;
  start: string;
  end: string;
  firstDay: string;
  lastDay: string;
}

const PAGE = 1000;

/** The events that touch these days, earliest first. */
export async function readCalendar({ hub, now }: Job, firstDay: string, lastDay: string): Promise<Appointment[]> {
  // The pod's days are UTC's, so one more on each side covers every time zone.
  const dateRange = {
    start: dayOf(fromLocal(firstDay, now).minus({ days: 1 })),
    end: dayOf(fromLocal(lastDay, now).plus({ days: 1 })),
  };
  const found: Appointment[] = [];
  for (let offset = 0, isFull = true; isFull; offset += PAGE) {
    const { data } = await hub.requestData({ scope: ["calendar"], filters: { dateRange, limit: PAGE, offset } });
    isFull = data.calendar?.length === PAGE;
    for (const { title, metadata } of data.calendar ?? []) {
      const start = fromStored(metadata.startTime ?? metadata.endTime, now);
      if (!start) continue;
      const end = fromStored(metadata.endTime, now) ?? start;
      const endsAtMidnight = end > start && end.endsWith("T00:00");
      const lastTouched = dayOf(fromLocal(end, now).minus({ days: Number(endsAtMidnight) }));
      found.push({ title, start, end, firstDay: start.slice(0, 10), lastDay: lastTouched });
    }
  }
  return found.filter((event) => touches(event, firstDay, lastDay)).sort((a, b) => a.start.localeCompare(b.start));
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
