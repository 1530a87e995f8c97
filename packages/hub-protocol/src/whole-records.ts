import type { HubOutput } from "./hub-calls.ts";
import type { HubScope } from "./scopes.ts";

type Reply = HubOutput<"requestData">;
type Listed = { id: string; abridged?: boolean };

const READ_AT_ONCE = 100;

/** Reads again, a few at a time, the records that a large reply abridged, and puts them in its lists whole. */
export async function withWholeRecords(
  reply: Reply,
  readPart: (scope: HubScope, skipped: number, limit: number) => Promise<Reply>,
): Promise<Reply> {
  if (!reply.metadata.truncated) return reply;
  let truncated = false;
  for (const scope of reply.metadata.scope) {
    const records = reply.data[scope] as Listed[];
    if (!Array.isArray(records)) continue;
    const whole = new Map<string, Listed>();
    for (const [at, { id, abridged }] of records.entries()) {
      if (!abridged) continue;
      if (!whole.has(id)) {
        const { data } = await readPart(scope, at, Math.min(READ_AT_ONCE, records.length - at));
        for (const record of data[scope] as Listed[]) if (!record.abridged) whole.set(record.id, record);
      }
      // One that has moved or gone in the meantime stays as it came.
      const record = whole.get(id);
      if (record) records[at] = record;
      else truncated = true;
    }
  }
  return { ...reply, metadata: { ...reply.metadata, truncated } };
}
