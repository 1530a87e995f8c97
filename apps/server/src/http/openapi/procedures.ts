import { appRouter } from "@datapod/api";
import { type HubCall, hubSchemas } from "@datapod/hub-protocol";
import type { z } from "zod";
import { type Components, jsonSchemaOf } from "./components.ts";
import replies from "./replies.json" with { type: "json" };
import { summaryOf } from "./summaries.ts";
import { ZOD_REPLIES } from "./zod-replies.ts";

/** What the router knows of a procedure. */
interface Definition {
  type: string;
  inputs: z.ZodType[];
  meta: { needs: string };
}

/** The operations of a path, by method. */
export type Operations = Record<string, { tags: string[]; operationId: string }>;

export const FAILURE = { $ref: "#/components/responses/Failure" };

const EVENT_STREAM = {
  parameters: [
    {
      name: "lastEventId",
      in: "query",
      description: "The `seq` of the last event that was seen. Without it, only new events come",
      schema: { type: "string" },
    },
  ],
  responses: {
    200: {
      description:
        "The `data` of each unnamed message is an event, as `events.list` gives it, and its `id` is its `seq`",
      content: { "text/event-stream": { schema: { type: "string" } } },
    },
    default: FAILURE,
  },
};

export function needsOf(needs: string): string {
  if (needs === "token") return "Needs a hub token in its input, and no key.";
  return needs === "any" ? "Needs a key." : `Needs a key with the scope \`${needs}\`.`;
}

function holding(field: string, schema: object): object {
  return { type: "object", properties: { [field]: schema }, required: [field] };
}

function outputOf(path: string): object {
  const schema = ZOD_REPLIES[path];
  return schema ? jsonSchemaOf(schema) : ((replies.outputs as Record<string, object>)[path] ?? {});
}

function operationsOf(path: string, { type, inputs, meta }: Definition, components: Components): Operations {
  const [router = "", name] = path.split(".");
  const about = {
    operationId: path.replace(".", "_"),
    summary: summaryOf(path),
    description: needsOf(meta.needs),
    tags: [router],
    security: meta.needs === "token" ? [] : [{ key: [] }],
  };
  if (type === "subscription") return { get: { ...about, ...EVENT_STREAM } };

  // The router leaves a hub call's input to the hub.
  const input = meta.needs === "token" ? hubSchemas[name as HubCall].input : inputs[0];
  const requestBody = input && {
    required: !input.safeParse(undefined).success,
    content: components.json(`${path}.input`, jsonSchemaOf(input)),
  };
  const content = components.json(`${path}.reply`, holding("result", holding("data", outputOf(path))));
  const post = { ...about, requestBody, responses: { 200: { description: "Done", content }, default: FAILURE } };
  // A GET carries its input as JSON in the URL, which generated clients do not write.
  return type === "query" && !input ? { post, get: { ...post, operationId: `${about.operationId}_get` } } : { post };
}

/** Every procedure of the router. */
export function procedurePaths(components: Components): Record<string, Operations> {
  const procedures = Object.entries(appRouter._def.procedures as unknown as Record<string, { _def: Definition }>);
  return Object.fromEntries(
    procedures.map(([path, { _def }]) => [`/trpc/${path}`, operationsOf(path, _def, components)]),
  );
}
