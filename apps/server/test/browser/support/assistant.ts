import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { PodCall } from "@datapod/hub-protocol";
import { onTestFinished } from "vitest";
import type { TestPod } from "../../support/pod.ts";

/** Registers a service on loopback that answers every call with what `answer` gives, or refuses it if that throws. */
export async function addAssistant(pod: TestPod, answer: (call: PodCall) => unknown) {
  const server = createServer(async (request, response) => {
    try {
      const body = JSON.stringify(await answer((await json(request)) as PodCall));
      response.setHeader("content-type", "application/json").end(body);
    } catch {
      response.writeHead(400).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return pod.addService(["entities", "relations", "documents", "inbox", "conversations"], {
    name: "Assistant",
    description: "Reads your mail for dates and tasks, summarizes notes, and answers questions.",
    capabilities: ["chat", "document-summary", "lifefeed-analysis"],
    webhookUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
  });
}
