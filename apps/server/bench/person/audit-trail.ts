import { type Context, write } from "@datapod/pod/host";
import { insertEntries } from "../../../../packages/pod/src/access/audit/record.ts";
import { pick, seeded } from "../graph.ts";
import { WORDS } from "../notes.ts";
import { DAY, type Kind, type Life, zipf } from "./life.ts";

type Entry = Parameters<typeof insertEntries>[1][number];

const ENTRIES_AT_ONCE = 10_000;
/** A token is minted for this many entries. */
const A_REQUEST = 5;

/** The `planner` asks for the day's agenda again and again, and the `assistant` searches and reads. */
function readOf(life: Life, time: number, isPlanner: boolean, random: () => number): Partial<Entry> {
  const some = (kind: Kind, count: number, at = time, draw = random): string[] => [
    ...new Set(Array.from({ length: count }, () => life.idOf(kind, life.earlier(kind, at, draw)))),
  ];
  if (isPlanner) {
    const day = Math.floor(time / DAY);
    const entityIds = (["event", "task"] as const).flatMap((kind) => some(kind, 5, day * DAY, seeded(day)));
    return { operation: "hub.getAgenda", entityIds };
  }
  const choice = random();
  if (choice < 0.01) return { action: "refusal", operation: "hub.getEntity", outcome: "NOT_FOUND" };
  if (choice < 0.3) {
    const [entityIds, query] = [some("note", 10), `${WORDS[50 + zipf(5000, random)]} ${WORDS[zipf(5000, random)]}`];
    return { operation: "hub.search", entityIds, textIds: entityIds, query };
  }
  if (choice < 0.7) {
    const entityIds = [...some(pick(["person", "task"] as const, random), 1), ...some("note", zipf(8, random))];
    return { operation: "hub.getEntity", entityIds };
  }
  const entityIds = some("note", 1);
  return { operation: "hub.getDocument", entityIds, textIds: entityIds };
}

/**
 * Fills the audit up to the pod's present with services' reads since `from`. They are stored as an archive's entries
 * are, since making a million reads would take most of an hour.
 */
export async function fillAudit(ctx: Context, life: Life, from: number): Promise<void> {
  const random = seeded(from);
  const [first, end] = [life.countAt("auditEntry", from), life.countAt("auditEntry", ctx.pod.now())];
  for (let start = first; start < end; start += ENTRIES_AT_ONCE) {
    await write(ctx, async (tx) => {
      const entries: Entry[] = [];
      for (let number = start; number < Math.min(end, start + ENTRIES_AT_ONCE); number++) {
        const [time, request] = [life.timeOf("auditEntry", number), Math.floor(number / A_REQUEST)];
        const isPlanner = request % 2 === 0;
        const isMint = number % A_REQUEST === 0;
        entries.push({
          seq: ++tx.lastAuditSeq,
          action: isMint ? "mint" : "read",
          operation: "hub.generateAccessToken",
          outcome: "ok",
          serviceId: isPlanner ? "planner" : "assistant",
          keyId: null,
          requestId: requestIdOf(request),
          scopes: isPlanner ? ["calendar", "tasks"] : ["entities", "relations", "content"],
          entityIds: [],
          recordIds: [],
          textIds: [],
          query: null,
          logSeq: isMint ? null : tx.lastSeq,
          createdAt: new Date(time).toISOString(),
          ...(!isMint && readOf(life, time, isPlanner, random)),
        });
      }
      await insertEntries(tx, entries);
    });
  }
}

/** Shaped and scattered like the random UUID that a service would choose. */
export function requestIdOf(request: number): string {
  const scattered = (Math.imul(request, 0x9e3779b1) >>> 0).toString(16).padStart(8, "0");
  return `${scattered}-0000-4000-8000-${request.toString(16).padStart(12, "0")}`;
}
