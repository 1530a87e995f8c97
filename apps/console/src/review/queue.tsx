import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from "react";
import { trpc } from "../pod/client.ts";
import { ErrorNote, Loading, More } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";
import { idOf, isPending } from "./items.ts";
import { ProposalGroup } from "./proposal-group.tsx";
import { QueueBar } from "./queue-bar.tsx";
import { Selection, SelectionContext } from "./selection.ts";
import { type Filter, useGroups } from "./use-groups.ts";
import { useNear } from "./use-near.ts";

/** "Select all" loads no further once it has this many. */
const MAX_SELECTED = 1000;

/** A list of groups, which grows as its end comes near. */
export function Queue({ filter, empty }: { filter: Filter; empty: ReactNode }): ReactNode {
  const { pages, groups } = useGroups(filter);
  const items = useMemo(() => groups.flatMap((group) => group.items), [groups]);
  const [selection] = useState(() => new Selection());
  useLayoutEffect(() => selection.keepWithin(items.map(idOf)), [selection, items]);

  const [endRef, isEndNear] = useNear();
  const [wantsAll, setWantsAll] = useState(false);
  const { hasNextPage, isFetching, isError, fetchNextPage } = pages;
  const endsMidGroup = groups.at(-1)?.continues === true;
  const hasAll = !hasNextPage || (items.length >= MAX_SELECTED && !endsMidGroup);
  const needsMore = hasNextPage && !isFetching && !isError && (isEndNear || endsMidGroup || (wantsAll && !hasAll));
  useEffect(() => {
    if (needsMore) void fetchNextPage();
  }, [needsMore, fetchNextPage]);
  useEffect(() => {
    if (!wantsAll || !hasAll) return;
    selection.set(items.map(idOf), true);
    setWantsAll(false);
  }, [wantsAll, hasAll, selection, items]);

  const { order: _, ...matching } = filter;
  const total = useQuery(trpc.proposals.count.queryOptions(matching)).data?.count;
  const isQueue = filter.status === "pending";
  return (
    <SelectionContext value={selection}>
      <ErrorNote error={pages.error} onRetry={() => pages.refetch()} />
      {filter.status === "all" && items.length > 0 && !items.some(isPending) && (
        <p className="note good">All of these have been decided.</p>
      )}
      {isQueue && (groups.length > 1 || hasNextPage) && (
        <div className="row queue-head">
          <span className="grow muted">
            {counted((hasNextPage && total) || items.length, "proposal")}, oldest first
          </span>
          <button type="button" className="button quiet" aria-busy={wantsAll} onClick={() => setWantsAll(true)}>
            {(total ?? 0) > MAX_SELECTED ? "Select the oldest thousand or so" : "Select all"}
          </button>
        </div>
      )}
      {groups.map((group) => (
        <ProposalGroup key={group.groupId} group={group} />
      ))}
      {groups.length === 0 && (pages.isPending || hasNextPage ? <Loading /> : pages.data && empty)}
      {hasNextPage && (
        // With a new key it is observed anew, so that where it was before a page came does not ask for another.
        <div key={pages.data?.pages.length} ref={endRef} className="stack">
          <More pages={pages} />
        </div>
      )}
      {items.length > 0 && <QueueBar items={items} selection={selection} />}
    </SelectionContext>
  );
}
