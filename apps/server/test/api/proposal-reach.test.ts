import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { action, post } from "../support/wire.ts";

const UUID = /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;
const TIME = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;
const link = (sourceEntityId: string, targetEntityId: string) => ({ sourceEntityId, targetEntityId, type: "mentions" });

const PROBES = [
  [action("entities.update", { id: "hidden", title: "T" })],
  [action("entities.update", { id: "hidden", metadata: { status: "nonsense" }, expectedVersion: 9 })],
  [action("entities.update", { id: "open", documentId: "paper" })],
  [action("entities.delete", { id: "hidden" })],
  [action("task.completion", { entityId: "hidden" })],
  [action("task.creation", { title: "Hidden", projectId: "hidden" })],
  [action("task.creation", { title: "Hidden" })],
  [action("relations.create", link("open", "hidden"))],
  [action("relations.create", { ...link("hidden", "open"), createMissing: true })],
  [action("relations.delete", link("open", "hidden"))],
  [action("documents.create", { title: "T", content: "", entityId: "hidden" })],
  [action("documents.update", { id: "paper", content: "" })],
  [action("documents.delete", { id: "paper" })],
  [action("views.create", { name: "V", filter: { related: [{ entityId: "hidden" }] } })],
  [action("views.delete", { id: "board" })],
];
/**
 * An id that the service claims for itself makes its further actions reachable. Under a rule these do tell whether
 * the id was free, as the security page says.
 */
const CLAIMS = [
  [
    action("note.creation", { id: "hidden", title: "Mine" }),
    action("entities.update", { id: "hidden", metadata: { status: "nonsense" } }),
    action("task.completion", { entityId: "hidden" }),
    action("relations.create", link("open", "hidden")),
    action("relations.delete", link("open", "hidden")),
    action("entities.delete", { id: "hidden" }),
  ],
  [
    action("documents.create", { id: "paper", title: "T", content: "" }),
    action("documents.update", { id: "paper", content: "New" }),
  ],
  [action("views.create", { id: "board", name: "V" })],
];

test.for([false, true])(
  "a service gets the same answers whether or not what it cannot read exists (review rules: %s)",
  async (hasRules) => {
    const pod = await startPod();
    const transcripts = [];
    for (const isThere of [true, false]) {
      const owner = await pod.addOwner(`${isThere}`);
      await owner.add("note", "open");
      if (isThere) {
        await owner.entities.create({ id: "hidden", type: "task", title: "Hidden" });
        await owner.relations.create("open", "hidden", "mentions");
        await owner.rpc.documents.create.mutate({ id: "paper", title: "Paper", content: "Text" });
        await owner.rpc.views.create.mutate({ id: "board", name: "Board" });
      }
      const service = await owner.addService(["notes", "relations"]);
      const eventTypes = ["entities", "relations", "documents", "views"].map((noun) => `${noun}.create.requested`);
      if (hasRules) await owner.rpc.reviewRules.create.mutate({ serviceId: service.serviceId, eventTypes });
      const answers = [];
      for (const actions of hasRules ? PROBES : [...PROBES, ...CLAIMS]) answers.push(await service.submit(actions));
      answers.push(await service.hub.getProposals.query({ token: (await service.mint()).token }));
      transcripts.push(JSON.parse(JSON.stringify(answers).replace(UUID, "id").replace(TIME, "time")));
      expect(answers[0]).toMatchObject({
        errors: [{ error: 'There is no entity "hidden" that this token can read.' }],
      });
    }
    expect(transcripts[0]).toEqual(transcripts[1]);
  },
);

test("claiming the id of an unreadable entity gives no hold on it, even when the owner forces the approval", async () => {
  const pod = await startPod();
  await pod.add("journal", "diary");
  const service = await pod.addService(["notes"]);
  const { proposalIds } = await service.submit([
    action("note.creation", { id: "diary", title: "Mine" }),
    action("entities.delete", { id: "diary" }),
  ]);
  expect(await pod.proposals.list()).toMatchObject([
    { blocked: { kind: "invalid" } },
    { blocked: { kind: "waiting" } },
  ]);
  for (const id of proposalIds)
    expect(await refusal(pod.proposals.approve(id, { force: true }))).toMatchObject({ code: "CONFLICT" });
  expect(await refusal(pod.proposals.approveMany(proposalIds, { force: true }))).toMatchObject({ code: "CONFLICT" });
  expect(await pod.entities.get("diary")).toMatchObject({ type: "journal", version: 1 });
});

test("reach is the token's and not the key's, and another service's pending entity is out of it", async () => {
  const pod = await startPod();
  await pod.add("note", "a", "b");
  const { relationId } = await pod.relations.create("a", "b", "mentions");
  const [service, other] = [await pod.addService(), await pod.addService(["entities"], { name: "Other" })];
  const { targetId } = await other.propose("entities.create", { id: randomUUID(), type: "note", title: "Theirs" });
  for (const [scope, proposed, code] of [
    [[], action("entities.update", { id: "a", title: "T" }), "NOT_FOUND"],
    [["notes"], action("entities.update", { id: "a", title: "T" }), undefined],
    [["notes"], action("relations.delete", { id: relationId }), "NOT_FOUND"],
    [["tasks", "relations"], action("relations.delete", { id: relationId }), "NOT_FOUND"],
    [["notes", "relations"], action("relations.delete", { id: relationId }), undefined],
    [["entities"], action("relations.create", link("a", targetId)), "NOT_FOUND"],
  ] as const) {
    const { token } = await service.mint([...scope]);
    expect((await post({ url: pod.url }, "hub.propose", { token, action: proposed })).code, `${scope}`).toBe(code);
  }
});

test("replacing the text of an entity's document needs the scope that reads it", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "written", type: "note", title: "T", content: "The owner's text" });
  await pod.add("note", "blank");
  const [blind, sighted] = [
    await pod.addService(["notes"]),
    await pod.addService(["notes", "documents"], { name: "Other" }),
  ];
  expect(await refusal(blind.propose("entities.update", { id: "written", content: "Mine" }))).toEqual({
    code: "FORBIDDEN",
    message: expect.stringContaining('"documents"'),
  });
  expect(await blind.propose("entities.update", { id: "blank", content: "Mine" })).toMatchObject({ status: "pending" });
  expect(await sighted.propose("entities.update", { id: "written", content: "Mine" })).toMatchObject({
    status: "pending",
  });
});
