import { filledText, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { fitPage, pageInput, pageOutput, placeOf } from "../paging.ts";
import { listed, listedEntity } from "./records.ts";
import { defineTool } from "./tool.ts";

export const search = defineTool({
  name: "search",
  title: "Search the pod",
  description: `Finds entities (notes, tasks, projects, events, people and so on) by the words in them, best match \
first, each with the text around the match as its preview. Every word must occur, so use a few keywords and not a \
question. A word also matches the start of a longer one; "quotes" match a phrase. Search before you propose a new \
entity, in case it is there already.`,
  needs: ["entity"],
  input: z.strictObject({
    query: filledText(1000),
    type: name.optional().describe("Only entities of this type, such as `task`"),
    ...pageInput,
  }),
  output: z.object({ entities: z.array(listedEntity), ...pageOutput }),
  async run(hub, { query, type, ...page }) {
    const place = placeOf(page);
    const { entities, nextCursor } = await hub.call("search", { query, type, ...place.page });
    const found = entities.map((hit) => listed(hit, hit.snippet === hit.title ? hit.preview : hit.snippet));
    const { items, ...rest } = fitPage(place, { items: found, nextCursor, idOf: ({ id }) => id });
    return { entities: items, ...rest };
  },
});
