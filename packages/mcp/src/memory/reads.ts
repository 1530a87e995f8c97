import type { HubOutput } from "@datapod/hub-protocol";
import { MAX_GRAPH_NAMES, MAX_PAGE, MAX_QUERY, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { sizeOf } from "../fit.ts";
import type { Hub } from "../hub.ts";
import { note, pageInput } from "../paging.ts";
import { defineTool } from "../tools/tool.ts";
import { entityName, linesOf, memoryEntity, memoryRelation, toObservations } from "./shapes.ts";

/**
 * Memory clients expect the whole graph at once, so these results may be far larger than those of the pod's own tools.
 */
const ENOUGH_BYTES = 1_000_000;

const { cursor } = pageInput;
const output = z.object({
  entities: z.array(memoryEntity),
  relations: z.array(memoryRelation),
  truncated: z.boolean().optional(),
  nextCursor: z.string().optional(),
  note,
});

type Graph = Omit<HubOutput<"getGraph">, "ends"> & { titles: Map<string, string> };
type Selection = { names?: string[]; contains?: string; cursor?: string };

/** The hub's pages, joined until they pass a size. */
export async function readGraph(hub: Hub, selection: Selection, bytes = ENOUGH_BYTES): Promise<Graph> {
  const pages: HubOutput<"getGraph">[] = [];
  let nextCursor = selection.cursor ?? null;
  for (let size = 0; pages.length === 0 || (nextCursor && size < bytes); ) {
    const page: HubOutput<"getGraph"> = await hub.call("getGraph", {
      ...selection,
      cursor: nextCursor,
      limit: MAX_PAGE,
    });
    pages.push(page);
    nextCursor = page.nextCursor;
    size += sizeOf([page.entities, page.relations.map(({ id: _, createdAt: __, ...link }) => link)]);
  }
  const relations = new Map(pages.flatMap((page) => page.relations.map((relation) => [relation.id, relation])));
  return {
    entities: pages.flatMap(({ entities }) => entities),
    relations: [...relations.values()].sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt)),
    titles: new Map(pages.flatMap(({ entities, ends }) => [...entities, ...ends].map(({ id, title }) => [id, title]))),
    truncated: pages.some(({ truncated }) => truncated),
    nextCursor,
  };
}

async function show(hub: Hub, selection: Selection): Promise<z.infer<typeof output>> {
  const { entities, relations, titles, truncated, nextCursor } = await readGraph(hub, selection);
  return {
    entities: entities.map(({ title, type, description }) => ({
      name: title,
      entityType: type,
      observations: toObservations(linesOf(description)),
    })),
    relations: relations.flatMap(({ sourceEntityId, targetEntityId, type }) => {
      const [from, to] = [titles.get(sourceEntityId), titles.get(targetEntityId)];
      return from && to ? { from, to, relationType: type } : [];
    }),
    ...(truncated && { truncated, note: "Some relations were left out. Ask for fewer entities." }),
    ...(nextCursor && { truncated: true, nextCursor, note: "For more, call again with nextCursor as cursor." }),
  };
}

export const MEMORY_READS = [
  defineTool({
    name: "read_graph",
    title: "Read the graph",
    description: "Gives every entity and relation. Changes that wait for the owner's approval are not in it.",
    needs: ["entity"],
    input: z.strictObject({ cursor }),
    output,
    run: show,
  }),
  defineTool({
    name: "search_nodes",
    title: "Search the graph",
    description: `Gives the entities whose name, type or one of whose observations contains the query, in any case, \
and every relation from or to them. The query is matched as one piece, so keep it to a word or a name.`,
    needs: ["entity"],
    input: z.strictObject({ query: text(MAX_QUERY), cursor }),
    output,
    run: (hub, { query, cursor }) => show(hub, { contains: query, cursor }),
  }),
  defineTool({
    name: "open_nodes",
    title: "Open entities",
    description: "Gives the entities with exactly these names, and every relation from or to them.",
    needs: ["entity"],
    input: z.strictObject({ names: z.array(entityName).max(MAX_GRAPH_NAMES), cursor }),
    output,
    run: show,
  }),
];
