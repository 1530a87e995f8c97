import type { Action } from "@datapod/hub-protocol";
import type { JsonObject } from "@datapod/hub-protocol/internal";
import { PLACEHOLDER_TYPE, PodError } from "@datapod/pod/service";
import { z } from "zod";
import type { Hub } from "../hub.ts";
import { defineTool, type Need, type Tool } from "../tools/tool.ts";
import { Draft } from "./draft.ts";
import {
  entityName,
  type MemoryRelation,
  memoryEntity,
  memoryRelation,
  observations,
  toLines,
  toObservations,
} from "./shapes.ts";
import { type Outcome, outcome, submit } from "./submit.ts";

interface Write<Item, Result> {
  name: string;
  title: string;
  description: string;
  needs?: Need[];
  /** The one argument, which is a list. */
  takes: [field: string, item: z.ZodType<Item>];
  /** The list of what was new. A tool without one deletes, and answers `{success, message}`. */
  gives?: [field: string, item: z.ZodType<Result>];
  namesIn(item: Item): string[];
  /** Adds one item's actions to the draft, and gives its entry in the result. */
  plan(draft: Draft, item: Item): Result | undefined;
}

const MAX_ITEMS = 1000;

const PROPOSES = "This is a proposal: the result says whether it was applied or waits for the owner's approval.";

const lastWrites = new WeakMap<Hub, Promise<unknown>>();

/** A model makes calls in parallel, and each must see what the one before has proposed. */
function inTurn<T>(hub: Hub, write: () => Promise<T>): Promise<T> {
  const turn = (lastWrites.get(hub) ?? Promise.resolve()).then(write, write);
  lastWrites.set(hub, turn);
  return turn;
}

function defineWrite<Item, Result>({ takes, gives, namesIn, plan, needs = [], ...about }: Write<Item, Result>): Tool {
  async function run(hub: Hub, input: Record<string, Item[]>): Promise<Outcome & JsonObject> {
    const items = input[takes[0]] ?? [];
    const draft = await Draft.around(hub, items.flatMap(namesIn));
    const planned = items.map((item): [Result | undefined, Action[]] => {
      const start = draft.actions.length;
      return [plan(draft, item), draft.actions.slice(start)];
    });
    const [result, refused] = await submit(hub, about.name, draft);
    if (!gives) return { success: refused.size === 0, message: result.summary, ...result };
    const taken = planned.filter(([, actions]) => !actions.some((action) => refused.has(action)));
    return { [gives[0]]: taken.flatMap(([entry]) => entry ?? []), ...result };
  }
  const own = gives ? { [gives[0]]: z.array(gives[1]) } : { success: z.boolean(), message: z.string() };
  return defineTool({
    ...about,
    description: `${about.description} ${PROPOSES}`,
    needs: ["entity", "write:proposals", ...needs],
    annotations: { readOnlyHint: false, destructiveHint: !gives, idempotentHint: true },
    input: z.strictObject({ [takes[0]]: z.array(takes[1]).max(MAX_ITEMS) }),
    output: z.object({ ...own, ...outcome }) as z.ZodType<Outcome & JsonObject>,
    run: (hub, input) => inTurn(hub, () => run(hub, input)),
    asTexts: (output) => [...(gives ? [JSON.stringify(output[gives[0]])] : []), output.summary],
    isError: ({ refused }) => refused > 0,
  });
}

const endsOf = ({ from, to }: MemoryRelation): string[] => [from, to];

export const MEMORY_WRITES = [
  defineWrite({
    name: "create_entities",
    title: "Create entities",
    description:
      "Adds entities to the knowledge graph. One whose name is taken is skipped; use add_observations for it.",
    takes: [
      "entities",
      memoryEntity.extend({
        entityType: memoryEntity.shape.entityType.default(PLACEHOLDER_TYPE),
        observations: memoryEntity.shape.observations.default([]),
      }),
    ],
    gives: ["entities", memoryEntity],
    namesIn: ({ name }) => [name],
    plan(draft, { name, entityType, observations }) {
      const lines = toLines(observations);
      if (!draft.has(name)) draft.create(name, entityType, lines);
      else {
        const id = draft.blankOfType(name, PLACEHOLDER_TYPE);
        if (!id || (entityType === PLACEHOLDER_TYPE && lines.length === 0)) return undefined;
        draft.propose("entities.update", { id, type: entityType, observations: { add: lines } });
      }
      return { name, entityType, observations: toObservations(lines) };
    },
  }),
  defineWrite({
    name: "create_relations",
    title: "Create relations",
    description: "Links entities by their names. An end that is not there is created, with no observations.",
    needs: ["relations"],
    takes: ["relations", memoryRelation],
    gives: ["relations", memoryRelation],
    namesIn: endsOf,
    plan(draft, relation) {
      const [source, target] = endsOf(relation).map(
        (name) => draft.find(name) ?? draft.create(name, PLACEHOLDER_TYPE, []),
      );
      const link = { sourceEntityId: source?.id, targetEntityId: target?.id, type: relation.relationType };
      if (draft.hasLink(link)) return undefined;
      draft.propose("relations.create", link);
      return relation;
    },
  }),
  defineWrite({
    name: "add_observations",
    title: "Add observations",
    description: "Adds facts to entities that are there, or that you have proposed.",
    takes: ["observations", z.object({ entityName, contents: observations })],
    gives: ["results", z.object({ entityName, addedObservations: observations })],
    namesIn: (item) => [item.entityName],
    plan(draft, { entityName, contents }) {
      const node = draft.find(entityName);
      if (!node) throw new PodError("NOT_FOUND", `Entity with name ${entityName} not found. Nothing was proposed.`);
      const add = toLines(contents).filter((line) => !node.lines.has(line));
      if (add.length > 0) draft.propose("entities.update", { id: node.id, observations: { add } });
      return { entityName, addedObservations: toObservations(add) };
    },
  }),
  defineWrite({
    name: "delete_entities",
    title: "Delete entities",
    description: "Deletes entities by their names, with their relations.",
    takes: ["entityNames", entityName],
    namesIn: (name) => [name],
    plan(draft, name) {
      const node = draft.find(name);
      if (node) draft.propose("entities.delete", { id: node.id });
    },
  }),
  defineWrite({
    name: "delete_observations",
    title: "Delete observations",
    description: "Takes facts off entities. Give each exactly as it is written.",
    takes: ["deletions", z.object({ entityName, observations })],
    namesIn: (item) => [item.entityName],
    plan(draft, { entityName, observations }) {
      const node = draft.find(entityName);
      const remove = toLines(observations).filter((line) => node?.lines.has(line));
      if (remove.length > 0) draft.propose("entities.update", { id: node?.id, observations: { remove } });
    },
  }),
  defineWrite({
    name: "delete_relations",
    title: "Delete relations",
    description: "Deletes relations. One that is only proposed so far is for the owner to reject.",
    needs: ["relations"],
    takes: ["relations", memoryRelation],
    namesIn: endsOf,
    plan(draft, relation) {
      const [source, target] = endsOf(relation).map((name) => draft.find(name));
      const link = { sourceEntityId: source?.id, targetEntityId: target?.id, type: relation.relationType };
      if (draft.hasLink(link)) draft.propose("relations.delete", link);
    },
  }),
];
