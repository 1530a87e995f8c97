import { name, relationTypes } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { FRAME_BYTES, fitItems, RESULT_BYTES } from "../fit.ts";
import { note, truncated } from "../paging.ts";
import { byId, direction, HUB_DIRECTION, type Neighbour, neighbour, stepFrom } from "./records.ts";
import { defineTool } from "./tool.ts";

export const findPath = defineTool({
  name: "find_path",
  title: "Find how two entities are linked",
  description: `Finds a shortest chain of relations from one entity to another. Each step gives a relation and the \
entity that it leads to.`,
  needs: ["entity", "relations"],
  input: z.strictObject({
    from: name.describe("The id of the entity to start at"),
    to: name.describe("The id of the entity to reach"),
    types: relationTypes.describe("Only along relations of these types"),
    direction: direction.describe("`outgoing` follows relations only from source to target"),
  }),
  output: z.object({
    found: z.boolean(),
    length: z.int().optional().describe("The number of steps in the whole path"),
    steps: z.array(neighbour),
    truncated,
    note,
  }),
  async run(hub, input) {
    const { relations, entities } = await hub.call("findPath", { ...input, direction: HUB_DIRECTION[input.direction] });
    if (!relations) return { found: false, steps: [], truncated: false };
    const ends = byId(entities);
    const path: Neighbour[] = [];
    for (const relation of relations) {
      const step = stepFrom(path.at(-1)?.entity.id ?? input.from, relation, ends);
      if (!step) break;
      path.push(step);
    }
    const steps = fitItems(path, RESULT_BYTES - FRAME_BYTES);
    const isCut = steps.length < relations.length;
    const remedy = { note: "The path was cut. For the rest, call again from the entity of the last step." };
    return { found: true, length: relations.length, steps, truncated: isCut, ...(isCut && remedy) };
  },
});
