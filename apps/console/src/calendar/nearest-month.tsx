import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { trpc } from "../pod/client.ts";
import { setParameters } from "../shell/address.ts";
import { valueAt } from "../views/fields.ts";
import { formatDay } from "./day-words.ts";
import { dayIn } from "./days.ts";
import { type CalendarView, runOf, sourcesOf } from "./entries.ts";

interface Props {
  view: CalendarView;
  /** The last day before, or the first day after, the month that is shown. */
  day: string;
  side: "earlier" | "later";
  zone: string;
}

/** Leads from an empty month to the nearest on one side that has something. */
export function NearestMonth({ view, day, side, zone }: Props): ReactNode {
  const { field: other, hasEvents } = sourcesOf(view);
  const field = hasEvents ? "metadata.startTime" : other;
  const [op, direction] = side === "earlier" ? (["lte", "desc"] as const) : (["gte", "asc"] as const);
  const input = { ...runOf(view, [{ field, op, value: day }]), sort: { field, direction }, timezone: zone, limit: 1 };
  const [nearest] = useQuery(trpc.views.run.queryOptions(input)).data?.entities ?? [];
  const found = dayIn(valueAt(nearest, field), zone);
  if (!found) return null;
  return (
    <button type="button" className="button inline" onClick={() => setParameters({ month: found.slice(0, 7) })}>
      Go {side === "earlier" ? "back" : "on"} to {formatDay(found, { month: "long", year: "numeric" })}
    </button>
  );
}
