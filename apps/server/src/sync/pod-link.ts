import { createClient, type DatapodClient, type Inputs, type Outputs } from "@datapod/client";
import { type ErrorCode, PodError } from "@datapod/pod/service";

export type SyncIn = Inputs["sync"];
export type SyncOut = Outputs["sync"];

/** A sync's way to its pod. */
export type PodLink = Pick<DatapodClient, "rpc" | "request" | "events">;

/** Longer than any one write takes, so that a connection that has gone silent does not stop the sync for ever. */
const TIMEOUT_MS = 120_000;

export function podLink(url: string, apiKey: string, timeoutMs = TIMEOUT_MS): PodLink {
  const bounded: typeof fetch = (input, init) =>
    fetch(input, init?.method === "POST" ? { ...init, signal: AbortSignal.timeout(timeoutMs) } : init);
  return createClient({ url, apiKey, fetch: bounded });
}

/** A failed call to the pod as a `PodError`. Gives `undefined` for any other error, such as a bug here. */
export function refusalOf(error: unknown): PodError | undefined {
  if (error instanceof PodError) return error;
  const { name, message, data, cause } = error as Error & {
    data?: { code?: ErrorCode };
    cause?: NodeJS.ErrnoException;
  };
  if (name === "TRPCClientError" && data?.code) {
    const needsOwner = data.code === "FORBIDDEN" ? " Sync needs an owner key, which `datapod user key` makes." : "";
    return new PodError(data.code, message + needsOwner);
  }
  if (!["TRPCClientError", "TimeoutError"].includes(name) && message !== "fetch failed") return undefined;
  const code = cause?.code ?? (cause?.cause as NodeJS.ErrnoException | undefined)?.code ?? message;
  return new PodError("BAD_GATEWAY", `The pod does not answer (${code}). Check that it runs, and DATAPOD_URL.`);
}

/** Whether the pod refused this particular record, so that others may still succeed. */
export function isAboutRecord(error: unknown): boolean {
  return ["BAD_REQUEST", "CONFLICT", "NOT_FOUND", "PAYLOAD_TOO_LARGE"].includes(refusalOf(error)?.code ?? "");
}
