import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { type ProposableCommand, referencesTo, run, withoutContent } from "../../log/command.ts";
import type { Change } from "../../log/event.ts";
import { write } from "../../log/transaction.ts";
import { checkVersion, expectedVersion } from "../../log/version.ts";
import { content, decideRevision, newTextDocument } from "../documents/document.ts";
import { documentAt } from "../documents/history.ts";
import { requireDocument } from "../documents/read.ts";
import { baseVersion, contentToWrite } from "../documents/rebase.ts";
import {
  description,
  type Entity,
  type EntityPatch,
  metadata,
  patched,
  path,
  requireEntity,
  stateOf,
  title,
} from "./entity.ts";
import { entityAt } from "./history.ts";
import { observations, observed } from "./observations.ts";
import { decidePatch, pick } from "./patch.ts";
import { rebaseUpdate } from "./rebase.ts";
import { undoUpdate } from "./undo.ts";

export const updateEntityInput = z
  .strictObject({
    id: name,
    type: name.optional(),
    title: title.optional(),
    description,
    observations,
    metadata,
    path,
    content: content.optional().describe("A new version of its document, or its first document"),
    documentId: name.nullable().optional(),
    baseVersion,
    expectedVersion,
  })
  .refine(
    (input) => input.content === undefined || input.documentId === undefined,
    "give content or documentId, not both",
  );

type Input = z.infer<typeof updateEntityInput>;

export const updateEntityCommand: ProposableCommand<Input> = {
  name: "entities.update",
  input: updateEntityInput,
  targetType: "entity",
  targetOf: (input) => input.id,
  logged: withoutContent,
  references: (input) => [...referencesTo("entity", input.id), ...referencesTo("document", input.documentId)],

  async decide(ctx, input, id) {
    const entity = await requireEntity(ctx, id);
    checkVersion("entity", entity, input.expectedVersion);
    if (input.documentId) await requireDocument(ctx, input.documentId);
    const patch: EntityPatch = { ...input, ...observed(entity.description, input) };
    const content = await contentToWrite(ctx, entity.documentId, input);
    let written: Change[] = [];
    if (content !== undefined && entity.documentId) {
      written = await decideRevision(ctx, await requireDocument(ctx, entity.documentId), { content }, id);
    } else if (content !== undefined) {
      patch.documentId = ctx.pod.newId();
      written = [newTextDocument(patch.documentId, input.title ?? entity.title, content)];
    }
    return [...written, ...decidePatch(entity, patch, written.length > 0)];
  },

  async rebase(userDb, { observations, ...input }, id, basis) {
    const rebased = await rebaseUpdate(userDb, input, id, basis);
    return observations ? { ...rebased, input: { ...rebased.input, observations } } : rebased;
  },

  async preview(ctx, input, id, seq) {
    const entity = await entityAt(ctx, id, { untilSeq: seq });
    const patch = pick({ ...input, ...observed(entity?.description ?? null, input) }, () => true);
    if (!entity) return { before: null, after: { id, ...patch, content: input.content } };
    const textOf = async (documentId?: string | null): Promise<string | undefined> =>
      (documentId ? (await documentAt(ctx, documentId, seq))?.content : undefined) ?? undefined;
    // Another document, or none, takes the place of the text too.
    const isRelinked = input.documentId !== undefined && input.documentId !== entity.documentId;
    const current = isRelinked || input.content !== undefined ? await textOf(entity.documentId) : undefined;
    const next = isRelinked && current !== undefined ? ((await textOf(input.documentId)) ?? "") : input.content;
    return {
      before: { id, ...stateOf(entity), content: current },
      after: { id, ...stateOf(patched(entity, patch)), content: next },
    };
  },
  undo: undoUpdate,
};

export function updateEntity(ctx: Context, input: Input): Promise<{ entity: Entity }> {
  return write(ctx, async (tx) => {
    await run(tx, updateEntityCommand, input);
    return { entity: shown(await requireEntity(tx, input.id)) };
  });
}
