import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { revealed } from "../diff/invisible.ts";
import { EntityLink } from "../entity/entity-link.tsx";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { HideButton } from "../privacy/hide-button.tsx";
import { Depth } from "../privacy/reading.tsx";
import { address } from "../shell/address.ts";
import { Select } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { Fact } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";
import { daysAgo, SUMMARY_POLLED } from "./week.ts";

type Summary = Outputs["audit"]["summary"];

/** A summary reads every entry of its span, which for years of them would take minutes. */
const SPANS = { day: "Last 24 hours", week: "Last 7 days", month: "Last 30 days" };
const DAYS = { day: 1, week: 7, month: 30 };
const SHOWN = 8;

function Tallies({ counts }: Pick<Summary, "counts">): ReactNode {
  const tallies = {
    "Entities read": counts.entities,
    "With their text": counts.texts,
    Searches: counts.searches,
    Submissions: counts.submissions,
    Refusals: counts.refusals,
  };
  return (
    <dl className="card padded tallies">
      {Object.entries(tallies).map(([label, count]) => (
        <Fact key={label} label={label}>
          {count.toLocaleString()}
        </Fact>
      ))}
    </dl>
  );
}

function HowOften({ times, lastAt }: { times: number; lastAt: string }): ReactNode {
  return (
    <p className="byline">
      <Time at={lastAt} />
      {times > 1 && <span>{times.toLocaleString()} times in all</span>}
    </p>
  );
}

function Read({ read, serviceId }: { read: Summary["entities"][number]; serviceId: string }): ReactNode {
  const { entityId, title, reads, depth, lastReadAt } = read;
  return (
    <li>
      <div className="grow">
        <p className="clipped title">
          <EntityLink id={entityId} />
        </p>
        <HowOften times={reads} lastAt={lastReadAt} />
      </div>
      <Depth reads={depth} />
      {title !== null && <HideButton match={{ entityId }} title={title} serviceId={serviceId} isCompact />}
    </li>
  );
}

function Searches({ summary: { queries, counts } }: { summary: Summary }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  if (queries.length === 0)
    return <None>{counts.searches > 0 ? "The words of its searches are not on record." : "No searches."}</None>;
  return (
    <>
      <ul className="card list compact week-list" aria-label="What it searched for">
        {queries.slice(0, showsAll ? undefined : SHOWN).map(({ query, count, lastAt }) => (
          <li key={query}>
            <div className="grow">
              <p>
                “<bdi>{revealed(query)}</bdi>”
              </p>
              <HowOften times={count} lastAt={lastAt} />
            </div>
          </li>
        ))}
      </ul>
      {!showsAll && queries.length > SHOWN && (
        <button type="button" className="button more" onClick={() => setShowsAll(true)}>
          Show the latest {queries.length}
        </button>
      )}
    </>
  );
}

/** What a service has read and searched for. */
export function WeekSection({ serviceId }: { serviceId: string }): ReactNode {
  const [span, setSpan] = useState<keyof typeof SPANS>("week");
  const since = daysAgo(DAYS[span]);
  const pages = usePages(
    trpc.audit.summary,
    { serviceId, since },
    { ...SUMMARY_POLLED, limit: SHOWN, keepsLast: true },
  );
  const summary = pages.data?.pages[0];
  const lead = (
    <>
      From the <Link href={address("/access", { service: serviceId })}>access log</Link>, which has each call.
    </>
  );
  return (
    <Section
      title={span === "week" ? "This week" : SPANS[span]}
      lead={lead}
      actions={<Select aria-label="Period" options={SPANS} value={span} onChange={setSpan} />}
    >
      {summary && <Tallies counts={summary.counts} />}
      <div className="halves">
        <div className="stack tight">
          <h3>What it read</h3>
          <Paged pages={pages} items={(page) => page.entities} empty={<None>No entities.</None>}>
            {(reads) => (
              <ul className="card list compact week-list" aria-label="What it read">
                {reads.map((read) => (
                  <Read key={read.entityId} read={read} serviceId={serviceId} />
                ))}
              </ul>
            )}
          </Paged>
        </div>
        <div className="stack tight">
          <h3>What it searched for</h3>
          {summary && <Searches summary={summary} />}
        </div>
      </div>
    </Section>
  );
}

/** The week in one line. */
export function WeekLine({ serviceId }: { serviceId: string }): ReactNode {
  const { data } = useQuery(
    trpc.audit.summary.queryOptions({ serviceId, since: daysAgo(7), limit: 1 }, SUMMARY_POLLED),
  );
  if (!data) return null;
  const { entities, texts, searches } = data.counts;
  const read = entities === 0 ? "no entities" : counted(entities, "entity", "entities");
  const depth = entities === 0 ? "" : `, ${texts === 0 ? "none" : texts.toLocaleString()} with text`;
  return (
    <p className="muted small">
      This week it read {read}
      {depth}
      {searches > 0 && `, and made ${counted(searches, "search", "searches")}`}.
    </p>
  );
}
