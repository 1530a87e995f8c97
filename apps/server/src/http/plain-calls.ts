import type { IncomingMessage } from "node:http";
import { type ApiContext, type PlainProcedure, plainProcedures, shapeOf } from "@datapod/api";
import { parseJson } from "@datapod/pod/service";
import { TRPCError } from "@trpc/server";
import type { Logger } from "../log.ts";
import { MAX_CALLS, type Outcome, outcomesOf, replyToBatch, replyToCall } from "./batch.ts";
import { checkNesting, readText } from "./body.ts";
import { errorReply, logError } from "./errors.ts";
import type { Reply } from "./reply.ts";

/**
 * A request that can bypass tRPC's adapter: its procedures exist, are all queries or all mutations, use the right HTTP
 * method, and want one JSON reply.
 */
export interface PlainCalls {
  procedures: PlainProcedure[];
  isBatch: boolean;
  inputInUrl: string | undefined;
}

/** How many queries of a batch run at once, each of which may hold a long document. Mutations all share a commit. */
const QUERIES_AT_ONCE = 10;

const TARGET = /^\/trpc\/([\w.,]+)(?:\?([^#]*))?$/;

export function plainCallsOf({ url = "", method, headers }: IncomingMessage): PlainCalls | undefined {
  const [, paths, search] = TARGET.exec(url) ?? [];
  if (!paths || headers["trpc-accept"] !== undefined || headers.accept?.includes("jsonl")) return undefined;
  const parameters = search ? new URLSearchParams(search) : undefined;
  const isBatch = parameters?.get("batch") === "1";
  const procedures = paths.split(",", MAX_CALLS + 1).map((path) => plainProcedures.get(path));
  const type = procedures[0]?.type;
  const isPlain =
    (method === "POST" || (method === "GET" && type === "query")) &&
    procedures.length <= (isBatch ? MAX_CALLS : 1) &&
    procedures.every((procedure): procedure is PlainProcedure => procedure !== undefined && procedure.type === type);
  return isPlain ? { procedures, isBatch, inputInUrl: parameters?.get("input") ?? undefined } : undefined;
}

/**
 * Answers as tRPC's fetch adapter does, without the web `Request`, `Headers` and streams that cost it more than most
 * procedures do. It never throws.
 */
export async function answerPlainCalls(
  log: Logger,
  ctx: ApiContext,
  { procedures, isBatch, inputInUrl }: PlainCalls,
  incoming: IncomingMessage,
): Promise<Reply> {
  try {
    // The body is JSON, whatever the request's content type says.
    const text = incoming.method === "POST" ? await readText(incoming) : inputInUrl;
    checkNesting(text ?? "", Number(isBatch));
    let input: unknown;
    const inputAt = (index: number): unknown => {
      input ??= parse(text);
      return isBatch ? partOf(input, index) : input;
    };
    const [first] = procedures as [PlainProcedure];
    if (!isBatch) return await replyToCall(await attempt(log, ctx, first, () => inputAt(0)));
    const calls = procedures.map((procedure, index) => () => attempt(log, ctx, procedure, () => inputAt(index)));
    return await replyToBatch(outcomesOf(calls, first.type === "query" ? QUERIES_AT_ONCE : MAX_CALLS), calls.length);
  } catch (error) {
    logError(log, error, "/trpc/*");
    return errorReply(error);
  }
}

async function attempt(
  log: Logger,
  ctx: ApiContext,
  { path, call }: PlainProcedure,
  readInput: () => unknown,
): Promise<Outcome> {
  try {
    return { data: await call(ctx, readInput) };
  } catch (error) {
    logError(log, error, path);
    return { error: shapeOf(error, path) };
  }
}

function parse(text: string | undefined): unknown {
  try {
    return text ? parseJson(text) : undefined;
  } catch (cause) {
    throw new TRPCError({ code: "BAD_REQUEST", cause });
  }
}

function partOf(input: unknown, index: number): unknown {
  if (input === undefined) return undefined;
  if (typeof input === "object" && input !== null && !Array.isArray(input)) return Reflect.get(input, index);
  const message = 'The input of a batch must be an object, as in {"0": ..., "1": ...}.';
  throw new TRPCError({ code: "BAD_REQUEST", message });
}
