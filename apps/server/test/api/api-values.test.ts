import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { addReceiver } from "../support/receiver.ts";
import { bearer, idsOf, replyOf } from "../support/wire.ts";

/** JSON that JavaScript cannot write, and what the pod keeps of it. */
const SENT = String.raw`{"post":7312345678901234567,"seen":[{"at":-9007199254740993}],"safe":9007199254740991,
  "round":100000000000000000000,"float":0.30000000000000004,"large":6.02e23,"said":"a \"8312345678901234567\" \\"}`.replace(
  "\n",
  "",
);
const KEPT = {
  post: "7312345678901234567",
  seen: [{ at: "-9007199254740993" }],
  safe: Number.MAX_SAFE_INTEGER,
  round: 1e20,
  float: 0.1 + 0.2,
  large: 6.02e23,
  said: 'a "8312345678901234567" \\',
};

/** The value as JSON, with `SENT` in place of each "$". */
function withNumbers(value: object) {
  return JSON.stringify(value).replaceAll('"$"', SENT);
}

function send(url: string, key: string, body: string, headers = {}) {
  return fetch(url, {
    method: "POST",
    body,
    headers: { "content-type": "application/json", ...bearer(key), ...headers },
  });
}

test("a whole number that would be rounded is kept as text, by whichever way it comes", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  const { token } = await service.mint();
  const entity = (id: string) => ({ id, type: "note", title: id, metadata: "$" });
  const creation = (id: string) => ({ eventType: "entities.create.requested", data: entity(id) });
  const toolCall = (input: object) => ({
    jsonrpc: "2.0",
    id: 1,
    method: "tools/call",
    params: { name: "propose_changes", arguments: { confidence: 1, reasoning: "R", ...input } },
  });
  const requests: [path: string, key: string, body: object, headers?: object][] = [
    ["/trpc/entities.create", pod.key, entity("plain")],
    ["/trpc/entities.create?batch=1", pod.key, { 0: entity("batch") }],
    ["/trpc/entities.create?batch=1", pod.key, { 0: entity("stream") }, { "trpc-accept": "application/jsonl" }],
    ["/trpc/hub.propose", "", { token, action: creation("proposal") }],
    ["/mcp", service.key, toolCall({ actions: [creation("mcp")] })],
    ["/mcp", service.key, toolCall({ actions: withNumbers([creation("mcp-text")]) })],
    ["/trpc/preferences.update", pod.key, { preferences: "$" }],
    ["/webhooks/inbox", pod.key, { provider: "feed", externalId: "1", title: "Post", data: "$" }],
  ];
  for (const [path, key, body, headers] of requests)
    await (await send(pod.url + path, key, withNumbers(body), headers)).text();
  await pod.request("/import?name=notes.csv", {
    method: "POST",
    body: `id,type,title,metadata\ntable,note,table,"${SENT.replaceAll('"', '""')}"\n`,
  });
  await pod.rpc.proposals.approveMany.mutate({ proposalIds: idsOf(await pod.proposals.list()) });

  const ids = ["plain", "batch", "stream", "table", "proposal", "mcp", "mcp-text"];
  expect((await pod.entities.list()).map(({ id, metadata }) => [id, metadata])).toEqual(ids.map((id) => [id, KEPT]));
  expect((await pod.rpc.preferences.get.query()).preferences).toEqual(KEPT);
  expect((await pod.rpc.inbox.list.query()).items[0].data).toEqual(KEPT);

  const matching = async (digits: string) => {
    const view = `{"filter":{"where":[{"field":"metadata.post","op":"eq","value":${digits}}]}}`;
    return idsOf((await replyOf(send(`${pod.url}/trpc/views.run`, pod.key, view))).data.entities);
  };
  expect([(await matching(KEPT.post)).length, await matching("7312345678901234568")]).toEqual([ids.length, []]);
});

test("a long whole number in a service's answer is kept as text", async () => {
  const pod = await startPod();
  await addReceiver(pod, "lookup", () => ({ body: withNumbers({ output: "$" }) }));
  const { output } = await pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "lookup" });
  expect(JSON.stringify(output)).toContain(JSON.stringify(KEPT));
});

test("a time in metadata or in a view's condition is a time, however a database or a program wrote it", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  const noons = [
    "2032-08-14 12:00:00",
    "2032-08-14 12:00",
    "2032-08-14 14:00:00.000000+02",
    "2032-08-14 07:00:00 -0500",
    "2032-08-14 12:00:00 UTC",
    "2032-08-14T14:00:00+0200",
    "2032-08-14 12:00:00 +0000 UTC",
    "2032-08-14t12:00:00z",
  ];
  await pod.entities.create({ id: "dawn", type: "reading", title: "Dawn", metadata: { taken: "2032-08-14 05:00:00" } });
  for (const [at, taken] of noons.entries()) {
    const reading = { id: `n${at}`, type: "reading", title: "Noon", metadata: { taken } };
    if (at % 2) await pod.entities.create(reading);
    else await pod.proposals.approve((await service.propose("entities.create", reading)).proposalId);
  }
  const where = async (op: "gt" | "lt" | "eq", value: string) =>
    idsOf(
      (await pod.rpc.views.run.query({ filter: { where: [{ field: "metadata.taken", op, value }] } })).entities,
    ).sort();
  const all = noons.map((_, at) => `n${at}`);
  expect(await where("gt", "2032-08-14T11:00:00Z")).toEqual(all);
  for (const noon of noons) expect([await where("eq", noon), await where("lt", noon)], noon).toEqual([all, ["dawn"]]);
});
