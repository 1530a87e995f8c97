import { z } from "zod";
import { anyObject, filledText, jsonObject, name } from "./values.ts";

/**
 * The bodies that pass between a pod and a service outside tRPC.
 *
 * @example
 * const { dataPodUrl, apiKey, threadId } = webhookSchemas.call.body.parse(await request.json());
 */
export const webhookSchemas = {
  /** The pod's call to a service's `webhookUrl`. */
  call: {
    body: z.object({
      requestId: z.string(),
      dataPodUrl: z.string(),
      apiKey: z.string().describe("A hub token that reads within the service's scopes and may propose"),
      capability: z.string(),
      itemId: z.string().optional().describe("For an inbox item, as are `item`, `data` and `callbackUrl`"),
      item: z.object({ provider: z.string(), externalId: z.string(), title: z.string() }).optional(),
      data: anyObject.optional(),
      callbackUrl: z.string().optional(),
      threadId: z.string().optional().describe("For a chat message, as is `messageId`"),
      messageId: z.string().optional(),
      input: z.unknown().optional().describe("For a call on demand"),
      eventType: z.string().optional().describe("For a routed event, as is `subjectId`"),
      subjectId: z.string().optional(),
    }),
    reply: z.looseObject({
      reply: filledText(100_000).optional().describe("The answer to a chat message"),
      analysis: jsonObject(256).optional().describe("The analysis of an inbox item, in place of a callback"),
    }),
  },
  /** `POST /webhooks/inbox`, and `inbox.receive`. */
  inbox: {
    body: z.strictObject({
      provider: name,
      externalId: filledText(400),
      title: filledText(2000),
      data: jsonObject(1024).optional(),
    }),
    reply: z.object({ itemId: z.string(), created: z.boolean() }),
  },
  /** `POST /webhooks/intelligence/callback`. */
  callback: {
    body: z.object({ itemId: name, analysis: jsonObject(256) }),
    reply: z.object({ success: z.literal(true), created: z.boolean().describe("`false` if it had an analysis") }),
  },
};

/** The body of a pod's call to a service. */
export type PodCall = z.infer<typeof webhookSchemas.call.body>;
