// Run in an outside project, against an installed pod: node main-job.js URL KEY
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { createClient } from "@datapod/client";
import { hubSchemas } from "@datapod/hub-protocol";

const [url, apiKey] = process.argv.slice(2);
const pod = createClient({ url, apiKey });
await pod.entities.create({ id: "budget", type: "note", title: "Budget", content: "At most 900 euros." });
const { serviceId } = await pod.rpc.intelligenceRegistry.register.mutate({ name: "Planner", capabilities: [] });
const { key } = await pod.rpc.apiKeys.create.mutate({
  name: "Planner",
  serviceId,
  scopes: ["notes", "write:proposals"],
});

const { hub } = createClient({ url, apiKey: key }).rpc;
const { token, requestId } = await hub.generateAccessToken.mutate({ requestId: randomUUID(), scope: ["notes"] });
const { data } = hubSchemas.requestData.output.parse(await hub.requestData.query({ token, scope: ["notes"] }));
assert.deepEqual(
  data.notes.map(({ id }) => id),
  ["budget"],
);
const actions = [{ eventType: "task.creation.requested", data: { id: "flights", title: "Book flights" } }];
const { proposalIds } = await hub.submitInsight.mutate({
  token,
  insight: {
    version: "1.0",
    type: "action_plan",
    correlationId: requestId,
    actions,
    confidence: 0.8,
    reasoning: "May is free.",
  },
});

assert.equal(await pod.entities.exists("flights"), false);
await pod.proposals.approveMany(proposalIds);
assert.equal((await pod.entities.search("flights"))[0].createdBy.id, serviceId);
