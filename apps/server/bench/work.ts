import { randomUUID } from "node:crypto";
import { createClient } from "@datapod/client";
import { pick, seeded, withAboutTenRelations } from "./graph.ts";
import { type Call, forSeconds, load, post, query, type Sample, type Work } from "./load.ts";
import type { BenchPod } from "./stage.ts";

const CONNECTIONS = 32;
export const AN_ID = '"id":"';

export const NO_OP: Call = { path: "/trpc/noop", expect: "null" };

export function loadFor(seconds: number, work: Work, connections = CONNECTIONS): () => Promise<Sample> {
  return () => load(work, connections, forSeconds(seconds));
}

/** A service whose proposals of relations need no review. */
export async function addService({ client }: BenchPod): Promise<string> {
  const { service, key } = await client.rpc.intelligenceRegistry.connect.mutate({
    name: "bench",
    scopes: ["entities", "relations", "write:proposals"],
  });
  await client.rpc.reviewRules.create.mutate({
    serviceId: service.serviceId,
    eventTypes: ["relations.create.requested"],
  });
  return key.key;
}

export function mint(url: string, apiKey: string): Promise<{ token: string; requestId: string }> {
  return createClient({ url, apiKey }).rpc.hub.generateAccessToken.mutate({
    requestId: randomUUID(),
    scope: ["entities"],
  });
}

/** The calls that are timed, on random entities of the pod's graph. */
export async function workOn(pod: BenchPod, urls = [pod.url]) {
  const random = seeded(1);
  const typical = withAboutTenRelations(pod.graph);
  const isTypical = new Set(typical);
  // Writes keep away from the entities that are read, so that those keep about ten relations.
  const others = pod.graph.entities.map(({ id }) => id).filter((id) => !isTypical.has(id));
  const serviceKey = await addService(pod);
  const made = new Set<string>();
  const run = randomUUID().slice(0, 8);
  let token = "";

  const get = (): Call => query("relations.get", { entityId: pick(typical, random) }, AN_ID);
  const create = (): Call => {
    const link = { sourceEntityId: pick(others, random), targetEntityId: pick(others, random), type: `bench_${run}` };
    const key = `${link.sourceEntityId} ${link.targetEntityId}`;
    if (made.has(key)) return create();
    made.add(key);
    return post("relations.create", link, '"created":true');
  };
  const requestData = (): Call =>
    post("hub.requestData", { token, scope: ["entities"], filters: { limit: 20 } }, '"recordCount":20');
  const search = (): Call =>
    query("entities.search", { query: pick(pod.graph.entities, random).title.split(" ")[0], limit: 20 }, AN_ID);
  const traverse = (): Call => query("relations.traverse", { entityId: pick(typical, random), depth: 3 }, AN_ID);
  const entity = (): Call => query("entities.get", { id: pick(typical, random) }, AN_ID);
  const newEntity = (): Call => post("entities.create", { type: "task", title: `Task ${random()}` }, AN_ID);
  const mix = [get, get, get, get, entity, search, requestData, create, create, newEntity];
  const mixed = (): Call => pick(mix, random)();

  const calls = { get, create, requestData, search, traverse, mixed };
  /** A round of one kind of call. Each has a new token, since a token lasts five minutes. */
  return (name: keyof typeof calls, seconds: number, connections?: number) => async (): Promise<Sample> => {
    ({ token } = await mint(pod.url, serviceKey));
    return loadFor(seconds, { urls, key: pod.key, next: calls[name] }, connections)();
  };
}

export const MAIN_CALLS = [
  ["get", "`relations.get`"],
  ["requestData", "`hub.requestData`"],
  ["create", "`relations.create`"],
] as const;
