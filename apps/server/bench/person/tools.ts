import type { Cases } from "./case.ts";
import { BEST_KNOWN, GROWS, SEARCHES } from "./queries.ts";

const A_NAME = '"entityType"';
const SUCCESS = '"success":true';

/** How each MCP tool is timed, in each set of tools. */
export const TOOL_CASES: Record<"pod" | "memory", { path: string; reads: Cases; writes: Cases }> = {
  pod: {
    path: "/mcp",
    reads: {
      search: SEARCHES.slice(0, 2).map((search) => ({ ...search, expect: '"url"' })),
      fetch: { input: (d) => ({ id: d.note().id }), expect: '"url"' },
      get_context: { input: (d) => ({ query: d.words(5) }), expect: '"offset"', grows: GROWS.search },
      get_entity: { input: (d) => ({ id: d.id("task") }), expect: '"priority"' },
      list_entities: [{ input: () => ({ type: "task" }) }, { of: "a month", input: (d) => d.days(31) }],
      get_agenda: { input: (d) => d.days(7), grows: GROWS.series },
      get_related: { input: () => ({ id: BEST_KNOWN }) },
      find_path: { input: (d) => ({ from: d.id("task"), to: d.id("task") }), expect: '"steps"', grows: GROWS.path },
      read_document: { input: (d) => ({ entityId: d.note().id }) },
      get_proposals: {},
    },
    writes: {
      propose_changes: { input: (d) => ({ actions: [d.newTask()], reasoning: "Asked for." }), expect: '"applied"' },
    },
  },
  memory: {
    path: "/mcp/memory",
    reads: {
      read_graph: { expect: A_NAME },
      search_nodes: { input: (d) => ({ query: d.personName() }), expect: A_NAME, grows: GROWS.scan },
      open_nodes: { input: (d) => ({ names: [d.personName()] }), expect: A_NAME },
    },
    writes: {
      create_entities: {
        input: (d) => ({ entities: [{ name: d.fresh(), entityType: "fact", observations: [d.words(8)] }] }),
        expect: A_NAME,
      },
      create_relations: {
        input: async (d) => ({ relations: [{ from: await d.made(), to: d.personName(), relationType: "mentions" }] }),
        expect: '"relationType"',
      },
      add_observations: {
        input: (d) => ({ observations: [{ entityName: d.personName(), contents: [d.fresh()] }] }),
        expect: '"addedObservations":["',
      },
      delete_entities: { input: async (d) => ({ entityNames: [await d.made()] }), expect: SUCCESS },
      delete_observations: {
        input: async (d) => ({
          deletions: [{ entityName: await d.made({ description: "Old" }), observations: ["Old"] }],
        }),
        expect: SUCCESS,
      },
      delete_relations: {
        async input(d) {
          const { sourceEntityId: from, targetEntityId: to, type: relationType } = await d.linked();
          return { relations: [{ from, to, relationType }] };
        },
        expect: SUCCESS,
      },
    },
  },
};
