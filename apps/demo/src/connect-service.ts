import type { DatapodClient } from "@datapod/client";
import { IDENTITY } from "@datapod/intelligence";

/**
 * Does the owner's part: lets the reference service in, and gives its key. The key can only register. All that the
 * service reads, it reads with the tokens in the pod's calls.
 */
export async function connectService({ rpc }: DatapodClient): Promise<string> {
  const { serviceId, name } = await rpc.intelligenceRegistry.register.mutate({
    ...IDENTITY,
    scopes: ["preferences", "entities", "relations", "documents", "conversations", "inbox"],
  });
  return (await rpc.apiKeys.create.mutate({ name, serviceId, scopes: ["write:registry"] })).key;
}
