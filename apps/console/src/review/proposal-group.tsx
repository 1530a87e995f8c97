import { useQueries, useQuery } from "@tanstack/react-query";
import { memo, type ReactNode, useContext, useId } from "react";
import { trpc } from "../pod/client.ts";
import { BulkActions } from "./bulk-actions.tsx";
import { InsightCard } from "./insight-card.tsx";
import { type Group, groupsOf, idOf, isPending, removalsFirst } from "./items.ts";
import { ProposalRow } from "./proposal-row.tsx";
import { SelectBox } from "./select-box.tsx";
import { SelectionContext } from "./selection.ts";
import { Tally } from "./tally.tsx";

function Card({ group: { insight, items, continues } }: { group: Group }): ReactNode {
  const headingId = useId();
  const canSelect = useContext(SelectionContext) !== undefined;
  const first = items[0]?.proposal;
  if (!first) return null;
  const isAgreed = items.every(
    ({ proposal }) => proposal.reasoning === first.reasoning && proposal.confidence === first.confidence,
  );
  // The heading stands beside "Approve all", so it counts what that would act on.
  const pending = items.filter(isPending);
  const heading = (
    <h2 id={headingId}>
      <Tally items={pending.length > 0 ? pending : items} />
      {pending.length > 0 && pending.length < items.length && " still pending"}
      {continues && ", and more to load"}
    </h2>
  );
  return (
    <InsightCard
      source={isAgreed ? first : { ...first, reasoning: null, confidence: null }}
      insight={insight}
      heading={heading}
      selectBox={
        canSelect && <SelectBox ids={items.map(idOf)} shortcut="X" label="Select the group" describedBy={headingId} />
      }
      action={items.length > 1 && !continues && <BulkActions items={items} isGroup />}
    >
      <ul>
        {items.map((item) => (
          <ProposalRow key={idOf(item)} item={item} hasOwnReasons={!isAgreed} />
        ))}
      </ul>
    </InsightCard>
  );
}

export const ProposalGroup = memo(Card);

/** A group that did not come from a list, and so lacks its insight. */
export function LooseGroup({ group }: { group: Group }): ReactNode {
  const id = group.items[0]?.proposal.insightId ?? "";
  const { data } = useQuery(trpc.insights.get.queryOptions({ id }, { enabled: id !== "" }));
  return <Card group={{ ...group, insight: data?.insight, items: removalsFirst(group.items) }} />;
}

/** The proposals with these ids, by the call that they came in. */
export function Proposed({ ids }: { ids: string[] }): ReactNode {
  const queries = useQueries({ queries: ids.map((proposalId) => trpc.proposals.get.queryOptions({ proposalId })) });
  const groups = groupsOf(queries.flatMap(({ data }) => data ?? []));
  return groups.map((group) => <LooseGroup key={group.groupId} group={group} />);
}
