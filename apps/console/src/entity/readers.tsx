import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { POLLED, trpc } from "../pod/client.ts";
import type { AuditEntry, Entity } from "../pod/records.ts";
import { MatchName } from "../privacy/match-name.tsx";
import { Depth, WhyNot } from "../privacy/reading.tsx";
import { hidesFromAll } from "../privacy/rules.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { entityAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";

function WhoCanRead({ entity }: { entity: Entity }): ReactNode {
  const query = useQuery(trpc.visibilityRules.explain.queryOptions({ entityId: entity.id }));
  const forAll = query.data?.rules.filter(hidesFromAll) ?? [];
  return (
    <Section title="Who can read it">
      <Loaded query={query}>
        {({ services }) =>
          forAll.length > 0 ? (
            <div className="stack tight">
              <p>No service can.</p>
              {forAll.map((rule) => (
                <p key={rule.id} className="muted small">
                  You hid <MatchName match={rule.match} />. <Link href="/privacy">See the rule</Link>
                </p>
              ))}
            </div>
          ) : (
            <ul className="stack tight">
              {services.length === 0 && <li className="muted">No service is connected.</li>}
              {services.map((reading) => (
                <li key={reading.serviceId}>
                  <div className="row">
                    <span className="grow">
                      <ServiceLink serviceId={reading.serviceId} />
                    </span>
                    <Depth reads={reading.reads} />
                  </div>
                  {reading.reads === "summary" && entity.description && (
                    <p className="muted small">It does read the description.</p>
                  )}
                  {reading.reads === "nothing" && (
                    <p className="muted small">
                      <WhyNot reading={reading} type={entity.type} />
                    </p>
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}

/** Data reaches a service both when it reads and when the pod calls its webhook. */
function isDisclosure({ action }: AuditEntry): boolean {
  return action === "read" || action === "delivery";
}

function ReadBy({ id }: { id: string }): ReactNode {
  const query = useQuery(trpc.audit.list.queryOptions({ entityId: id }, POLLED));
  return (
    <Section title="Read by">
      <Loaded query={query}>
        {({ entries, nextCursor }) => {
          const reads = entries.filter(isDisclosure);
          const latest = reads.filter((read, at) => reads.findIndex((one) => one.serviceId === read.serviceId) === at);
          if (latest.length === 0 && !nextCursor) return <p className="muted">No service has read this.</p>;
          return (
            <ul className="stack tight">
              {latest.map(({ seq, serviceId, createdAt }) => (
                <li key={seq}>
                  <ServiceLink serviceId={serviceId} />
                  <p className="muted small">
                    <Time at={createdAt} />
                    {reads.some((one) => one.serviceId === serviceId && one.textIds.includes(id)) &&
                      ". It got the text."}
                  </p>
                </li>
              ))}
              {nextCursor && (
                <li className="muted small">
                  Of the latest {entries.length} entries. <Link href={entityAddress(id, "access")}>See all</Link>
                </li>
              )}
            </ul>
          );
        }}
      </Loaded>
    </Section>
  );
}

/** Which services can read an entity, and which have. */
export function Readers({ entity }: { entity: Entity }): ReactNode {
  return (
    <>
      <WhoCanRead entity={entity} />
      <ReadBy id={entity.id} />
    </>
  );
}
