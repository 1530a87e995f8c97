import type { Outputs } from "@datapod/client";
import { useQueries, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { addDays, boundsOf } from "../calendar/days.ts";
import { trpc } from "../pod/client.ts";
import type { Proposal, Service } from "../pod/records.ts";
import { Sentence } from "../review/sentence.tsx";
import { Health, ServiceLink } from "../services/service-link.tsx";
import { address } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";
import type { Day } from "./day.ts";

/** Reads append no event, so the live feed misses them and they are polled. */
const EVERY_HALF_MINUTE = { refetchInterval: 30_000 };
const MAX_COUNTED = 100;
const NAMED = 3;
const QUERY_LENGTH = 60;

const isApplied = ({ status, revertedAt }: Proposal): boolean => status === "validated" && !revertedAt;
const isByRule = (proposal: Proposal): boolean => isApplied(proposal) && proposal.review?.by === "rule";

function quoted(query: string): string {
  const words = query.replace(/^"([^"]*)"$/, "$1");
  return `“${words.length > QUERY_LENGTH ? `${words.slice(0, QUERY_LENGTH)}…` : words}”`;
}

function Proposed({ serviceId, since }: { serviceId: string; since: string }): ReactNode {
  const { data } = useQuery(
    trpc.proposals.list.queryOptions({ serviceId, status: "all", order: "newest", limit: MAX_COUNTED }),
  );
  const recent = data?.proposals.filter(({ createdAt }) => createdAt >= since) ?? [];
  if (recent.length === 0) return null;
  const byRule = recent.filter(isByRule);
  const outcomes = [
    ["waiting", "", recent.filter(({ status }) => status === "pending").length],
    ["approved", "approved", recent.filter(isApplied).length - byRule.length],
    ["applied by a rule", "approved", byRule.length],
    ["rejected", "rejected", recent.filter(({ status }) => status === "rejected").length],
    ["undone", "approved", recent.filter(({ status, revertedAt }) => status === "validated" && revertedAt).length],
  ] as const;
  const isCut = data?.nextCursor && recent.length === data.proposals.length;
  return (
    <li>
      {isCut
        ? `Proposed more than ${recent.length} changes. Of the latest: `
        : `Proposed ${counted(recent.length, "change")}: `}
      {outcomes
        .filter(([, , count]) => count > 0)
        .map(([outcome, tab, count], at) => (
          <span key={outcome}>
            {at > 0 && ", "}
            <Link href={address("/review", { tab, service: serviceId })}>
              {count} {outcome}
            </Link>
          </span>
        ))}
      {/* The owner has seen the others, or will. */}
      <ul className="applied">
        {byRule.slice(0, NAMED).map((proposal) => (
          <li key={proposal.id}>
            <Sentence proposal={proposal} />
          </li>
        ))}
      </ul>
    </li>
  );
}

function Activity({
  service,
  summary: { counts, queries },
  since,
}: {
  service: Service;
  summary: Outputs["audit"]["summary"];
  since: string;
}): ReactNode {
  const { serviceId } = service;
  return (
    <div className="activity">
      <h3 className="row">
        <ServiceLink serviceId={serviceId} /> {service.health === "failing" && <Health service={service} />}
      </h3>
      <ul className="bullets small">
        {counts.submissions > 0 && <Proposed serviceId={serviceId} since={since} />}
        {counts.entities > 0 && (
          <li>
            Read{" "}
            <Link href={address("/access", { service: serviceId, kind: "read" })}>
              {counted(counts.entities, "entity", "entities")}
            </Link>
            {counts.texts > 0 && `, and the text of ${counts.texts.toLocaleString()}`}
          </li>
        )}
        {queries.length > 0 && (
          <li>
            Searched for{" "}
            {queries
              .slice(0, NAMED)
              .map(({ query }) => quoted(query))
              .join(", ")}
            {queries.length > NAMED && " and more"}
          </li>
        )}
        {counts.entities === 0 && counts.reads > 0 && <li>Read {counted(counts.reads, "time")}, and got no entity</li>}
        {counts.deliveries > 0 && <li>Was called {counted(counts.deliveries, "time")}</li>}
        {counts.refusals > 0 && (
          <li>
            Was{" "}
            <Link href={address("/access", { service: serviceId, kind: "refusal" })}>
              refused {counted(counts.refusals, "time")}
            </Link>
          </li>
        )}
      </ul>
    </div>
  );
}

/** What each service has read and proposed since the start of yesterday. */
export function ServiceActivity({ day: { today, zone } }: { day: Day }): ReactNode {
  const since = boundsOf(addDays(today, -1), zone)?.first ?? today;
  const { data: services = [], error, isPending } = useQuery(trpc.intelligenceRegistry.list.queryOptions());
  const summaries = useQueries({
    queries: services.map(({ serviceId }) =>
      trpc.audit.summary.queryOptions({ serviceId, since, limit: 1 }, EVERY_HALF_MINUTE),
    ),
  });
  const reads = useQuery(trpc.audit.list.queryOptions({ since, action: "read", limit: 50 }, EVERY_HALF_MINUTE));
  // A key that belongs to no service, or a service that has since been removed, has no summary to ask for.
  const hasOthers = reads.data?.entries.some(
    (entry) => !services.some(({ serviceId }) => serviceId === entry.serviceId),
  );
  const active = services.flatMap((service, at) => {
    const summary = summaries[at]?.data;
    return summary && Object.values(summary.counts).some(Boolean) ? { service, summary } : [];
  });
  const isKnown = !isPending && !error && reads.isSuccess && summaries.every(({ isSuccess }) => isSuccess);
  return (
    <Section title="Since yesterday">
      <ErrorNote error={error ?? reads.error ?? summaries.find(({ error }) => error)?.error} />
      {active.map((one) => (
        <Activity key={one.service.serviceId} since={since} {...one} />
      ))}
      {isKnown && hasOthers && (
        <p className="small">
          A key of yours, or a service that you have removed, <Link href="/access?kind=read">read from the pod</Link>.
        </p>
      )}
      {isKnown && !hasOthers && active.length === 0 && (
        <p className="muted">No service has read or proposed anything.</p>
      )}
    </Section>
  );
}
