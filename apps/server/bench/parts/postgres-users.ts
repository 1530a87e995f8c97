import { createClient } from "@datapod/client";
import { addUser, closePod, openPod } from "@datapod/pod/host";
import { readSettings } from "../../src/settings.ts";
import { type Graph, pick, seeded } from "../graph.ts";
import { type Call, post, query } from "../load.ts";
import { alternate, columns, figure, median, type Pace, ratio, report } from "../rounds.ts";
import type { Stage, Variables } from "../stage.ts";
import { postgresOn } from "../storage.ts";
import { loadFor, NO_OP } from "../work.ts";

const USERS = 50;
const ENTITIES_EACH = 100;
const NOTE_WORDS = 150;

async function addUsers({ DATAPOD_DATABASE_URL, DATAPOD_SECRET }: Variables, count: number): Promise<string[]> {
  const pod = await openPod(readSettings({ databaseUrl: DATAPOD_DATABASE_URL, secret: DATAPOD_SECRET }));
  const keys: string[] = [];
  while (keys.length < count) keys.push(((await addUser(pod, `user${keys.length}`)) as { key: string }).key);
  await closePod(pod);
  return keys;
}

/** Each user has one connection, and writes without a pause. One more user only reads. */
export async function postgresUsers(stage: Stage, graph: Graph, { rounds, seconds }: Pace): Promise<void> {
  const variables = await postgresOn(stage);
  const [readerKey = "", ...keys] = await addUsers(variables, USERS + 1);
  const [first, second] = [(await stage.serve(variables)).url, (await stage.serve(variables)).url];
  const ids = Array.from({ length: ENTITIES_EACH }, (_, at) => `e${at}`);
  const relations = ids.map((id) => ({ sourceEntityId: id, targetEntityId: "e0", type: "mentions" })).slice(1);
  for (const apiKey of [readerKey, ...keys]) {
    await createClient({ url: first, apiKey }).rpc.relations.createMany.mutate({ relations, createMissing: true });
  }

  const random = seeded(USERS);
  const title = (): string => pick(graph.entities, random).title;
  let made = 0;
  const writes: Record<string, () => Call> = {
    "`relations.create`": () => {
      const [sourceEntityId, targetEntityId] = [pick(ids.slice(0, 50), random), pick(ids.slice(50), random)];
      return post("relations.create", { sourceEntityId, targetEntityId, type: `t${made++}` }, '"created":true');
    },
    "`entities.create`, a note of 150 words": () => {
      const content = Array.from({ length: NOTE_WORDS / 3 }, title).join(" ");
      return post("entities.create", { type: "note", title: title(), content }, '"documentId":"');
    },
  };
  const read = { urls: [first], key: readerKey, next: () => query("entities.get", { id: "e1" }, '"id":"e1"') };
  const stock = loadFor(seconds, { urls: [(await stage.stock()).url], next: () => NO_OP });
  const rows = [];
  for (const [work, write] of Object.entries(writes)) {
    const readerP50s = { one: [] as number[], two: [] as number[] };
    const on = (servers: keyof typeof readerP50s, urls: string[]) => async () => {
      const writing = loadFor(seconds, { urls, next: (user) => ({ ...write(), key: keys[user] }) }, USERS);
      const [written, { p50 }] = await Promise.all([writing(), loadFor(seconds, read, 1)()]);
      readerP50s[servers].push(p50);
      return written;
    };
    const samples = await alternate(rounds, { one: on("one", [first]), two: on("two", [first, second]), stock });
    for (const servers of ["one", "two"] as const) {
      rows.push({
        work,
        servers,
        ...columns(samples[servers]),
        "against the stock no-op": ratio(samples[servers], samples.stock, "perSecond"),
        "a reader's p50, ms": figure(median(readerP50s[servers].slice(1))),
      });
    }
  }
  report(`PostgreSQL, ${USERS} users writing at once`, rows);
}
