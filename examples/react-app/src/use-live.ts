import { useEffect } from "react";
import { pod, queryClient } from "./pod.ts";

/** Reads again what is on screen whenever the pod changes. A burst of events, as from an import, shares one read. */
export function useLive(): void {
  useEffect(() => {
    let timer: number | undefined;
    const refresh = (): void => {
      timer ??= window.setTimeout(() => {
        timer = undefined;
        // Reading again would cancel a read that is under way, such as that of the next page.
        if (queryClient.isFetching()) refresh();
        else void queryClient.invalidateQueries();
      }, 200);
    };
    const feed = pod.events.subscribe(refresh, { onStarted: refresh, onError: refresh });
    return () => {
      feed.unsubscribe();
      clearTimeout(timer);
    };
  }, []);
}
