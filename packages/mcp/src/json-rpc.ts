import { isJsonObject, type JsonObject } from "@datapod/hub-protocol/internal";
import { isJSONRPCNotification, isJSONRPCRequest, type JSONRPCMessage } from "@modelcontextprotocol/server";
import { errorReply, INVALID_PARAMS, INVALID_REQUEST } from "./rpc-errors.ts";
import { fromJsonText } from "./tools/coerce.ts";

/**
 * A message to pass to the SDK, or an error reply for one that the SDK would silently drop. A client's own response
 * gets neither.
 */
type Admission = { message?: JSONRPCMessage; refusal?: JsonObject };

/** Drops the nulls that typed clients serialise for an absent capability or title, as deep as `sampling.tools`. */
function withoutNulls(value: unknown, depth = 3): unknown {
  if (!isJsonObject(value) || depth === 0) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== null);
  return Object.fromEntries(fields.map(([key, field]) => [key, withoutNulls(field, depth - 1)]));
}

/** Clients write an absent parameter as null, and some send `arguments` as JSON text. */
function paramsOf(given: JsonObject): JsonObject {
  const fields = Object.entries({
    ...given,
    arguments: fromJsonText(given.arguments),
    capabilities: withoutNulls(given.capabilities),
    clientInfo: withoutNulls(given.clientInfo),
    _meta: withoutNulls(given._meta),
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== null && value !== undefined && value !== ""));
}

function flawIn(method: string, params: unknown): string | undefined {
  if (!isJsonObject(params)) return "params: must be an object";
  if (params._meta !== undefined && !isJsonObject(params._meta)) return "params._meta: must be an object";
  if (method === "tools/list" && typeof (params.cursor ?? "") !== "string") return "params.cursor: must be text";
  if (method !== "tools/call") return undefined;
  if (typeof params.name !== "string") return "params.name: must be the name of a tool";
  return isJsonObject(params.arguments ?? {}) ? undefined : "params.arguments: must be an object";
}

export function admit(given: unknown): Admission {
  const { jsonrpc, id, method, params: sent, result, error } = isJsonObject(given) ? given : ({} as JsonObject);
  if (method === undefined && (result !== undefined || error !== undefined)) return {};
  const invalid = 'A JSON-RPC request has jsonrpc: "2.0", a method, and an id that is text or a whole number.';
  if (jsonrpc !== "2.0" || typeof method !== "string") return { refusal: errorReply(given, INVALID_REQUEST, invalid) };

  const params = isJsonObject(sent) ? paramsOf(sent) : Array.isArray(sent) && sent.length === 0 ? {} : (sent ?? {});
  if (id === undefined || (id === null && method.startsWith("notifications/"))) {
    const message = { jsonrpc, method, params };
    return isJSONRPCNotification(message) ? { message } : {};
  }
  const flaw = flawIn(method, params);
  if (flaw) return { refusal: errorReply(given, INVALID_PARAMS, flaw) };
  const message = { jsonrpc, id, method, params };
  return isJSONRPCRequest(message) ? { message } : { refusal: errorReply(given, INVALID_REQUEST, invalid) };
}
