import { tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { type ProposableCommand, referencesTo, run, type Undoing } from "../../log/command.ts";
import type { PodEvent } from "../../log/event.ts";
import { editsSince, lastEventOf } from "../../log/history.ts";
import { asGiven } from "../../log/rebase.ts";
import { write } from "../../log/transaction.ts";
import { isStillThere } from "../entities/history.ts";
import { CycleGuard } from "./cycles.ts";
import { relationCreated, relationDeleted, relationRestored } from "./events.ts";
import { endRelation, findRelation } from "./plan.ts";
import { endsOf, type RelationRow, tripleFields, tripleOf } from "./relation.ts";
import { bringBack } from "./restore.ts";

export const deleteRelationInput = z.union(
  [z.strictObject({ id: name }), z.strictObject(tripleFields)],
  "give either id, or sourceEntityId, targetEntityId and type",
);

type Input = z.infer<typeof deleteRelationInput>;

function find(userDb: UserDb, input: Input): Promise<RelationRow | undefined> {
  return "id" in input ? tables.relations.find(userDb, input) : findRelation(userDb, input);
}

export const deleteRelationCommand: ProposableCommand<Input> = {
  name: "relations.delete",
  input: deleteRelationInput,
  targetType: "relation",
  targetOf: async (input, ctx) => ("id" in input ? input.id : (await find(ctx, input))?.id),
  references: (input) => ("id" in input ? [] : referencesTo("entity", ...endsOf(input))),

  async decide(ctx, _, id) {
    const relation = await tables.relations.find(ctx, { id });
    if (!relation) throw new PodError("NOT_FOUND", "The relation is not there any more.");
    return [endRelation(relation)];
  },

  rebase: asGiven,

  async preview(ctx, _, id) {
    const created = await lastEventOf(ctx, id, [relationCreated]);
    return {
      before: created && relationCreated.matches(created) ? { id, ...tripleOf(created.data) } : null,
      after: null,
    };
  },

  undo: undoRelationDeletion,
};

export async function undoRelationDeletion(ctx: Context, events: PodEvent[]): Promise<Undoing> {
  const deleted = events.find(relationDeleted.matches);
  const past = deleted && (await tables.pastRelations.find(ctx, { id: deleted.subjectId, endedSeq: deleted.seq }));
  const standing = past && (await findRelation(ctx, past));
  // A link in the text may have stood in for a relation that was made directly.
  const standIn = standing?.createdBy.viaLink && !past?.createdBy.viaLink ? standing : undefined;
  const isBack = past && (standing !== standIn || (await editsSince(ctx, deleted, [relationRestored]))[0]);
  if (!past || isBack) return { changes: [], left: [] };
  for (const id of endsOf(past)) {
    if (!(await isStillThere(ctx, id, past.endedSeq)))
      throw new PodError("CONFLICT", `The entity "${id}" has been deleted since.`);
  }
  if (standIn) return { changes: [endRelation(standIn), bringBack(past)], left: [] };
  const refusal = await new CycleGuard(ctx).admit(past);
  if (refusal) throw refusal;
  return { changes: [bringBack(past)], left: [] };
}

export function deleteRelation(ctx: Context, input: Input): Promise<{ deleted: boolean }> {
  return write(ctx, async (tx) => {
    const deleted = (await find(tx, input)) !== undefined;
    if (deleted) await run(tx, deleteRelationCommand, input);
    return { deleted };
  });
}
