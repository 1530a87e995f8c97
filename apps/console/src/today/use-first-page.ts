import { useEffect, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { queryClient, trpc } from "../pod/client.ts";

const isAtRoot = (): boolean => location.pathname === "/" && location.search === "";

/**
 * A console that is opened at its bare address goes on to Today unless a proposal waits. That is decided once, so Review
 * stays when its last proposal is approved. Gives whether the page to show is known.
 */
export function useFirstPage(): boolean {
  const [isKnown, setKnown] = useState(() => !isAtRoot());
  useEffect(() => {
    if (isKnown) return;
    void queryClient
      .fetchQuery(trpc.proposals.count.queryOptions({}))
      .then(({ count }) => count === 0 && isAtRoot() && navigate("/today", { replace: true }))
      // Review then says what is wrong.
      .catch(() => {})
      .finally(() => setKnown(true));
  }, [isKnown]);
  return isKnown;
}
