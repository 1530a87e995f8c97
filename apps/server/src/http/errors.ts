import { shapeOf } from "@datapod/api";
import { faultOf, type Logger } from "../log.ts";
import { type Reply, responseOf } from "./reply.ts";

/** The headers that go with a status. */
export function headersFor(status: number): Record<string, string> {
  if (status === 401) return { "www-authenticate": 'Bearer realm="datapod"' };
  return status === 429 || status === 503 ? { "retry-after": "1" } : {};
}

/** `route` must be one of the pod's own names, never what a caller sent. */
export function logError(log: Logger, error: unknown, route: string | undefined): void {
  const { code, httpStatus } = shapeOf(error).data;
  // A 503 is a fault, except the one that ends a subscription when the pod stops.
  const isFault = httpStatus === 500 || (httpStatus === 503 && route !== "events.subscribe");
  if (isFault) log.error({ route, code, fault: faultOf(error) }, "request failed");
  else log.debug({ route, code }, "request refused");
}

/** Every route answers an error in the shape that tRPC does. */
export function errorReply(error: unknown): Reply {
  const shape = shapeOf(error);
  const status = shape.data.httpStatus;
  const headers = { "content-type": "application/json", ...headersFor(status) };
  return { status, headers, body: JSON.stringify({ error: shape }) };
}

export function errorResponse(error: unknown): Response {
  return responseOf(errorReply(error));
}
