import type { DatapodClient } from "@datapod/client";

/** A query's path, or `download`, with its input and what the pod answered. */
export type Answer = { path: string; input?: { id?: string }; output: unknown };

export async function ask(pod: DatapodClient, path: string, input?: Answer["input"]): Promise<unknown> {
  if (path === "download")
    return Buffer.from(await (await pod.documents.download(input?.id ?? "")).arrayBuffer()).toString("base64");
  const [noun = "", verb = ""] = path.split(".");
  return Reflect.get(pod.rpc, noun)[verb].query(input);
}
