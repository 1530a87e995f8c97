import { appRouter } from "@datapod/api";

/** Every procedure that the router has, by its path. */
export const PROCEDURES = Object.entries(appRouter._def.procedures as object).map(([path, { _def }]) => ({
  path,
  type: _def.type as "query" | "mutation" | "subscription",
}));

/** What a program with no client library gets back. */
export async function replyOf(request: Promise<Response>) {
  const response = await request;
  const text = await response.text();
  const body = JSON.parse(text);
  const { status, headers } = response;
  return {
    status,
    headers,
    text,
    body,
    data: body.result?.data,
    code: body.error?.data.code,
    message: body.error?.message,
  };
}

export function bearer(key?: string): Record<string, string> {
  return key ? { authorization: `Bearer ${key}` } : {};
}

/** Calls a procedure with plain `fetch`. */
export function post({ url, key }: { url: string; key?: string }, path: string, input?: unknown) {
  const headers = { "content-type": "application/json", ...bearer(key) };
  return replyOf(fetch(`${url}/trpc/${path}`, { method: "POST", headers, body: JSON.stringify(input) }));
}

export function get({ url, key }: { url: string; key?: string }, path: string, input?: unknown) {
  const query = input === undefined ? "" : `?input=${encodeURIComponent(JSON.stringify(input))}`;
  return replyOf(fetch(`${url}/trpc/${path}${query}`, { headers: bearer(key) }));
}

export function insightOf(requestId: string, actions?: { eventType: string; data: Record<string, unknown> }[]) {
  const grounds = { confidence: 0.9, reasoning: "It follows from what I read." };
  return { version: "1.0", type: "action_plan", correlationId: requestId, actions, ...grounds } as const;
}

/** The action that asks for a command, such as `entities.create`. */
export function action(command: string, data: Record<string, unknown>) {
  return { eventType: `${command}.requested`, data };
}

export function idsOf(records: { id: string }[] | undefined) {
  return records?.map(({ id }) => id);
}
