import { setTimeout as sleep } from "node:timers/promises";
import type { DatapodClient, Proposal } from "@datapod/client";
import { HubError, HubProtocolClient } from "@datapod/hub-protocol";

const PATIENCE_MS = 120_000;
let steps = 0;

export function step(title: string, lines: string[]): void {
  console.log(`\n${++steps}. ${title}\n${lines.join("\n").trim().replace(/^/gm, "   ")}`);
}

/** Walks the main job: a message, the service's proposals, their approval and the audit. */
export async function tour(url: string, owner: DatapodClient, message: string): Promise<void> {
  const { threadId } = await owner.rpc.chat.sendMessage.mutate({ content: message });
  step("The owner writes in the chat", [message]);
  step("The service reads with a five-minute token, and answers", [await answerIn(owner, threadId)]);

  const pending = await owner.proposals.list({ order: "oldest" });
  const [insight] = (await owner.rpc.insights.list.query({})).insights;
  step(`Its proposals wait for review: ${pending.length}`, [
    ...(await Promise.all(pending.map((proposal) => describe(owner, proposal, pending)))),
    `Confidence ${insight?.confidence}. ${insight?.reasoning}`,
  ]);

  if (pending.length > 0) {
    const before = (await owner.entities.list()).length;
    const approved = await owner.proposals.approveMany(pending.map(({ id }) => id));
    const after = (await owner.entities.list()).length;
    step("The owner approves, and only now does the graph change", [
      `Proposals applied: ${approved.length}. Entities: ${before} before, ${after} after.`,
    ]);
  }

  await visitAsAnotherService(url, owner);
  const entries = await owner.audit.list({ order: "oldest" });
  step(
    "The audit shows all that the services did",
    entries.map(({ serviceId, action, operation, entityIds }) =>
      [
        serviceId?.padEnd(21),
        action.padEnd(11),
        operation.padEnd(27),
        entityIds.length ? `entities: ${entityIds.length}` : "",
      ]
        .join("")
        .trimEnd(),
    ),
  );
}

async function answerIn({ rpc }: DatapodClient, threadId: string): Promise<string> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(50)) {
    const [question, answer] = (await rpc.chat.listMessages.query({ threadId })).messages;
    if (answer && question?.delivery?.status === "delivered") return answer.content;
    if (question?.delivery?.lastError) throw new Error(question.delivery.lastError);
  }
  throw new Error("The service did not answer.");
}

async function describe(owner: DatapodClient, proposal: Proposal, others: Proposal[]): Promise<string> {
  const { request, targetType, targetId } = proposal;
  const titleOf = async (id: unknown): Promise<unknown> =>
    others.find((other) => other.targetId === id)?.request.title ?? (await owner.entities.get(String(id))).title;
  if (targetType === "relation") {
    return `link "${await titleOf(request.sourceEntityId)}" ${request.type} "${await titleOf(request.targetEntityId)}"`;
  }
  return `${request.type ? `new ${request.type}` : "change"} "${await titleOf(targetId)}" ${JSON.stringify(request.metadata)}`;
}

async function visitAsAnotherService(url: string, { rpc }: DatapodClient): Promise<void> {
  const { key } = await rpc.intelligenceRegistry.connect.mutate({ name: "Calendar viewer", scopes: ["calendar"] });
  const hub = new HubProtocolClient(url, key.key);
  const events = await hub.queryEntities({ type: "event" });
  const notes = await hub.queryEntities({ type: "note" }).then(
    ({ length }) => `${length} found`,
    (error: unknown) => (error instanceof HubError ? `${error.code}. ${error.message}` : Promise.reject(error)),
  );
  step('A second service, given only the scope "calendar", asks for events and for notes', [
    `Events: ${events.length} found, the newest "${events.at(-1)?.title}".`,
    `Notes: ${notes}`,
  ]);
}
