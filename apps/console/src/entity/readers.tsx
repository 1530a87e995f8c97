import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { POLLED, trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { entityAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";

export function Readers({ entity: { id } }: { entity: Entity }): ReactNode {
  const query = useQuery(trpc.audit.list.queryOptions({ entityId: id, action: "read" }, POLLED));
  return (
    <Section title="Read by">
      <Loaded query={query}>
        {({ entries, nextCursor }) => {
          const latest = entries.filter(
            (entry, at) => entries.findIndex((one) => one.serviceId === entry.serviceId) === at,
          );
          if (latest.length === 0) return <p className="muted">No service has read this.</p>;
          return (
            <ul className="stack tight">
              {latest.map(({ seq, serviceId, createdAt }) => (
                <li key={seq} className="row">
                  <span className="grow">
                    <ServiceLink serviceId={serviceId} />
                  </span>
                  <span className="muted small">
                    <Time at={createdAt} />
                  </span>
                </li>
              ))}
              {nextCursor && (
                <li className="muted small">
                  Of the latest {entries.length} reads. <Link href={entityAddress(id, "access")}>See all</Link>
                </li>
              )}
            </ul>
          );
        }}
      </Loaded>
    </Section>
  );
}
