import { Readable } from "node:stream";
import { shapeOf } from "@datapod/api";
import { faultOf, type Logger } from "../log.ts";
import type { Json } from "./long-json.ts";

/** The headers that go with a status. */
export function headersFor(status: number): Record<string, string> {
  if (status === 401) return { "www-authenticate": 'Bearer realm="datapod"' };
  return status === 429 || status === 503 ? { "retry-after": "1" } : {};
}

/** `route` must be one of the pod's own names, never what a caller sent. */
export function logError(log: Logger, error: unknown, route: string | undefined): void {
  const { code, httpStatus } = shapeOf(error).data;
  // Only the notice that the pod is stopping is a 503 that is no fault.
  const isFault = httpStatus === 500 || (httpStatus === 503 && route !== "events.subscribe");
  if (isFault) log.error({ route, code, fault: faultOf(error) }, "request failed");
  else log.debug({ route, code }, "request refused");
}

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Json | AsyncIterable<Buffer>;
}

export function isStreamed(body: Reply["body"]): body is AsyncIterable<Buffer> {
  return typeof body !== "string" && Symbol.asyncIterator in body;
}

/** Every route answers an error in the shape that tRPC does. */
export function errorReply(error: unknown): Reply {
  const shape = shapeOf(error);
  const status = shape.data.httpStatus;
  const headers = { "content-type": "application/json", ...headersFor(status) };
  return { status, headers, body: JSON.stringify({ error: shape }) };
}

export function responseOf({ status, headers, body }: Reply): Response {
  return new Response(
    isStreamed(body) ? (Readable.toWeb(Readable.from(body, { objectMode: false })) as ReadableStream) : body,
    { status, headers },
  );
}

export function errorResponse(error: unknown): Response {
  return responseOf(errorReply(error));
}
