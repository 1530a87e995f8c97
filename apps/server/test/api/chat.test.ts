import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { addReceiver, deliveryWith } from "../support/receiver.ts";

const action = { eventType: "task.creation.requested", data: { title: "Buy milk" } };

async function messagesIn(pod, threadId: string) {
  return (await pod.rpc.chat.listMessages.query({ threadId })).messages;
}

test("a service reads the thread, and its answer is stored there with its proposals, once despite a retry", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, "chat", async ({ body: { apiKey: token, threadId } }, n) => {
    const { messages } = await service.hub.getThreadContext.query({ token, threadId });
    if (n < 2) await service.hub.propose.mutate({ token, action });
    return n ? { body: { reply: `I read: ${messages.map(({ content }) => content).join(" / ")}` } } : { status: 500 };
  });
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Milk" });
  await deliveryWith(pod, { status: "delivered" });
  await pod.rpc.chat.sendMessage.mutate({ threadId, content: "Thanks" });
  await deliveryWith(pod, { status: "delivered" });

  const proposals = await pod.proposals.list();
  expect(proposals).toHaveLength(1);
  expect(await messagesIn(pod, threadId)).toMatchObject([
    { role: "user", content: "Milk", delivery: { status: "delivered" } },
    { role: "assistant", serviceId: "chat", content: "I read: Milk", proposalIds: [proposals[0].id] },
    { role: "user", content: "Thanks" },
    { role: "assistant", content: "I read: Milk / I read: Milk / Thanks", proposalIds: [] },
  ]);
  expect((await pod.rpc.chat.listThreads.query()).threads).toMatchObject([{ id: threadId, title: "Milk" }]);
  expect(await pod.differences()).toEqual([]);
});

test("a service that accepts a message and answers later leaves no blank answer meanwhile", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, "chat", () => ({ status: 202 }));
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Milk" });
  await deliveryWith(pod, { status: "delivered" });
  expect(await messagesIn(pod, threadId)).toHaveLength(1);

  const { apiKey: token, requestId: correlationId } = service.calls[0].body;
  const { proposalId } = await service.hub.propose.mutate({ token, action });
  expect((await messagesIn(pod, threadId))[1]).toMatchObject({ content: "", proposalIds: [proposalId] });
  const analysis = { title: "Answer", content: "Noted." };
  const insight = { version: "1.0", type: "analysis", correlationId, analysis, confidence: 1, reasoning: "Asked." };
  await service.hub.submitInsight.mutate({ token, insight });
  expect((await messagesIn(pod, threadId)).slice(1)).toMatchObject([{ content: "Noted.", proposalIds: [proposalId] }]);
});

test("several proposals that arrive after the reply show in the thread", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, "chat", () => ({ status: 202 }));
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Milk" });
  await deliveryWith(pod, { status: "delivered" });
  const token = service.calls[0].body.apiKey;
  const { proposals } = await service.hub.proposeMany.mutate({ token, actions: [action, action] });
  const proposalIds = proposals.map(({ proposalId }) => proposalId);
  expect((await messagesIn(pod, threadId)).slice(1)).toMatchObject([{ content: "", proposalIds }]);
});

test("proposals with no text make an answer, and text that cannot be stored is explained", async () => {
  const pod = await startPod();
  const service = await addReceiver(pod, "chat", async ({ body }) => {
    await service.hub.propose.mutate({ token: body.apiKey, action });
    return { body: { reply: "a\0b" } };
  });
  const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Milk" });
  await deliveryWith(pod, { status: "delivered" });
  expect(await messagesIn(pod, threadId)).toMatchObject([
    { delivery: { lastError: expect.stringContaining("reply: must not hold a NUL") } },
    { content: "", proposalIds: [expect.any(String)] },
  ]);
});

test("a message with no service waits in its thread, which no other user can see or add to", async () => {
  const pod = await startPod();
  const { threadId, status } = await pod.rpc.chat.sendMessage.mutate({ content: "Anyone?" });
  expect(status).toBe("unrouted");
  expect(await messagesIn(pod, threadId)).toMatchObject([{ content: "Anyone?", delivery: { status: "unrouted" } }]);
  const stranger = await pod.addOwner("stranger");
  expect((await refusal(messagesIn(stranger, threadId))).code).toBe("NOT_FOUND");
  expect((await refusal(stranger.rpc.chat.sendMessage.mutate({ threadId, content: "Hi" }))).code).toBe("NOT_FOUND");
});
