import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";

test("a service reads with a token and proposes, the owner approves, and the log and the audit show it all", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "budget", type: "note", title: "Budget", content: "At most 900 euros." });
  await pod.entities.create({ id: "diary", type: "journal", title: "Diary" });
  const planner = await pod.addService(["notes"]);

  const { token, requestId } = await planner.mint();
  const { data } = await planner.hub.requestData.query({ token, scope: ["notes"] });
  expect(data).toMatchObject({ notes: [{ id: "budget", title: "Budget", preview: "" }] });

  const actions = [
    {
      eventType: "task.creation.requested",
      data: { id: "flights", title: "Book flights", projectId: "trip", priority: "high" },
    },
    { eventType: "project.creation.requested", data: { id: "trip", title: "Lisbon trip" } },
    {
      eventType: "relations.create.requested",
      data: { sourceEntityId: "trip", targetEntityId: "budget", type: "mentions" },
    },
  ];
  const insight = {
    version: "1.0",
    type: "action_plan",
    correlationId: requestId,
    actions,
    confidence: 0.8,
    reasoning: "May is free.",
  } as const;
  const reply = await planner.hub.submitInsight.mutate({ token, insight });
  expect(reply).toMatchObject({ success: true, requestId, eventsCreated: 3 });
  expect(await pod.entities.exists("trip")).toBe(false);

  await pod.proposals.approveMany(reply.proposalIds);
  expect(await pod.entities.get("flights")).toMatchObject({
    metadata: { priority: "high" },
    createdBy: { type: "service", id: "planner", proposalId: reply.proposalIds[0] },
  });
  expect((await pod.relations.getRelated("trip")).map(({ id }) => id)).toEqual(["flights", "budget"]);
  expect((await pod.events.list({ subjectId: "trip" })).map(({ eventType }) => eventType)).toEqual([
    "project.creation.requested",
    "entities.create.validated",
  ]);
  expect(await pod.audit.list({ requestId, order: "oldest" })).toMatchObject([
    { action: "mint", serviceId: "planner" },
    { action: "read", entityIds: ["budget"] },
    { action: "submission", entityIds: ["flights", "trip"] },
  ]);
  expect(await pod.differences()).toEqual([]);
});
