import { filledText, MAX_QUERY, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { fitPage, pageInput, pageOutput, placeOf } from "../paging.ts";
import { listed, listedEntity, urlOf } from "./records.ts";
import { defineTool } from "./tool.ts";

export const search = defineTool({
  name: "search",
  title: "Search the pod",
  description: `Finds entities (notes, tasks, projects, events, people and so on), best match first, each with its best \
passage as its preview. A question in ordinary words is welcome, and so are keywords, a name or a date. "Quotes" \
require a phrase. To read what the pod says about something, get_context is quicker. Search before you propose a new \
entity, in case it is there already.`,
  needs: ["entity"],
  input: z.strictObject({
    query: filledText(MAX_QUERY),
    type: name.optional().describe("Only entities of this type, such as `task`"),
    match: z.enum(["best", "all"]).default("best").describe("`all` finds only what has every word"),
    ...pageInput,
  }),
  output: z.object({
    entities: z.array(listedEntity.extend({ matchesAll: z.boolean().optional().describe("It has every word") })),
    results: z.array(z.object({ id: z.string(), title: z.string(), url: z.string() })).describe("The same, to cite"),
    ...pageOutput,
  }),
  async run(hub, { query, type, match, ...page }) {
    const place = placeOf(page);
    const { entities, nextCursor } = await hub.call("search", { query, type, match, ...place.page });
    const found = entities.map((hit) => {
      const entity = listed(hit, hit.snippet === hit.title ? hit.preview : hit.snippet);
      const result = { id: hit.id, title: entity.title, url: urlOf(hub, hit.id) };
      return { entity: Object.assign(entity, { matchesAll: hit.matchesAll }), result };
    });
    const { items, ...rest } = fitPage(place, { items: found, nextCursor, idOf: ({ entity }) => entity.id });
    return { entities: items.map(({ entity }) => entity), results: items.map(({ result }) => result), ...rest };
  },
});
