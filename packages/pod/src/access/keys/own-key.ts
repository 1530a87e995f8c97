import { tables } from "@datapod/db";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { issueKey } from "./issue.ts";

/**
 * Runs `use` with a temporary owner key, for a part of the server that calls the pod as a client does. A key left
 * behind by a killed server is replaced.
 */
export async function withOwnKey(ctx: Context, name: string, use: (key: string) => Promise<void>): Promise<void> {
  const { key, row } = await write(ctx, async (tx) => {
    await tables.apiKeys.remove(tx, { name, kind: "key", serviceId: null });
    return issueKey(tx, { name, scopes: ["owner"] });
  });
  await use(key).finally(() => write(ctx, (tx) => tables.apiKeys.remove(tx, { id: row.id })));
}
