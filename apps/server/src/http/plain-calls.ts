import type { IncomingMessage } from "node:http";
import { type ApiContext, type PlainProcedure, plainProcedures, shapeOf } from "@datapod/api";
import { TRPCError } from "@trpc/server";
import type { Logger } from "../log.ts";
import { checkNesting, readText } from "./body.ts";
import { errorReply, headersFor, logError, type Reply } from "./errors.ts";

export const MOST_CALLS = 100;

/** Queries or mutations that exist, are asked for by the right method, and want one JSON reply. */
export interface PlainCalls {
  procedures: PlainProcedure[];
  isBatch: boolean;
  inputInUrl: string | undefined;
}

const TARGET = /^\/trpc\/([\w.,]+)(?:\?([^#]*))?$/;

export function plainCallsOf({ url = "", method, headers }: IncomingMessage): PlainCalls | undefined {
  const [, paths, search] = TARGET.exec(url) ?? [];
  if (!paths || headers["trpc-accept"] !== undefined || headers.accept?.includes("jsonl")) return undefined;
  const parameters = search ? new URLSearchParams(search) : undefined;
  const isBatch = parameters?.get("batch") === "1";
  const procedures = paths.split(",", MOST_CALLS + 1).map((path) => plainProcedures.get(path));
  const type = procedures[0]?.type;
  const isPlain =
    (method === "POST" || (method === "GET" && type === "query")) &&
    procedures.length <= (isBatch ? MOST_CALLS : 1) &&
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
  const headers = { "content-type": "application/json" };
  let status: number | undefined;
  const answer = async ({ path, call }: PlainProcedure, readInput: () => unknown): Promise<object> => {
    try {
      const data = await call(ctx, readInput);
      status = (status ?? 200) === 200 ? 200 : 207;
      return { result: { data } };
    } catch (error) {
      logError(log, error, path);
      const shape = shapeOf(error, path);
      const { httpStatus } = shape.data;
      status = (status ?? httpStatus) === httpStatus ? httpStatus : 207;
      Object.assign(headers, headersFor(httpStatus));
      return { error: shape };
    }
  };
  try {
    // The body is JSON, whatever the request's content type says.
    const text = incoming.method === "POST" ? await readText(incoming) : inputInUrl;
    checkNesting(text ?? "", Number(isBatch));
    let input: unknown;
    const whole = (): unknown => (input ??= parse(text));
    const replies = await (isBatch
      ? Promise.all(procedures.map((procedure, index) => answer(procedure, () => partOf(whole(), index))))
      : answer(procedures[0] as PlainProcedure, whole));
    return { status: status ?? 200, headers, body: JSON.stringify(replies) };
  } catch (error) {
    logError(log, error, "/trpc/*");
    return errorReply(error);
  }
}

function parse(text: string | undefined): unknown {
  try {
    return text ? JSON.parse(text) : undefined;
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
