import { HubError, HubProtocolClient, verifyCall } from "@datapod/hub-protocol";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Logger } from "pino";
import { answerChat } from "./agents/chat.ts";
import { embedTexts } from "./agents/embedding.ts";
import { analyzeInboxItem } from "./agents/inbox.ts";
import { summarizeDocument } from "./agents/summary.ts";
import type { Call } from "./job.ts";
import type { Embedder, Model } from "./model.ts";
import { Thinker } from "./thinker.ts";

/** What the service offers. Each gives the JSON of its reply to the pod. */
type Capabilities = Map<string, (call: Call) => Promise<object>>;

/** A pod sends all its text to a service that offers `embedding`, so that is offered only with a model for it. */
export function capabilitiesWith(embedder: Embedder | undefined): Capabilities {
  const capabilities: Capabilities = new Map<string, (call: Call) => Promise<object>>([
    ["chat", answerChat],
    ["lifefeed-analysis", analyzeInboxItem],
    ["document-summary", summarizeDocument],
  ]);
  return embedder ? capabilities.set("embedding", (call) => embedTexts(embedder, call)) : capabilities;
}

interface Wiring {
  podUrl: string;
  signingSecret: Promise<string>;
  capabilities: Capabilities;
  model: Model | undefined;
  log: Logger;
  now(): Date;
}

/** A little over the pod's own limit on a request body, which bounds what it can pass on. */
const MAX_BYTES = 11 * 1024 * 1024;

/** The log holds ids and codes. An error's message may quote the owner's data, so only the pod is told it. */
export function createApp({ podUrl, signingSecret, capabilities, model, log, now }: Wiring): Hono {
  return new Hono()
    .get("/health", (c) => c.json({ status: "ok" }))
    .post("*", bodyLimit({ maxSize: MAX_BYTES, onError: (c) => c.json({ error: "Too large." }, 413) }), async (c) => {
      const body = await verifyCall(c.req.raw, await signingSecret);
      const ids = { requestId: body.requestId, capability: body.capability };
      log.info(ids, "called");
      const answer = capabilities.get(body.capability);
      if (!answer) return c.json({ error: `This service does not offer "${body.capability}".` }, 400);
      const hub = new HubProtocolClient(podUrl, body.apiKey);
      const onModelFailure = (failure: string): void => log.warn({ ...ids, failure }, "model failed");
      const thinker = new Thinker(model, onModelFailure);
      return c.json(await answer({ body, hub, thinker, receivedAt: now(), onModelFailure }));
    })
    .onError((error, c) => {
      const known = error instanceof HubError ? error : undefined;
      log.error({ webhookId: c.req.header("webhook-id"), fault: known?.code ?? error.name }, "call failed");
      const status = known?.status && known.status >= 400 && known.status < 500 ? known.status : 500;
      return Response.json({ error: known?.message ?? "The service met a fault of its own." }, { status });
    });
}
