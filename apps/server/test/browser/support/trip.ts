import { expect } from "vitest";
import type { TestPod } from "../../support/pod.ts";
import { addAssistant } from "./assistant.ts";

const PLAN = `## Budget

At most **900 euros** for two, flights included. See [[Packing list]].

| What | Euros |
|---|---|
| Flights | 320 |
| Guesthouse | 410 |

- [x] Ask for the days off
- [ ] Choose a neighbourhood

![Tram 28](https://example.com/tram.png)`;

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });
export const TRIP_MONTH = new Date().toISOString().slice(0, 7);
const day = (nth: number) => `${TRIP_MONTH}-${nth}`;

/** Fills a pod so that every page has something to show. Gives the addresses that hold an id of the pod's choosing. */
export async function planTrip(pod: TestPod) {
  const entities = [
    ["trip", "project", "Lisbon trip", {}],
    ["packing", "note", "Packing list", {}],
    ["flights", "task", "Book flights", { status: "todo", priority: "medium", dueDate: day(28) }],
    ["passport", "task", "Renew passport", { status: "in_progress", priority: "high", dueDate: day(21) }],
    ["leave", "task", "Ask for the days off", { status: "done", dueDate: day(10) }],
    ["plants", "task", "Find someone to water the plants", { status: "todo", priority: "low" }],
    ["fado", "event", "Fado evening", { startTime: `${day(27)}T20:00:00Z`, location: "Alfama" }],
  ] as const;
  for (const [id, type, title, metadata] of entities) await pod.entities.create({ id, type, title, metadata });
  await pod.entities.update("trip", {
    description: "Five days in May, by the river.",
    content: PLAN,
    metadata: { budget: 900 },
  });
  for (const id of ["passport", "leave", "plants", "fado"]) await pod.relations.create("trip", id, "parent_of");
  await pod.relations.create("packing", "trip", "mentions");
  await pod.relations.create("flights", "passport", "depends_on");
  for (const layout of ["list", "table", "board", "calendar", "graph"] as const) {
    await pod.rpc.views.create.mutate({
      id: layout,
      name: `Tasks as a ${layout}`,
      layout,
      filter: layout === "graph" ? {} : { types: ["task"] },
      columns: layout === "table" ? ["title", "metadata.status", "metadata.priority", "metadata.dueDate"] : [],
    });
  }

  const planner = await pod.addService(["entities", "relations"], { name: "Trip planner" });
  await planner.hub.requestData.query({ token: (await planner.mint()).token, scope: ["entities"] });
  const { proposalIds } = await planner.submit(
    [
      action("relations.create", { sourceEntityId: "flights", targetEntityId: "trip", type: "relates_to" }),
      action("entities.update", { id: "flights", metadata: { priority: "urgent", dueDate: day(22) } }),
      action("task.creation", { title: "Reserve a guesthouse in Alfama", projectId: "trip", dueDate: day(24) }),
    ],
    {
      confidence: 0.86,
      reasoning:
        "The trip has dates, but no flights or room yet. Your notes cap the budget at 900 euros, so booking early matters.",
    },
  );
  const assistant = await addAssistant(pod, () => ({
    body: {
      reply: "Two things are open:\n\n1. **Book flights**\n2. Renew your passport",
      analysis: { summary: "The passport is ready to be collected.", category: "admin", priority: "high" },
    },
  }));
  await assistant.submit([action("task.completion", { entityId: "passport" })], {
    confidence: 0.94,
    reasoning: "This morning's mail from the passport office says that it is ready.",
  });
  await pod.rpc.inbox.receive.mutate({
    provider: "mail",
    externalId: "1",
    title: "Your passport is ready",
    data: { from: "office@example.com" },
  });
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "What is left to do for Lisbon?" });
  await expect
    .poll(async () => (await pod.rpc.deliveries.list.query({ status: "delivered" })).deliveries)
    .toHaveLength(2);
  return { planner, assistant, proposal: `/proposal?id=${proposalIds[1]}`, thread: `/chat?thread=${threadId}` };
}
