import type { DatapodClient } from "@datapod/client";
import { isJsonObject } from "@datapod/hub-protocol/internal";

/** A query's path, or `download`, with its input and what the pod answered. */
export type Answer = { path: string; input?: { id?: string }; output: unknown };

export async function ask(pod: DatapodClient, path: string, input?: Answer["input"]): Promise<unknown> {
  if (path === "download")
    return Buffer.from(await (await pod.documents.download(input?.id ?? "")).arrayBuffer()).toString("base64");
  const [noun = "", verb = ""] = path.split(".");
  return Reflect.get(pod.rpc, noun)[verb].query(input);
}

/** `actual` without the fields that `expected` lacks, since a later version may add some. */
export function narrowed(actual: unknown, expected: unknown): unknown {
  if (Array.isArray(actual) && Array.isArray(expected)) return actual.map((item, at) => narrowed(item, expected[at]));
  if (!isJsonObject(actual) || !isJsonObject(expected)) return actual;
  return Object.fromEntries(Object.keys(expected).map((key) => [key, narrowed(actual[key], expected[key])]));
}
