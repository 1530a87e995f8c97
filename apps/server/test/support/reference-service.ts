import { startService } from "@datapod/intelligence";
import { expect, onTestFinished } from "vitest";
import { startPod } from "./pod.ts";

/** The service's clock stands on this Wednesday. */
const TODAY = new Date("2031-01-15T09:00:00Z");
const EVERY_SCOPE = ["preferences", "entities", "relations", "documents", "conversations", "inbox"];

/** A pod with the reference service beside it, which has registered itself with a key that holds these scopes. */
export async function startWithService({ scopes = EVERY_SCOPE, variables = {}, overrides = {} } = {}) {
  const pod = await startPod();
  const { key } = await pod.rpc.apiKeys.create.mutate({ name: "Service", scopes: [...scopes, "write:registry"] });
  const log: string[] = [];
  async function start() {
    const service = await startService(
      { DATAPOD_URL: pod.url, DATAPOD_API_KEY: key, INTELLIGENCE_PORT: "0", ...variables },
      { now: () => TODAY, logTo: { write: (line) => log.push(line) }, ...overrides },
    );
    onTestFinished(service.stop);
    return service;
  }

  /** Sends a chat message, and gives the answer with its proposals and the insight's reasoning. */
  async function say(content: string) {
    const { threadId, deliveryId } = await pod.rpc.chat.sendMessage.mutate({ content });
    const read = async () => (await pod.rpc.chat.listMessages.query({ threadId })).messages;
    await expect.poll(async () => (await read())[0].delivery).toEqual({ status: "delivered", lastError: null });
    const { content: text, proposalIds } = (await read())[1];
    const proposals = await Promise.all(proposalIds.map(async (id) => (await pod.proposals.get(id)).proposal));
    const [{ reasoning }] = (await pod.rpc.insights.list.query({ limit: 1 })).insights;
    return { text, proposalIds, requests: proposals.map(({ request }) => request), reasoning, deliveryId };
  }

  /** Puts an item in the inbox, and gives its analysis. */
  async function receive(title: string, data: object) {
    const { itemId } = await pod.rpc.inbox.receive.mutate({ provider: "mail", externalId: title, title, data });
    const read = async () => (await pod.rpc.inbox.list.query({})).items.find(({ id }) => id === itemId);
    await expect.poll(async () => (await read()).status).toBe("analyzed");
    return (await read()).analysis;
  }

  async function summarize(input: object) {
    return (await pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "document-summary", input })).output;
  }
  return { pod, service: await start(), start, log, say, receive, summarize };
}
