import { hash } from "node:crypto";
import { hostname } from "node:os";
import { tables } from "@datapod/db";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { issueKey } from "./issue.ts";

/** Whether a process other than this one has this id. A container's server has the same id at each start. */
function isOtherProcess(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Runs `use` with a temporary owner key, for a part of the server that calls the pod as a client does. The key's id
 * names this machine and process, so that the keys of killed servers can be cleared away, and no others: the owner may
 * give a key any name, and another server may be using its own.
 */
export async function withOwnKey(ctx: Context, name: string, use: (key: string) => Promise<void>): Promise<void> {
  const prefix = `server-${hash("sha256", hostname()).slice(0, 12)}-`;
  const { key, row } = await write(ctx, async (tx) => {
    for (const { id } of await tables.apiKeys.list(tx, { where: { kind: "key" }, orderBy: "id" })) {
      const isLeftBehind = id.startsWith(prefix) && !isOtherProcess(Number(id.slice(prefix.length)));
      if (isLeftBehind) await tables.apiKeys.remove(tx, { id });
    }
    return issueKey(tx, { name, scopes: ["owner"] }, prefix + process.pid);
  });
  await use(key).finally(() => write(ctx, (tx) => tables.apiKeys.remove(tx, { id: row.id })));
}
