import { type Caller, callHub, countCall, currentKey, mintToken, requireLiveKey } from "@datapod/pod/service";
import type { PodLink } from "./hub.ts";

/**
 * A link to the pod in this process. It outlives the request that authenticated the caller, so it checks the key again.
 */
export function localLink(caller: Caller): PodLink {
  return {
    url: caller.pod.publicUrl,
    grant: async () => currentKey({ ...caller, key: await requireLiveKey(caller) }),
    mint: (input) =>
      mintToken(caller, input).catch((error: unknown) => {
        // The hub counts calls against the rate limit, but a failed mint never reaches it, so count this one here.
        countCall(caller);
        throw error;
      }),
    call: (call, input) => callHub(caller.pod, call, input),
  };
}
