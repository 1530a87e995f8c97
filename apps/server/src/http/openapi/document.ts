import { webhookSchemas } from "@datapod/hub-protocol";
import { PodError } from "@datapod/pod/service";
import { z } from "zod";
import { VERSION } from "../../package.ts";
import { Components, jsonSchemaOf } from "./components.ts";
import { FAILURE, needsOf, type Operations, procedurePaths } from "./procedures.ts";

const DESCRIPTION = `The procedures of a pod, and its calls to an outside service. Each procedure takes its input as a \
JSON body and wraps its answer as \`{"result": {"data": ...}}\`. A later version may add fields to any answer, and \
values to any list of values in one.`;

const failure = z.object({
  error: z.object({
    message: z.string().describe("What to change"),
    code: z.int().describe("As in JSON-RPC"),
    data: z.object({
      code: z
        .string()
        .describe("Such as BAD_REQUEST, UNAUTHORIZED, FORBIDDEN, NOT_FOUND, CONFLICT or TOO_MANY_REQUESTS"),
      httpStatus: z.int(),
      path: z.string().optional().describe("The procedure"),
    }),
  }),
});

const SECURITY_SCHEMES = {
  key: { type: "http", scheme: "bearer", description: "A key of the pod's" },
  webhookSecret: { type: "apiKey", in: "header", name: "X-Webhook-Secret", description: "A key of the pod's" },
  serviceKey: { type: "http", scheme: "bearer", description: "The `apiKey` that the service registered, if it did" },
};

const SIGNATURE_HEADERS = Object.entries({
  "webhook-id": "The same for every attempt at one call",
  "webhook-timestamp": "Unix time in seconds",
  "webhook-signature": "As Standard Webhooks defines it, made with the service's `signingSecret`",
}).map(([name, description]) => ({ name, in: "header", required: true, description, schema: { type: "string" } }));

// This module is loaded by the first request for the document, so start-up pays for none of the following.
const components = new Components();

function json(name: string, schema: z.ZodType): object {
  return components.json(name, jsonSchemaOf(schema));
}

function webhookPath(name: "inbox" | "callback", summary: string): Operations {
  const { body, reply } = webhookSchemas[name];
  const post = {
    operationId: `webhooks_${name}`,
    summary,
    description: needsOf("write:events"),
    tags: ["webhooks"],
    security: [{ webhookSecret: [] }, { key: [] }],
    requestBody: { required: true, content: json(`webhooks.${name}.input`, body) },
    responses: { 200: { description: "Done", content: json(`webhooks.${name}.reply`, reply) }, default: FAILURE },
  };
  return { post };
}

const CALL = {
  operationId: "service_call",
  summary: "The pod's call to a service's `webhookUrl`",
  security: [{ serviceKey: [] }, {}],
  parameters: SIGNATURE_HEADERS,
  requestBody: { required: true, content: json("service.call.input", webhookSchemas.call.body) },
  responses: {
    "2XX": { description: "Taken. It needs no body", content: json("service.call.reply", webhookSchemas.call.reply) },
    410: { description: "The pod deactivates the service" },
    default: { description: "The call has failed" },
  },
};

const PATHS: Record<string, Operations> = {
  ...procedurePaths(components),
  "/webhooks/inbox": webhookPath("inbox", "Post an item to the inbox"),
  "/webhooks/intelligence/callback": webhookPath("callback", "Post the analysis of an inbox item"),
};

const RESPONSES = {
  Failure: { description: "A refusal or a fault. 429 and 503 have Retry-After", content: json("failure", failure) },
};

const tagsOf = (operations: Operations): string[] => Object.values(operations).flatMap(({ tags }) => tags);
const TAGS = [...new Set(Object.values(PATHS).flatMap(tagsOf))];

/** The OpenAPI 3.1 document of the router and the webhooks, or of the part with one of a comma-separated list of tags. */
export function openApiDocument(publicUrl: string, tagList?: string): object {
  const tags = tagList?.split(",").map((tag) => tag.trim()) ?? TAGS;
  if (!tags.every((tag) => TAGS.includes(tag)))
    throw new PodError("BAD_REQUEST", `tags: choose from ${TAGS.join(", ")}, separated by commas.`);
  const paths = Object.entries(PATHS).filter(([, operations]) => tagsOf(operations).some((tag) => tags.includes(tag)));
  const webhooks = tags.includes("webhooks") ? { call: { post: CALL } } : undefined;
  return {
    openapi: "3.1.0",
    info: { title: "Datapod", version: VERSION, description: DESCRIPTION },
    servers: [{ url: publicUrl }],
    paths: Object.fromEntries(paths),
    webhooks,
    components: {
      responses: RESPONSES,
      securitySchemes: SECURITY_SCHEMES,
      schemas: components.usedBy([paths, webhooks, RESPONSES]),
    },
  };
}
