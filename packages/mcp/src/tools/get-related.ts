import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { fitPage, pageInput, pageOutput, placeOf } from "../paging.ts";
import { direction, HUB_DIRECTION, neighbour, neighboursOf } from "./records.ts";
import { defineTool } from "./tool.ts";

export const getRelated = defineTool({
  name: "get_related",
  title: "List an entity's relations",
  description: `Lists the relations of one entity, oldest first, with the entity at the other end of each. A \
project's tasks are its outgoing "parent_of" relations, and a person's are their incoming "assigned_to". An id that \
is not there has no relations.`,
  needs: ["entity", "relations"],
  input: z.strictObject({
    id: name.describe("The entity's id"),
    type: name.optional().describe("Only relations of this type"),
    direction: direction.describe("`outgoing` for those whose source is this entity"),
    ...pageInput,
  }),
  output: z.object({ relations: z.array(neighbour), ...pageOutput }),
  async run(hub, { id, type, direction, ...page }) {
    const place = placeOf(page);
    const related = await hub.call("getRelated", {
      entityId: id,
      type,
      direction: HUB_DIRECTION[direction],
      ...place.page,
    });
    const { items, ...rest } = fitPage(place, neighboursOf(id, related));
    return { relations: items, ...rest };
  },
});
