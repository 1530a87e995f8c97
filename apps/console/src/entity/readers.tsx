import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { POLLED, trpc } from "../pod/client.ts";
import type { AuditEntry, Entity } from "../pod/records.ts";
import { HideButton } from "../privacy/hide-button.tsx";
import { covers, type Match } from "../privacy/match.ts";
import { MatchName } from "../privacy/match-name.tsx";
import { Depth, WhyNot } from "../privacy/reading.tsx";
import { ServiceLink } from "../services/service-link.tsx";
import { entityAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Loaded } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";

/** Hiding a tag hides what has it, and hiding a project takes its tasks and notes along. */
function matchFor({ id, type, title }: Entity): Match {
  if (type === "tag") return { tag: title };
  return type === "project" ? { under: id } : { entityId: id };
}

function WhoCanRead({ entity }: { entity: Entity }): ReactNode {
  const query = useQuery(trpc.visibilityRules.explain.queryOptions({ entityId: entity.id }));
  const forAll = query.data?.rules.filter(({ effect, serviceId }) => effect === "hide" && !serviceId) ?? [];
  // A rule of its own is the one to show and to take back, whichever kind it was made as.
  const own = forAll.find(({ match }) => covers(match, { entityId: entity.id }) || covers(match, { under: entity.id }));
  const match = own?.match ?? matchFor(entity);
  const others = forAll.filter((rule) => !covers(rule.match, match));
  const isOffered = query.data && (others.length === 0 || others.length < forAll.length);
  return (
    <Section title="Who can read it" actions={isOffered && <HideButton match={match} title={entity.title} />}>
      <Loaded query={query}>
        {({ services }) =>
          forAll.length > 0 ? (
            <div className="stack tight">
              <p>No service can.</p>
              {others.map((rule) => (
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

/** What the pod itself sends to a service leaves it just as what a service fetches does. */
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
