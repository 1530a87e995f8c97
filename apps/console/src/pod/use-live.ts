import { useEffect } from "react";
import { pod, refresh } from "./client.ts";

const SETTLE_MS = 150;
const RETRY_MS = 3000;
/** Past this many events between two refreshes, as in an import, it is cheaper to skip to the end of the log. */
const FLOOD = 300;

/** Keeps what is on screen current. A hidden tab lets go of its feed, since a browser has only six connections a host. */
export function useLive(): void {
  useEffect(() => {
    let feed: { unsubscribe(): void } | undefined;
    let retry: number | undefined;
    let unseen = 0;
    let isRefreshing = false;

    async function noteChange(): Promise<void> {
      if (++unseen > FLOOD) pause();
      if (isRefreshing) return;
      isRefreshing = true;
      while (unseen > 0) {
        await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
        unseen = 0;
        await refresh();
      }
      isRefreshing = false;
    }
    function stop(): void {
      clearTimeout(retry);
      feed?.unsubscribe();
    }
    function pause(): void {
      stop();
      retry = window.setTimeout(follow, RETRY_MS);
    }
    function follow(): void {
      stop();
      if (document.hidden) return;
      const onError = (): void => {
        if (feed !== mine) return;
        pause();
        // If the session has ended, this is how the page learns of it.
        void noteChange();
      };
      const mine = pod.events.subscribe(noteChange, { onStarted: noteChange, onError });
      feed = mine;
    }

    follow();
    document.addEventListener("visibilitychange", follow);
    return () => {
      document.removeEventListener("visibilitychange", follow);
      stop();
      feed = undefined;
    };
  }, []);
}
