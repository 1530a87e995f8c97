import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { type ProposableCommand, referencesTo, run, withoutContent } from "../../log/command.ts";
import { write } from "../../log/transaction.ts";
import { content, newTextDocument } from "../documents/document.ts";
import { requireDocument } from "../documents/read.ts";
import { newRelation } from "../relations/plan.ts";
import { PARENT_OF } from "../relations/relation.ts";
import { description, type Entity, type EntityState, metadata, path, requireEntity, title } from "./entity.ts";
import { entityCreated } from "./events.ts";
import { checkMetadata } from "./known-metadata.ts";
import { entityExists } from "./read.ts";
import { undoCreation } from "./undo.ts";

export const createEntityInput = z
  .strictObject({
    id: name.optional(),
    type: name,
    title,
    description,
    metadata,
    path,
    content: content.optional().describe("Markdown, which becomes its document"),
    documentId: name.optional(),
    parentId: name.optional().describe("An entity that becomes its `parent_of`"),
  })
  .refine((input) => input.content === undefined || !input.documentId, "give content or documentId, not both");

type Input = z.infer<typeof createEntityInput>;

function stateFrom({ type, title, description = null, metadata = {}, documentId, path = null }: Input): EntityState {
  return { type, title, description, metadata, documentId: documentId ?? null, path };
}

export const createEntityCommand: ProposableCommand<Input> = {
  name: "entities.create",
  input: createEntityInput,
  targetType: "entity",
  targetOf: (input) => input.id,
  logged: withoutContent,
  references: (input) => [...referencesTo("entity", input.parentId), ...referencesTo("document", input.documentId)],

  async decide(ctx, input, entityId) {
    const state = stateFrom(input);
    checkMetadata(state.type, state.metadata);
    if (input.id && (await entityExists(ctx, entityId)).exists) {
      throw new PodError("CONFLICT", `There is an entity "${entityId}" already. Choose another id, or leave it out.`);
    }
    if (input.documentId) await requireDocument(ctx, input.documentId);
    if (input.parentId) await requireEntity(ctx, input.parentId);

    const document =
      input.content === undefined ? undefined : newTextDocument(ctx.pod.newId(), state.title, input.content);
    const created = entityCreated(entityId, {
      entityId,
      ...state,
      documentId: document?.subjectId ?? state.documentId,
    });
    const triple = { sourceEntityId: input.parentId ?? "", targetEntityId: entityId, type: PARENT_OF };
    return [
      ...(document ? [document] : []),
      created,
      ...(input.parentId ? [newRelation(ctx.pod.newId(), triple)] : []),
    ];
  },

  // With its id given, deciding checks that the id is free: a reopened proposal's entity may have been restored.
  rebase: async (_, input, id) => ({ input: { ...input, id }, conflicts: [] }),
  preview: async (_, input, id) => ({
    before: null,
    after: { id, ...stateFrom(input), content: input.content, parentId: input.parentId },
  }),
  undo: undoCreation,
};

export function createEntity(ctx: Context, input: Input): Promise<{ entityId: string; entity: Entity }> {
  return write(ctx, async (tx) => {
    const { targetId } = await run(tx, createEntityCommand, input);
    return { entityId: targetId, entity: shown(await requireEntity(tx, targetId)) };
  });
}
