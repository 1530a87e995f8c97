import { useQuery } from "@tanstack/react-query";
import { ListChecks } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { formatDay } from "../calendar/day-words.ts";
import { dayAt } from "../calendar/days.ts";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import { useNow } from "../calendar/use-now.ts";
import { ZoneButton, ZoneOffer } from "../calendar/zone.tsx";
import { trpc } from "../pod/client.ts";
import { ScopeRequests } from "../services/scope-requests.tsx";
import { FirstSteps } from "../transfer/first-steps.tsx";
import { Page } from "../ui/page.tsx";
import { Loading } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";
import { Agenda, ComingUp } from "./agenda.tsx";
import { DueTasks } from "./due-tasks.tsx";
import { ServiceActivity } from "./service-activity.tsx";

export function TodayPage(): ReactNode {
  const { zone, isKnown } = useOwnerZone();
  const now = useNow();
  const day = { now, zone, today: dayAt(now, zone) };
  const pending = useQuery(trpc.proposals.count.queryOptions({})).data?.count ?? 0;
  if (!isKnown) return <Loading />;
  return (
    <Page
      title="Today"
      lead={formatDay(day.today, { weekday: "long", day: "numeric", month: "long" })}
      actions={<ZoneButton />}
      isWide
    >
      <ZoneOffer />
      <FirstSteps />
      <ScopeRequests />
      {pending > 0 && (
        <p className="note good">
          <ListChecks />
          <span className="grow">{counted(pending, "proposal waits", "proposals wait")} for you.</span>
          <Link className="link" href="/review">
            Review {pending === 1 ? "it" : "them"}
          </Link>
        </p>
      )}
      <div className="split today">
        <div className="stack loose">
          <Agenda day={day} />
          <DueTasks day={day} />
        </div>
        <div className="stack loose aside">
          <ServiceActivity day={day} />
          <ComingUp day={day} />
        </div>
      </div>
    </Page>
  );
}
