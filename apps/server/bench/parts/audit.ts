import { randomUUID } from "node:crypto";
import { createClient, type DatapodClient } from "@datapod/client";
import { pick, seeded } from "../graph.ts";
import { figure, report } from "../rounds.ts";
import { addOwner, type Stage, type Variables } from "../stage.ts";
import { databaseBytes, postgresOn } from "../storage.ts";

const ENTITIES = 100;
const READS = 1000;

type Hub = DatapodClient["rpc"]["hub"];
/** Makes the read with this number, and gives the entities that it returned. */
type Read = (hub: Hub, token: string, count: number) => Promise<{ id: string }[]>;

const range = async (hub: Hub, token: string, offset: number): Promise<{ id: string }[]> =>
  (await hub.requestData.query({ token, scope: ["notes"], filters: { offset, limit: ENTITIES } })).data.notes ?? [];

const random = seeded(ENTITIES);
const WORDS = ["alder", "birch", "cedar", "elm", "fir", "hazel", "larch", "maple", "oak", "pine", "rowan", "yew"];
/** Each of the first hundred notes has every word, some more often than others, so each query ranks them differently. */
const textOf = (place: number): string =>
  place < ENTITIES ? WORDS.map((word) => `${word} `.repeat(1 + random() * 9)).join("") : "A line of text.";
const searched: Read = async (hub, token) => {
  const query = Array.from({ length: 3 }, () => pick(WORDS, random)).join(" ");
  return (await hub.search.query({ token, query, limit: ENTITIES })).entities;
};

const CASES: [name: string, read: Read, readsForEachToken: number][] = [
  ["The same", (hub, token) => range(hub, token, 0), READS],
  ["In another order each time", searched, READS],
  ["One replaced each time", range, READS],
  ["The same, with a new token each time", (hub, token) => range(hub, token, 0), 1],
];

async function measure(stage: Stage, variables: Variables): Promise<string[]> {
  const key = await addOwner(variables, "owner");
  let server = await stage.serve(variables);
  const { rpc } = createClient({ url: server.url, apiKey: key });
  const scope = ["notes" as const, "content" as const];
  const service = await rpc.intelligenceRegistry.connect.mutate({ name: "bench", scopes: scope });
  for (let place = 0; place < ENTITIES + READS; place++) {
    await rpc.entities.create.mutate({ type: "note", title: `Note ${place}`, content: textOf(place) });
  }
  await server.stop();
  const growth: string[] = [];
  for (const [name, read, readsForEachToken] of CASES) {
    const before = await databaseBytes(variables);
    server = await stage.serve(variables);
    const { hub } = createClient({ url: server.url, apiKey: service.key.key }).rpc;
    let [token, requestId] = ["", ""];
    let entities: { id: string }[] = [];
    for (let count = 0; count < READS; count++) {
      if (count % readsForEachToken === 0) {
        ({ token, requestId } = await hub.generateAccessToken.mutate({ requestId: randomUUID(), scope }));
      }
      entities = await read(hub, token, count);
      if (entities.length !== ENTITIES) throw new Error(`${name}: a read gave ${entities.length} entities.`);
    }
    const { audit } = createClient({ url: server.url, apiKey: key }).rpc;
    const [latest] = (await audit.list.query({ entityId: entities[0]?.id, limit: 1 })).entries;
    if (latest?.requestId !== requestId) throw new Error(`${name}: the last read is not found by its entity.`);
    await server.stop();
    growth.push(figure(((await databaseBytes(variables)) - before) / READS / 1000));
  }
  return growth;
}

export async function audit(stage: Stage): Promise<void> {
  const sqlite = await measure(stage, { DATAPOD_DATA_DIR: stage.folder() });
  const postgres = await measure(stage, { DATAPOD_DATA_DIR: stage.folder(), ...(await postgresOn(stage)) });
  report(
    `Growth of the database for each of ${READS} reads of ${ENTITIES} entities`,
    CASES.map(([reads], at) => ({ reads, "SQLite, kB": sqlite[at] ?? "", "PostgreSQL, kB": postgres[at] ?? "" })),
  );
}
