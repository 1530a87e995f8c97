import { expect, test } from "vitest";
import { datapod, serve } from "../support/command.ts";
import { ownerAt, refusal, serviceAt } from "../support/owner.ts";
import { addReceiver, deliveriesOf, receiveMail } from "../support/receiver.ts";
import { newStorage } from "../support/storage.ts";

const ROUNDS = Array.from({ length: 15 }, (_, round) => round);

/** Two processes on one empty database, and the owner's client for each. */
async function startTwo(variables = {}) {
  const storage = await newStorage();
  const servers = await Promise.all([serve(storage, variables), serve(storage, variables)]);
  const key = servers.map((server) => server.key).join("");
  return { storage, servers, both: servers.map(({ url }) => ownerAt(url, key)) };
}

async function outcomes(calls: Promise<unknown>[]) {
  return (await Promise.allSettled(calls)).map((result) => result.reason?.data.code ?? "ok").sort();
}

test("a token minted on one server works on the other, and stops on both when its key is revoked", async () => {
  const { both } = await startTwo();
  await both[0].add("note", "n");
  const service = await both[0].addService(["notes"]);
  const { token } = await service.mint();
  const read = ({ rpc }) => rpc.hub.requestData.query({ token, scope: ["notes"] });
  for (const pod of both) expect((await read(pod)).data.notes).toMatchObject([{ id: "n" }]);
  await both[1].rpc.apiKeys.revoke.mutate({ id: service.keyId });
  for (const pod of both) expect((await refusal(read(pod))).code).toBe("UNAUTHORIZED");
});

test("races between two servers apply each change once, and leave the log gapless and true", async () => {
  const { both, storage } = await startTwo({ DATAPOD_PUBLIC_URL: "https://pod.example" });
  const { key, serviceId, mint } = await both[0].addService();
  for (const round of ROUNDS) {
    const { token, requestId: correlationId } = await mint();
    const actions = ["a", "b"].map((id) => ({
      eventType: "task.creation.requested",
      data: { id: id + round, title: id },
    }));
    const insight = { version: "1.0", type: "action_plan", correlationId, actions, confidence: 1, reasoning: "Asked." };
    const replies = await Promise.all(both.map(({ rpc }) => rpc.hub.submitInsight.mutate({ token, insight })));
    expect(replies[1]).toEqual(replies[0]);
    expect(await both[1].proposals.list()).toHaveLength(2);

    for (const proposalId of replies[0].proposalIds) {
      const approvals = both.map(({ rpc }) => rpc.proposals.approve.mutate({ proposalId }));
      expect(await outcomes(approvals)).toEqual(["CONFLICT", "ok"]);
    }
    const ends = [`a${round}`, `b${round}`];
    const halves = both.map((pod, side) => pod.relations.create(ends[side], ends[1 - side], "depends_on"));
    expect(await outcomes(halves)).toEqual(["CONFLICT", "ok"]);

    const request = { requestId: crypto.randomUUID(), scope: [] };
    const mints = both.map(({ url }) => serviceAt(url, key, serviceId).rpc.hub.generateAccessToken.mutate(request));
    expect(await outcomes(mints)).toEqual(["CONFLICT", "ok"]);
  }
  await Promise.all(ROUNDS.flatMap((round) => both.map((pod, side) => pod.add("note", `${side}-${round}`))));

  const events = await both[0].events.list();
  const count = (type: string) => events.filter(({ eventType }) => eventType === type).length;
  expect(events.map(({ seq }) => seq)).toEqual(events.map((_, index) => index + 1));
  expect(count("entities.create.validated")).toBe(4 * ROUNDS.length);
  expect(count("relations.create.validated")).toBe(ROUNDS.length);
  expect(await datapod(storage, ["verify"])).toMatchObject({ code: 0 });
});

test("each delivery is claimed by one server, and the other takes over the call of one that is killed", async () => {
  const { both, servers } = await startTwo();
  const service = await addReceiver(both[0], "lifefeed-analysis", ({ body }) =>
    body.item.externalId === "held" && callsFor(body.itemId).length === 1 ? new Promise(() => {}) : {},
  );
  const callsFor = (itemId: string) => service.calls.filter(({ body }) => body.itemId === itemId);
  const unfinished = (pod) => async () => (await deliveriesOf(pod)).filter(({ status }) => status !== "delivered");
  const itemIds = await Promise.all(Array.from({ length: 80 }, (_, n) => receiveMail(both[n % 2], `${n}`)));
  for (const index of itemIds.keys()) await service.call(index);
  await expect.poll(unfinished(both[0])).toEqual([]);
  expect(service.calls.map(({ body }) => body.itemId).sort()).toEqual(itemIds.sort());

  const held = await receiveMail(both[0], "held");
  const { body } = await service.call(80);
  const sender = servers.findIndex(({ url }) => url === body.dataPodUrl);
  await servers[sender].kill("SIGKILL");
  await expect.poll(unfinished(both[1 - sender])).toEqual([]);
  expect(callsFor(held).map(({ body }) => body.dataPodUrl)).toEqual([servers[sender].url, servers[1 - sender].url]);
});

test("a subscriber on one server hears what is written on the other", async () => {
  const { both } = await startTwo();
  const heard: string[] = [];
  const subscription = both[0].rpc.events.subscribe.subscribe(
    { lastEventId: "0" },
    { onData: ({ data }) => heard.push(data.subjectId) },
  );
  try {
    for (const id of ["first", "second"]) {
      await both[1].add("note", id);
      await expect.poll(() => heard).toContain(id);
    }
  } finally {
    subscription.unsubscribe();
  }
});
