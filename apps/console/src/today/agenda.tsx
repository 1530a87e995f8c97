import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { dayInWords, formatClock } from "../calendar/day-words.ts";
import { addDays, dayAt, MINUTE_MS } from "../calendar/days.ts";
import { trpc } from "../pod/client.ts";
import { entityAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Loaded, None } from "../ui/states.tsx";
import { Badge } from "../ui/value.tsx";
import type { Day } from "./day.ts";

type Occurrence = Outputs["agenda"]["list"]["events"][number];

const MAX_TODAY = 30;
const MAX_AHEAD = 8;

const keyOf = ({ entityId, start, end }: Occurrence): string => `${entityId} ${start} ${end}`;
const firstDayOf = ({ allDay, start }: Occurrence, zone: string): string =>
  allDay ? start : dayAt(Date.parse(start), zone);

/** The part of an occurrence that falls in today. */
function hoursOf(event: Occurrence, { today, zone }: Day): string {
  if (event.allDay) return "All day";
  const [start, end] = [Date.parse(event.start), Date.parse(event.end)];
  const [from, until] = [formatClock(start, zone), formatClock(end, zone)];
  const endsToday = dayAt(end - 1, zone) <= today;
  if (firstDayOf(event, zone) < today) return endsToday ? `Until ${until}` : "All day";
  return start === end ? from : endsToday ? `${from} – ${until}` : `From ${from}`;
}

function TodaysEvent({ event, day }: { event: Occurrence; day: Day }): ReactNode {
  const { entityId, title, location, allDay, start, end } = event;
  const isOver = !allDay && Date.parse(end) <= day.now;
  const minutes = (Date.parse(start) - day.now) / MINUTE_MS;
  return (
    <li className="linked occurrence" data-row data-over={isOver}>
      <time dateTime={start}>{hoursOf(event, day)}</time>
      <div className="grow">
        <Link className="title clipped cover" href={entityAddress(entityId)}>
          {title}
        </Link>
        {location && <p className="muted small clipped">{location}</p>}
      </div>
      {!allDay && !isOver && minutes <= 60 && (
        <Badge tone="good">{minutes <= 0 ? "now" : `in ${Math.ceil(minutes)} min`}</Badge>
      )}
    </li>
  );
}

function Rest({ count }: { count: number }): ReactNode {
  return (
    count > 0 && (
      <Link className="muted small" href="/calendar">
        {count.toLocaleString()} more in the calendar
      </Link>
    )
  );
}

export function Agenda({ day }: { day: Day }): ReactNode {
  const { today, zone } = day;
  const query = useQuery(trpc.agenda.list.queryOptions({ from: today, to: today, timezone: zone }));
  return (
    <Section title="Agenda">
      <Loaded query={query}>
        {({ events, warnings }) => (
          <>
            {events.length === 0 && <None>No events today.</None>}
            {events.length > 0 && (
              <ul className="card list">
                {events.slice(0, MAX_TODAY).map((event) => (
                  <TodaysEvent key={keyOf(event)} event={event} day={day} />
                ))}
              </ul>
            )}
            <Rest count={events.length - MAX_TODAY} />
            {warnings.map((warning) => (
              <p key={warning} className="muted small">
                {warning}
              </p>
            ))}
          </>
        )}
      </Loaded>
    </Section>
  );
}

/** The events that begin in the six days after today. */
export function ComingUp({ day: { today, zone } }: { day: Day }): ReactNode {
  const range = { from: addDays(today, 1), to: addDays(today, 6), timezone: zone };
  const { data } = useQuery(trpc.agenda.list.queryOptions(range));
  const events = data?.events.filter((event) => firstDayOf(event, zone) > today) ?? [];
  if (events.length === 0) return null;
  const shown = events.slice(0, MAX_AHEAD);
  return (
    <Section title="Coming up">
      {[...new Set(shown.map((event) => firstDayOf(event, zone)))].map((day) => (
        <div key={day}>
          <h3 className="small">{dayInWords(day, today)}</h3>
          <ul>
            {shown
              .filter((event) => firstDayOf(event, zone) === day)
              .map((event) => (
                <li key={keyOf(event)} className="ahead">
                  <Link className="clipped grow" href={entityAddress(event.entityId)}>
                    {event.title}
                  </Link>
                  <span className="muted small">
                    {event.allDay ? "All day" : formatClock(Date.parse(event.start), zone)}
                  </span>
                </li>
              ))}
          </ul>
        </div>
      ))}
      <Rest count={events.length - MAX_AHEAD} />
    </Section>
  );
}
