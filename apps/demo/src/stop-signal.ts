/**
 * Resolves on SIGINT or SIGTERM, with the other of the two, to send to the pod. The pod may have received the first
 * signal as well, and the same signal twice makes it exit at once.
 */
export function whenToldToStop(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    process.on("SIGINT", () => resolve("SIGTERM")).on("SIGTERM", () => resolve("SIGINT"));
    // A package manager passes a signal to the shell that runs its script, and some shells end without passing it on.
    const parent = process.ppid;
    if (process.env.npm_lifecycle_event) setInterval(() => process.ppid !== parent && resolve("SIGINT"), 200).unref();
  });
}
