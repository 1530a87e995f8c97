/**
 * Resolves on Ctrl-C or SIGTERM, with the signal to stop the pod by. That is the other of the two: the pod may have had
 * the first as well, and takes the same signal twice as an order to stop at once.
 */
export function whenToldToStop(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    process.on("SIGINT", () => resolve("SIGTERM")).on("SIGTERM", () => resolve("SIGINT"));
    // A package manager passes a signal to the shell that runs its script, and some shells end without passing it on.
    const parent = process.ppid;
    if (process.env.npm_lifecycle_event) setInterval(() => process.ppid !== parent && resolve("SIGINT"), 200).unref();
  });
}
