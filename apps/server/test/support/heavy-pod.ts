import type { TestPod } from "./pod.ts";
import { action, insightOf } from "./wire.ts";

export const MEGABYTE = 1024 * 1024;
/** A quarter of a megabyte, in three-byte characters, which a count of characters would take for a third of that. */
export const BULK = "—".repeat(83_000);
/** As many records of that size as make a page and a quarter. */
export const COUNT = 42;

export function numbered(prefix: string, count = COUNT) {
  return Array.from({ length: count }, (_, at) => `${prefix}${String(at).padStart(3, "0")}`);
}

/** Large events in one folder, which `centre` mentions and which form a chain. */
export async function addHeavyEntities(pod: TestPod, count = COUNT) {
  const ids = numbered("e", count);
  await pod.add("person", "centre");
  for (const id of ids) {
    const metadata = { startTime: "2031-04-09T10:00:00Z", scan: BULK };
    await pod.entities.create({ id, type: "event", title: `Survey ${id}`, path: `Surveys/${id}.md`, metadata });
  }
  const relations = ids.flatMap((id, at) => [
    { sourceEntityId: "centre", targetEntityId: id, type: "mentions" },
    ...(at > 0 ? [{ sourceEntityId: ids[at - 1], targetEntityId: id, type: "precedes" }] : []),
  ]);
  await pod.rpc.relations.createMany.mutate({ relations });
  return ids;
}

export async function addHeavyItems(pod: TestPod, count = COUNT) {
  const ids: string[] = [];
  for (const externalId of numbered("m", count)) {
    const data = { from: "ferry@example.com", body: BULK };
    ids.push((await pod.rpc.inbox.receive.mutate({ provider: "mail", externalId, title: "Mail", data })).itemId);
  }
  return ids;
}

/** More than a page of each kind of record that can be large. */
export async function fillHeavily(pod: TestPod) {
  const entityIds = await addHeavyEntities(pod);
  const itemIds = await addHeavyItems(pod);
  const service = await pod.addService(["entities", "relations", "inbox", "conversations"]);
  const [messageIds, proposalIds, insightIds]: string[][] = [[], [], []];
  let threadId: string | undefined;
  for (const id of numbered("p")) {
    const sent = await pod.rpc.chat.sendMessage.mutate({ threadId, content: BULK });
    threadId = sent.threadId;
    messageIds.push(sent.messageId);
    const { token, requestId } = await service.mint();
    const creation = action("entities.create", { type: "note", title: id, metadata: { scan: BULK } });
    const insight = { ...insightOf(requestId, [creation]), analysis: { title: id, content: "C", sources: [BULK] } };
    const submitted = await service.hub.submitInsight.mutate({ token, insight });
    proposalIds.push(...submitted.proposalIds);
    insightIds.push(submitted.insightId);
  }
  return { service, entityIds, itemIds, threadId, messageIds, proposalIds, insightIds };
}
