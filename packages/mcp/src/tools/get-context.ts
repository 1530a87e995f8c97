import { hubSchemas } from "@datapod/hub-protocol";
import { MAX_CONTEXT_ENTITIES, MAX_QUERY, name, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { FRAME_BYTES, RESULT_BYTES, RESULT_SIZE } from "../fit.ts";
import { listed, listedEntity } from "./records.ts";
import { defineTool } from "./tool.ts";

const { passages, relations, truncated } = hubSchemas.getContext.output.shape;

export const getContext = defineTool({
  name: "get_context",
  title: "Get context for a question",
  description: `Answers a question from the pod in one call: the passages that best answer it, the entities that they \
are from, and those entities' nearest relations. Ask in ordinary words, and name people, projects and dates if you know \
them. Start here when you need what the owner's notes say. With entityIds, it starts from those entities.`,
  needs: ["entity"],
  input: z.strictObject({
    query: text(MAX_QUERY).optional().describe("A question, or some words"),
    entityIds: z
      .array(name)
      .max(MAX_CONTEXT_ENTITIES)
      .optional()
      .describe("Entities to start from, with or without a query"),
    maxBytes: z.int().min(100).default(12_000).describe(`The size of the result, which is never over ${RESULT_SIZE}`),
  }),
  output: z.object({
    passages,
    entities: z.array(listedEntity),
    relations: z.array(relations.element.omit({ createdAt: true })),
    truncated,
  }),
  async run(hub, { maxBytes, ...asked }) {
    const context = await hub.call("getContext", {
      ...asked,
      maxBytes: Math.min(maxBytes, RESULT_BYTES - FRAME_BYTES),
    });
    const quoted = new Set(context.passages.map(({ entityId }) => entityId));
    return {
      ...context,
      entities: context.entities.map((entity) => listed(entity, quoted.has(entity.id) ? "" : entity.preview)),
      relations: context.relations.map(({ createdAt: _, ...relation }) => relation),
    };
  },
});
