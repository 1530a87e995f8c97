import { useQuery } from "@tanstack/react-query";
import { CircleCheck, History, Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { useServices } from "../pod/use-services.ts";
import { ServiceFilter } from "../services/service-link.tsx";
import { address, useParameters } from "../shell/address.ts";
import { Page, Tabs } from "../ui/page.tsx";
import { Empty, Loaded, Paged } from "../ui/states.tsx";
import { tabIn } from "../ui/tab-in.ts";
import { counted } from "../ui/words.ts";
import { InsightCard } from "./insight-card.tsx";
import { LooseGroup } from "./proposal-group.tsx";
import { Queue } from "./queue.tsx";
import type { Filter } from "./use-groups.ts";
import { useReviewKeys } from "./use-review-keys.ts";

const TABS = { "": "Pending", approved: "Approved", rejected: "Rejected", insights: "Insights" };

export function ReviewPage(): ReactNode {
  useReviewKeys();
  const { tab: named, service, insight, group } = useParameters();
  const tab = tabIn(TABS, named);
  const status =
    insight || group ? "all" : tab === "approved" ? "validated" : tab === "rejected" ? "rejected" : "pending";
  return (
    <Page title="Review" lead="Services propose. You decide." actions={<ServiceFilter />}>
      <Tabs tabs={TABS} current={group ? "group" : tab} addressOf={(tab) => address("/", { tab, service })} />
      {group && (
        <p className="hint">
          <span>
            These were proposed together. <Link href="/review">See all that is pending</Link>
          </span>
        </p>
      )}
      {tab === "insights" && !insight ? (
        <Insights serviceId={service} />
      ) : (
        <Proposals status={status} serviceId={service} insightId={insight} groupId={group} />
      )}
    </Page>
  );
}

function Proposals(filter: Filter): ReactNode {
  const { status } = filter;
  // New proposals join the end of the queue, so that none moves under the pointer.
  const isNewestFirst = status === "validated" || status === "rejected";
  const empty = isNewestFirst ? (
    <Empty icon={History} title={`Nothing ${status === "rejected" ? "rejected" : "approved"} yet`}>
      What you decide is kept here.
    </Empty>
  ) : filter.groupId ? (
    <Empty icon={History} title="No such proposals">
      The link is for another pod, or for another user of this one.
    </Empty>
  ) : (
    <AllClear />
  );
  const order = isNewestFirst ? "newest" : "oldest";
  return <Queue key={JSON.stringify(filter)} filter={{ ...filter, order }} empty={empty} />;
}

function AllClear(): ReactNode {
  const hasServices = useServices().length > 0;
  return (
    <Empty icon={CircleCheck} title="Nothing to review">
      {hasServices ? (
        "New proposals appear here as they arrive."
      ) : (
        <>
          <Link href="/services">Connect an assistant</Link>, and what it wants to change will wait here for you.
        </>
      )}
    </Empty>
  );
}

function Insights({ serviceId }: { serviceId?: string }): ReactNode {
  const pages = usePages(trpc.insights.list, { serviceId }, { limit: 20 });
  const empty = (
    <Empty icon={Lightbulb} title="No insights yet">
      All that services conclude is kept here, even when they propose no change.
    </Empty>
  );
  return (
    <Paged pages={pages} items={(page) => page.insights} empty={empty}>
      {(insights) =>
        insights.map((insight) => {
          const { id, proposalIds } = insight;
          const action = proposalIds.length > 0 && (
            <Link className="button" href={address("/", { tab: "insights", insight: id })}>
              {counted(proposalIds.length, "proposal")}
            </Link>
          );
          return <InsightCard key={id} source={insight} insight={insight} action={action} />;
        })
      }
    </Paged>
  );
}

export function ProposalPage({ id }: { id: string }): ReactNode {
  useReviewKeys();
  const query = useQuery(trpc.proposals.get.queryOptions({ proposalId: id }));
  return (
    <Page title="Proposal">
      <Loaded query={query}>
        {(item) => (
          <>
            <LooseGroup group={{ groupId: item.proposal.groupId, items: [item] }} />
            <p className="hint">
              <Link href={address("/", { group: item.proposal.groupId })}>See all that was proposed with it</Link>
            </p>
          </>
        )}
      </Loaded>
    </Page>
  );
}
