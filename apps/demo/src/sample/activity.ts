import { setTimeout as sleep } from "node:timers/promises";
import type { DatapodClient } from "@datapod/client";
import { IDENTITY, startService } from "@datapod/intelligence";

const PATIENCE_MS = 60_000;

/** Makes the pod call the service, waits for the answer, and gives the proposals that came of it and still wait. */
async function proposalsFrom(owner: DatapodClient, call: () => Promise<unknown>): Promise<string[]> {
  const pending = async (): Promise<string[]> => (await owner.proposals.list()).map(({ id }) => id);
  const earlier = await pending();
  await call();
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(25)) {
    const { deliveries } = await owner.rpc.deliveries.list.query({});
    const open = deliveries.find(({ status }) => status !== "delivered");
    if (!open) return (await pending()).filter((id) => !earlier.includes(id));
    if (open.lastError) throw new Error(open.lastError);
  }
  throw new Error("The service did not answer.");
}

async function converse(owner: DatapodClient): Promise<void> {
  const { rpc } = owner;
  let threadId: string | undefined;
  const say = (content: string): Promise<string[]> =>
    proposalsFrom(owner, async () => {
      ({ threadId } = await rpc.chat.sendMessage.mutate({ threadId, content }));
    });

  await say("What is the garden's budget?");
  await owner.proposals.approveMany(await say("Remind me to call Marta tomorrow at 3"));
  const proposalIds = await say("Lunch with Tomas on Friday");
  await rpc.proposals.rejectMany.mutate({ proposalIds, reason: "Tomas is away that day." });
  await rpc.reviewRules.create.mutate({ serviceId: IDENTITY.serviceId, eventTypes: ["task.completion.requested"] });
  await say("Mark buy compost as done");

  await say("Move the passport task to next Friday");
  await say("Note: The timber yard closes at noon on Saturdays");
  await proposalsFrom(owner, () =>
    rpc.inbox.receive.mutate({
      provider: "mail",
      externalId: "sample-1",
      title: "About your roof garden",
      data: {
        from: "Noor Haddad <noor@example.com>",
        body: "The owners like the idea. Please send the drawing of the beds by Thursday.",
      },
    }),
  );
}

/**
 * Runs the reference service on the sample workspace for a moment, so that the chat, the inbox, the proposals and the
 * audit hold what it really did. It answers by its rules, whatever model is set, so nothing leaves the machine.
 */
export async function addSampleActivity(owner: DatapodClient, url: string, serviceKey: string): Promise<void> {
  const service = await startService({
    DATAPOD_URL: url,
    DATAPOD_API_KEY: serviceKey,
    INTELLIGENCE_PORT: "0",
    INTELLIGENCE_LOG_LEVEL: "warn",
  });
  await converse(owner).finally(service.stop);
}
