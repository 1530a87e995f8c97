import { appRouter } from "@datapod/api";
import { webhookSchemas } from "@datapod/hub-protocol";
import { z } from "zod";
import { VERSION } from "../../package.ts";
import { type Described, PROCEDURES } from "./procedures.ts";

/** What the router knows of a procedure. */
interface Procedure {
  _def: { type: string; inputs: z.ZodType[]; meta: { needs: string } };
}

const DESCRIPTION = `The calls between a pod and an outside service. Each procedure takes its input as a JSON body and \
wraps its answer as \`{"result": {"data": ...}}\`. A query also answers GET, with the JSON in the parameter \`input\`, \
but POST keeps a token out of URLs. A later version may add fields to any answer.`;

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

const FAILURE = { $ref: "#/components/responses/Failure" };

function needsOf(needs: string): string {
  if (needs === "token") return "Needs a hub token in its input, and no key.";
  return needs === "any" ? "Needs a key." : `Needs a key with the scope \`${needs}\`.`;
}

/** The OpenAPI 3.1 document of the hub, the registry and the webhooks, from the schemas that check them. */
export function openApiDocument(publicUrl: string): object {
  const schemas: Record<string, object> = {};

  /** Answers are converted as inputs too, which leaves their objects open to new fields. */
  function json(name: string, schema: z.ZodType): object {
    const { $schema: _, ...converted } = z.toJSONSchema(schema, { io: "input" });
    const typeName = name.replace(/(?:^|\.)(\w)/g, (_, first: string) => first.toUpperCase());
    schemas[typeName] = converted;
    return { "application/json": { schema: { $ref: `#/components/schemas/${typeName}` } } };
  }

  function exchange(name: string, input: z.ZodType | undefined, output: z.ZodType): object {
    return {
      operationId: name.replace(".", "_"),
      ...(input && { requestBody: { required: true, content: json(`${name}.input`, input) } }),
      responses: { 200: { description: "Done", content: json(`${name}.reply`, output) }, default: FAILURE },
    };
  }

  function procedurePath([name, described]: [string, Described]): [string, object] {
    const { type, inputs, meta } = (Reflect.get(appRouter._def.procedures, name) as Procedure)._def;
    const { summary, output, input = inputs[0] } = described;
    const reply = z.object({ result: z.object({ data: output }) });
    const about = {
      summary,
      description: needsOf(meta.needs),
      tags: [name.split(".")[0]],
      security: meta.needs === "token" ? [] : [{ key: [] }],
    };
    const post = { ...about, ...exchange(name, input, reply) };
    if (type !== "query") return [`/trpc/${name}`, { post }];
    const parameters = input && [{ name: "input", in: "query", required: true, content: json(`${name}.input`, input) }];
    const get = {
      ...about,
      ...exchange(name, undefined, reply),
      operationId: `${name.replace(".", "_")}_get`,
      parameters,
    };
    return [`/trpc/${name}`, { post, get }];
  }

  function webhookPath(name: "inbox" | "callback", summary: string): object {
    const { body, reply } = webhookSchemas[name];
    const about = { summary, description: needsOf("write:events"), security: [{ webhookSecret: [] }, { key: [] }] };
    return { post: { ...about, tags: ["webhooks"], ...exchange(`webhooks.${name}`, body, reply) } };
  }

  const call = {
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
  return {
    openapi: "3.1.0",
    info: { title: "Datapod Hub Protocol", version: VERSION, description: DESCRIPTION },
    servers: [{ url: publicUrl }],
    paths: {
      ...Object.fromEntries(Object.entries(PROCEDURES).map(procedurePath)),
      "/webhooks/inbox": webhookPath("inbox", "Post an item to the inbox"),
      "/webhooks/intelligence/callback": webhookPath("callback", "Post the analysis of an inbox item"),
    },
    webhooks: { call: { post: call } },
    components: {
      responses: {
        Failure: {
          description: "A refusal or a fault. 429 and 503 have Retry-After",
          content: json("failure", failure),
        },
      },
      securitySchemes: SECURITY_SCHEMES,
      schemas,
    },
  };
}
