import { tables } from "@datapod/db";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { type Command, type ProposableCommand, referencesTo, run, type Undoing } from "../../log/command.ts";
import { asGiven } from "../../log/rebase.ts";
import { write } from "../../log/transaction.ts";
import { byActorOf, reasonToKeep } from "../entities/built-on.ts";
import { entityCreated, entityDeleted } from "../entities/events.ts";
import { relationCreated, relationDropped } from "./events.ts";
import { allRelationsOf } from "./lookup.ts";
import { endRelation, findRelation, planRelations } from "./plan.ts";
import {
  endsOf,
  newTriple,
  type Relation,
  type RelationRow,
  relationMadeBy,
  showRelation,
  tripleOf,
} from "./relation.ts";

const MAX_IN_ONE_CALL = 5000;

const createMissing = z.boolean().optional().describe("Creates an end that is not there, titled by its id");

export const createRelationInput = newTriple.extend({ createMissing });
export const createRelationsInput = z.strictObject({
  relations: z
    .array(newTriple)
    .max(MAX_IN_ONE_CALL, `must be at most ${MAX_IN_ONE_CALL.toLocaleString("en")} relations in one call`),
  createMissing,
});

type Input = z.infer<typeof createRelationInput>;
type ManyInput = z.infer<typeof createRelationsInput>;

export const createRelationCommand: ProposableCommand<Input> = {
  name: "relations.create",
  input: createRelationInput,
  targetType: "relation",
  targetOf: () => undefined,
  references: (input) => referencesTo("entity", ...endsOf(input)),

  async decide(ctx, input, id) {
    const { changes, refused } = await planRelations(ctx, [input], {
      createMissing: input.createMissing,
      newId: () => id,
    });
    if (refused[0]) throw refused[0].error;
    return changes;
  },

  rebase: asGiven,
  preview: async (_, input, id) => ({ before: null, after: { id, ...tripleOf(input) } }),

  async undo(ctx, events) {
    const id = events.find(relationCreated.matches)?.subjectId;
    const relation = id ? await tables.relations.find(ctx, { id }) : undefined;
    const { changes, left }: Undoing = { changes: relation ? [endRelation(relation)] : [], left: [] };
    // One that went with a deleted entity must not come back with it.
    const past = id ? await tables.pastRelations.findEach(ctx, "id", [id]) : [];
    const waiting = past.find(({ deletedWith }) => deletedWith !== null);
    if (waiting) changes.push(relationDropped(waiting.id, { relationId: waiting.id, ...tripleOf(waiting) }));
    for (const created of events.filter(entityCreated.matches)) {
      const entity = await tables.entities.find(ctx, { id: created.subjectId });
      if (entity?.seq !== created.seq) continue;
      const others = (await allRelationsOf(ctx, entity.id)).filter((other) => other.id !== id);
      const isInUse = others.some(({ createdBy }) => !createdBy.viaLink);
      const reason = isInUse
        ? `"${entity.title}" has other relations now.`
        : await reasonToKeep(ctx, entity, byActorOf(created));
      if (reason) left.push(reason);
      else {
        const ended = others.map((other) => endRelation(other, entity.id));
        changes.push(...ended, entityDeleted(entity.id, { entityId: entity.id, type: entity.type }));
      }
    }
    return { changes, left };
  },
};

const createRelationsCommand: Command<ManyInput> = {
  name: "relations.createMany",
  targetOf: () => undefined,
  logged: ({ relations, createMissing }) => ({ count: relations.length, createMissing }),
  async decide(ctx, { relations, createMissing }) {
    const {
      changes,
      refused: [first],
    } = await planRelations(ctx, relations, { createMissing });
    if (first)
      throw new PodError(first.error.code, `relations.${first.index}: ${first.error.message} None was created.`);
    return changes;
  },
};

export function createRelation(
  ctx: Context,
  input: Input,
): Promise<{ relationId: string; relation: Relation; created: boolean }> {
  return write(ctx, async (tx) => {
    const { events } = await run(tx, createRelationCommand, input);
    const made = events.find(relationCreated.matches);
    const relation = showRelation(made ? relationMadeBy(made) : ((await findRelation(tx, input)) as RelationRow));
    return { relationId: relation.id, relation, created: made !== undefined };
  });
}

export function createRelations(ctx: Context, input: ManyInput): Promise<{ created: number }> {
  return write(ctx, async (tx) => {
    const { events } = await run(tx, createRelationsCommand, input);
    return { created: events.filter(relationCreated.matches).length };
  });
}
