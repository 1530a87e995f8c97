import type { Inputs, Outputs } from "@datapod/client";
import { replaceEqualDeep, useInfiniteQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { rpc } from "../pod/client.ts";
import type { Pages } from "../pod/use-pages.ts";
import { type Group, type Item, idOf, removalsFirst } from "./items.ts";
import { useAnsweredAt } from "./under-way.ts";

export type Filter = Exclude<Inputs["proposals"]["listGroups"], void>;
type Page = Outputs["proposals"]["listGroups"] & { askedAt: number };

/** Gives the earlier object for one that is equal to it, so that an unchanged row is not rendered again. */
function stable<Value>(known: Map<string, Value>, key: string, value: Value): Value {
  const kept = replaceEqualDeep(known.get(key), value);
  known.set(key, kept);
  return kept;
}

/** The groups that match, removals first. Among pending ones, what this tab has just decided is left out at once. */
export function useGroups(filter: Filter): { pages: Pages<Page>; groups: Group[] } {
  const [known] = useState(() => ({ items: new Map<string, Item>(), groups: new Map<string, Group>() }));
  const pages = useInfiniteQuery({
    queryKey: ["review groups", filter],
    // Naming the signal lets a newer refresh stop this one between two pages.
    queryFn: async ({ pageParam: cursor, signal: _ }): Promise<Page> => {
      const askedAt = performance.now();
      return { ...(await rpc.proposals.listGroups.query({ ...filter, cursor })), askedAt };
    },
    initialPageParam: null as string | null,
    getNextPageParam: (page) => page.nextCursor,
    structuralSharing: false,
  });
  const loaded = useMemo(
    () =>
      pages.data?.pages.flatMap(({ groups, askedAt }) =>
        groups.map(({ previews, ...group }) => {
          return { ...group, askedAt, items: previews.map((item) => stable(known.items, idOf(item), item)) };
        }),
      ) ?? [],
    [pages.data, known],
  );
  const answeredAt = useAnsweredAt();
  const groups = useMemo(() => {
    const byId = new Map<string, Group>();
    for (const { groupId, insight, continues, askedAt, items } of loaded) {
      const current = items.filter(
        (item) => filter.status !== "pending" || (answeredAt.get(idOf(item)) ?? 0) <= askedAt,
      );
      // The parts of a large group come in the order of the pages, and ids sort by age.
      const all = [...(byId.get(groupId)?.items ?? []), ...current].sort((a, b) => (idOf(a) < idOf(b) ? -1 : 1));
      if (all.length > 0) byId.set(groupId, { groupId, insight, continues, items: removalsFirst(all) });
    }
    return [...byId.values()].map((group) => {
      const last = known.groups.get(group.groupId);
      const isSame =
        last?.items.length === group.items.length &&
        last.continues === group.continues &&
        last.items.every((item, at) => item === group.items[at]) &&
        replaceEqualDeep(last.insight, group.insight) === last.insight;
      if (!isSame) known.groups.set(group.groupId, group);
      return isSame ? last : group;
    });
  }, [loaded, answeredAt, filter.status, known]);
  return { pages, groups };
}
