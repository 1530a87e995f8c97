import type { TestPod } from "../../support/pod.ts";
import { type Answer, startReceiver } from "../../support/receiver.ts";

/** Registers a service that offers every capability the console knows of. */
export async function addAssistant(pod: TestPod, answer: Answer) {
  return pod.addService(["entities", "relations", "documents", "inbox", "conversations"], {
    name: "Assistant",
    description: "Reads your mail for dates and tasks, summarizes notes, and answers questions.",
    capabilities: ["chat", "document-summary", "lifefeed-analysis"],
    webhookUrl: (await startReceiver(answer)).url,
  });
}
