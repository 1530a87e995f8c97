import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { entityAddress, setParameters, useParameters } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { ErrorNote, More, None } from "../ui/states.tsx";
import { formatDay } from "./day-words.ts";
import { addDays, dayAt, isDay } from "./days.ts";
import { type CalendarView, useEntries } from "./entries.ts";
import { NearestMonth } from "./nearest-month.tsx";
import { useOwnerZone } from "./owner-zone.ts";
import { ZoneOffer } from "./zone.tsx";

/** A series that repeats every minute must not bury the month. */
const MAX_IN_A_DAY = 50;

export function Calendar({ view }: { view: CalendarView }): ReactNode {
  const { zone } = useOwnerZone();
  const [asked, today] = [`${useParameters().month}-01`, dayAt(Date.now(), zone)];
  const first = isDay(asked) ? asked : `${today.slice(0, 7)}-01`;
  const isInMonth = (day: string): boolean => day.slice(0, 7) === first.slice(0, 7);
  const monday = addDays(first, -((new Date(first).getUTCDay() + 6) % 7));
  const cells = Array.from({ length: isInMonth(addDays(monday, 35)) ? 42 : 35 }, (_, at) => addDays(monday, at));
  const { entries, warnings, error, retry, pages } = useEntries(view, monday, addDays(monday, cells.length - 1), zone);
  const nextMonth = `${addDays(first, 31).slice(0, 7)}-01`;
  const turn = (days: number): void => setParameters({ month: addDays(first, days).slice(0, 7) });
  const actions = (
    <>
      <button type="button" className="button" aria-label="Previous month" onClick={() => turn(-1)}>
        <ChevronLeft />
      </button>
      <button type="button" className="button" onClick={() => setParameters({ month: undefined })}>
        Today
      </button>
      <button type="button" className="button" aria-label="Next month" onClick={() => turn(31)}>
        <ChevronRight />
      </button>
    </>
  );
  return (
    <Section
      title={formatDay(first, { month: "long", year: "numeric" })}
      lead={`Days and times are those of ${zone}.`}
      actions={actions}
    >
      <ZoneOffer />
      <ErrorNote error={error} onRetry={retry} />
      {warnings.map((warning) => (
        <p key={warning} className="muted small">
          {warning}
        </p>
      ))}
      {entries && !entries.some((entry) => entry.last >= first && entry.first < nextMonth) && (
        <None>
          Nothing falls in this month. <NearestMonth view={view} zone={zone} side="earlier" day={addDays(first, -1)} />{" "}
          <NearestMonth view={view} zone={zone} side="later" day={nextMonth} />
        </None>
      )}
      <ol className="card calendar" aria-busy={!entries && !error}>
        {cells.map((day) => {
          const due = entries?.filter((entry) => entry.first <= day && day <= entry.last) ?? [];
          return (
            <li
              key={day}
              aria-current={day === today ? "date" : undefined}
              data-outside={!isInMonth(day)}
              data-empty={due.length === 0}
            >
              <span className="day">
                <span>{formatDay(day, { weekday: "short" })}</span> <b>{Number(day.slice(8))}</b>
              </span>
              {due.slice(0, MAX_IN_A_DAY).map(({ key, entityId, title, time, first: begins, isDone }) => (
                <Link key={key} className="clipped" title={title} data-done={isDone} href={entityAddress(entityId)}>
                  {time && begins === day && <time>{time} </time>}
                  {title}
                </Link>
              ))}
              {due.length > MAX_IN_A_DAY && <span className="day">and {due.length - MAX_IN_A_DAY} more</span>}
            </li>
          );
        })}
      </ol>
      <More pages={pages} />
    </Section>
  );
}
