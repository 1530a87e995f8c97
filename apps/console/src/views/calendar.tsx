import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { rpc } from "../pod/client.ts";
import type { View } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { entityAddress, setParameters, useParameters } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { ErrorNote, More, None } from "../ui/states.tsx";
import { dateIn } from "../ui/time.tsx";
import { valueAt } from "./fields.ts";

export function Calendar({ view }: { view: View }): ReactNode {
  const field = view.dateField ?? (view.filter.types?.includes("event") ? "metadata.startTime" : "metadata.dueDate");
  const shown = dateIn(`${useParameters().month}-01`) ?? new Date();
  /** The nth day of the month, which may run over into the next or the last. */
  const day = (nth: number): Date => new Date(shown.getFullYear(), shown.getMonth(), nth);
  const monday = 1 - ((day(1).getDay() + 6) % 7);
  const cells = Array.from({ length: day(monday + 35).getMonth() === shown.getMonth() ? 42 : 35 }, (_, at) =>
    day(monday + at),
  );
  // A day's margin on each side: the pod compares in UTC, and the cells are the reader's own days.
  const where = [
    { field, op: "gte" as const, value: day(monday - 1).toISOString() },
    { field, op: "lte" as const, value: day(monday + cells.length + 1).toISOString() },
  ];
  const pages = usePages(
    "calendar",
    rpc.views.run.query,
    { id: view.id, filter: { where }, sort: { field } },
    { limit: 300 },
  );
  const dated = (pages.data?.pages.flatMap((page) => page.entities) ?? []).map((entity) => ({
    entity,
    days: [valueAt(entity, field)].flat().map((value) => dateIn(value)?.toDateString()),
  }));
  const turnTo = (date: Date): void =>
    setParameters({ month: `${date.getFullYear()}-${String(date.getMonth() + 1).padStart(2, "0")}` });
  const actions = (
    <>
      <button type="button" className="button" aria-label="Previous month" onClick={() => turnTo(day(0))}>
        <ChevronLeft />
      </button>
      <button type="button" className="button" onClick={() => setParameters({ month: undefined })}>
        Today
      </button>
      <button type="button" className="button" aria-label="Next month" onClick={() => turnTo(day(32))}>
        <ChevronRight />
      </button>
    </>
  );
  return (
    <Section title={shown.toLocaleDateString(undefined, { month: "long", year: "numeric" })} actions={actions}>
      <ErrorNote error={pages.error} onRetry={() => pages.refetch()} />
      {pages.data && dated.length === 0 && <None>Nothing falls in this month.</None>}
      <ol className="card calendar" aria-busy={pages.isPending}>
        {cells.map((date) => {
          const name = date.toDateString();
          const due = dated.filter(({ days }) => days.includes(name));
          return (
            <li
              key={name}
              aria-current={name === new Date().toDateString() ? "date" : undefined}
              data-outside={date.getMonth() !== shown.getMonth()}
              data-empty={due.length === 0}
            >
              <span className="day">
                <span>{date.toLocaleDateString(undefined, { weekday: "short" })}</span> <b>{date.getDate()}</b>
              </span>
              {due.map(({ entity }) => (
                <Link key={entity.id} className="clipped" title={entity.title} href={entityAddress(entity.id)}>
                  {entity.title}
                </Link>
              ))}
            </li>
          );
        })}
      </ol>
      <More pages={pages} />
    </Section>
  );
}
