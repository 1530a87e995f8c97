import { hash, randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { appRouter } from "@datapod/api";
import type { ImportRecord } from "@datapod/formats";
import { HUB_SCOPES } from "@datapod/hub-protocol";
import { addUser, authenticate, type Context, closePod, findUser, openPod, type Pod } from "@datapod/pod/host";
import { importSource } from "@datapod/pod/owner";
import { action, insightOf } from "../../test/support/wire.ts";
import { seeded } from "../graph.ts";
import { noteOf } from "../notes.ts";
import { fillAudit } from "./audit-trail.ts";
import { DAY, END, type Kind, type Life, ZONE } from "./life.ts";

export const KEY_FILE = "owner-key";
const MONTH = (365 * DAY) / 12;
const NOTES_AT_ONCE = 500;
/** Besides the records and reads that `A_YEAR` counts. An insight has five proposals. */
const A_MONTH = { edits: 40, insights: 16, inboxItems: 40, threads: 8 };

const callerOf = (pod: Pod, key: string) =>
  appRouter.createCaller({ pod, authenticate: () => authenticate(pod, key), isOpen: () => true });
type Rpc = ReturnType<typeof callerOf>;

function numbersOf(life: Life, kind: Kind, from: number, to: number): number[] {
  const first = life.countAt(kind, from);
  return Array.from({ length: life.countAt(kind, to) - first }, (_, at) => first + at);
}

/** Three services: two that are in use, and one that is kept to a single folder and never calls. */
async function setUp(rpc: Rpc): Promise<{ assistantKey: string; sourceId: string }> {
  await rpc.preferences.update({ preferences: { timezone: ZONE } });
  const { key } = await rpc.intelligenceRegistry.connect({
    name: "assistant",
    scopes: [...HUB_SCOPES, "write:proposals"],
  });
  await rpc.intelligenceRegistry.connect({ name: "planner", scopes: ["calendar", "tasks"] });
  await rpc.intelligenceRegistry.connect({ name: "cook", scopes: ["entities", "content"] });
  await rpc.visibilityRules.create({ effect: "hide", match: { folder: "Health" } });
  await rpc.visibilityRules.create({ effect: "hide", match: { tag: "private" } });
  await rpc.visibilityRules.create({ effect: "only", match: { folder: "Recipes" }, serviceId: "cook" });
  await rpc.views.create({ id: "tasks", name: "Tasks", filter: { types: ["task"] } });
  const { sourceId } = await rpc.sync.open({ kind: "folder", key: "notes", name: "Notes" });
  return { assistantKey: key.key, sourceId };
}

async function importRecords(ctx: Context, life: Life, from: number): Promise<void> {
  const records: ImportRecord[] = [];
  const links: ImportRecord[] = [];
  for (const kind of ["person", "project", "task", "event"] as const) {
    for (const number of numbersOf(life, kind, from, ctx.pod.now())) {
      const { entity, relations = [] } = life[kind](number);
      records.push({ kind: "entity", line: 1, ...entity });
      for (const link of relations) links.push({ kind: "relation", line: 1, sourceEntityId: entity.id, ...link });
    }
  }
  async function* batches() {
    yield { records: [...records, ...links], progress: { done: 1, total: 1, unit: "files" as const } };
  }
  const { entities } = await importSource(ctx, { kind: "records", format: "list", batches });
  if (entities !== records.length) throw new Error(`${entities} entities were imported, not ${records.length}.`);
}

async function pushNotes(rpc: Rpc, sourceId: string, life: Life, numbers: number[]): Promise<void> {
  for (let start = 0; start < numbers.length; start += NOTES_AT_ONCE) {
    const changes = numbers.slice(start, start + NOTES_AT_ONCE).map((number) => {
      const { path, ...note } = life.note(number);
      const metadata = note.tags.length > 0 ? { tags: note.tags } : {};
      const fields = { ...note, type: "note", metadata, embeds: [] };
      return { kind: "note" as const, path, hash: hash("sha256", note.content), note: fields };
    });
    await rpc.sync.push({ sourceId, changes });
  }
}

/** Edits, mail, chats and proposals. The owner approves four proposals in five, and has not seen the last month's. */
async function converse(pod: Pod, rpc: Rpc, assistant: Rpc, life: Life): Promise<void> {
  const now = pod.now();
  const random = seeded(now);
  const text = (bytes: number): string => noteOf(Math.floor(random() * 1e9), bytes).content;
  const earlier = (kind: Kind): string => life.idOf(kind, life.earlier(kind, now, random));
  const times = (count: number, work: (at: number) => Promise<unknown>) =>
    Promise.all(Array.from({ length: count }, (_, at) => work(at)));

  await times(A_MONTH.edits, () => rpc.entities.edit({ id: earlier("note"), edits: [{ append: text(100) }] }));
  await times(A_MONTH.inboxItems, (at) =>
    rpc.inbox.receive({ provider: "mail", externalId: `${now}-${at}`, title: text(20), data: { body: text(800) } }),
  );
  await times(A_MONTH.threads, async () => {
    const { threadId } = await rpc.chat.sendMessage({ content: text(100) });
    await times(4, () => rpc.chat.sendMessage({ threadId, content: text(200) }));
  });
  await times(A_MONTH.insights, async () => {
    const { token, requestId } = await assistant.hub.generateAccessToken({
      requestId: randomUUID(),
      scope: ["entities"],
    });
    const actions = Array.from({ length: 5 }, (_, at) =>
      at === 0
        ? action("entities.create", { type: "fact", title: text(20), description: text(100) })
        : action("relations.create", {
            sourceEntityId: earlier("task"),
            targetEntityId: earlier("person"),
            type: "mentions",
          }),
    );
    const { proposalIds } = await assistant.hub.submitInsight({ token, insight: insightOf(requestId, actions) });
    if (now >= END) return;
    await rpc.proposals.approveMany({ proposalIds: proposalIds.slice(0, -1), skipBlocked: true });
    await rpc.proposals.rejectMany({ proposalIds: proposalIds.slice(-1) });
  });
}

/** Writes a `Life` into a new SQLite pod, month by month on a simulated clock. The owner's key is left in its folder. */
export async function buildPod(dataDir: string, life: Life): Promise<void> {
  let now = life.start;
  const settings = { dataDir, poolSize: 1, allowHosts: [], rateLimit: 0, callTimeout: 1 };
  const pod = await openPod(settings, { now: () => now });
  try {
    const { key } = (await addUser(pod, "owner")) as { key: string };
    const [ctx, rpc] = [await findUser(pod), callerOf(pod, key)];
    const { assistantKey, sourceId } = await setUp(rpc);
    for (let month = 1; now < END; month++) {
      const from = now;
      now = Math.min(END, Math.round(life.start + month * MONTH));
      await fillAudit(ctx, life, from);
      await importRecords(ctx, life, from);
      await pushNotes(rpc, sourceId, life, numbersOf(life, "note", from, now));
      await converse(pod, rpc, callerOf(pod, assistantKey), life);
    }
    writeFileSync(join(dataDir, KEY_FILE), key);
  } finally {
    await closePod(pod);
  }
}
