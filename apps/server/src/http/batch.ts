import { nextTick } from "node:process";
import type { ErrorShape } from "@datapod/api";
import { pacer } from "@datapod/pod/host";
import { headersFor } from "./errors.ts";
import { type Json, joined, resultParts } from "./long-json.ts";
import type { Reply } from "./reply.ts";

export interface Outcome {
  data?: unknown;
  error?: ErrorShape;
}

/** The most calls in a batch, over tRPC or MCP. */
export const MAX_CALLS = 100;

/** Past this size a batch's reply is streamed while its later calls run, so that it is never all in memory. */
const BUFFERED_BYTES = 32 * 1024 * 1024;
const MULTI_STATUS = 207;

/** Each call's outcome, in order. At most `window` calls have been started and not yet taken. */
export async function* outcomesOf(calls: (() => Promise<Outcome>)[], window: number): AsyncGenerator<Outcome> {
  const started: Promise<Outcome>[] = [];
  const pace = pacer();
  for (const [index, call] of calls.entries()) {
    if (started.length === window) yield await (started.shift() as Promise<Outcome>);
    // Wait a tick, by which time the previous call has done its synchronous work (on SQLite, the whole read). Then
    // yield to the event loop if the batch has held it for long.
    if (index > 0) await new Promise(nextTick).then(pace);
    started.push(call());
  }
  for (let next = started.shift(); next; next = started.shift()) {
    yield await next;
    await pace();
  }
}

async function partsOf({ data, error }: Outcome): Promise<Json[]> {
  return error ? [JSON.stringify({ error })] : resultParts(data);
}

export async function replyToCall(outcome: Outcome): Promise<Reply> {
  const status = outcome.error?.data.httpStatus ?? 200;
  const headers = { "content-type": "application/json", ...headersFor(status) };
  return { status, headers, body: joined(await partsOf(outcome)) };
}

async function* restOf(begun: Json[], outcomes: AsyncGenerator<Outcome>): AsyncGenerator<Buffer> {
  const bytesOf = (part: Json): Buffer => (typeof part === "string" ? Buffer.from(part) : part);
  for (let part = begun.shift(); part !== undefined; part = begun.shift()) yield bytesOf(part);
  for await (const outcome of outcomes) yield* [",", ...(await partsOf(outcome))].map(bytesOf);
  yield bytesOf("]");
}

/** A reply that is streamed has the status 207, since it begins before every call's own status is known. */
export async function replyToBatch(outcomes: AsyncGenerator<Outcome>, count: number): Promise<Reply> {
  const headers = { "content-type": "application/json" };
  const parts: Json[] = [];
  let status: number | undefined;
  for (let index = 0, size = 0; index < count; index++) {
    if (size > BUFFERED_BYTES) return { status: MULTI_STATUS, headers, body: restOf(parts, outcomes) };
    const outcome: Outcome = (await outcomes.next()).value;
    const own = outcome.error?.data.httpStatus ?? 200;
    status = (status ?? own) === own ? own : MULTI_STATUS;
    Object.assign(headers, headersFor(own));
    for (const part of [index === 0 ? "[" : ",", ...(await partsOf(outcome))]) {
      size += part.length;
      parts.push(part);
    }
  }
  return { status: status ?? 200, headers, body: joined([...parts, "]"]) };
}
