import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { parse } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { type ProposableCommand, referencesTo } from "../../log/command.ts";
import type { Change } from "../../log/event.ts";
import { content, decideRevision, newTextDocument } from "../documents/document.ts";
import { readContent, requireDocument } from "../documents/read.ts";
import { carryLinks } from "../links/carry.ts";
import { relationCreated } from "../relations/events.ts";
import { allRelationsOf } from "../relations/lookup.ts";
import { nothingPlanned, planRelations } from "../relations/plan.ts";
import { endsOf, type Triple, tripleOf } from "../relations/relation.ts";
import { newAttachment } from "./attachment.ts";
import { bothTexts, combineFields, type Dropped } from "./combine.ts";
import { description, type EntityRow, patched, requireEntity, stateOf } from "./entity.ts";
import { decidePatch } from "./patch.ts";
import { conflictsOfRemoval, entityAtSeq, isReplaced, REPLACED, textAt } from "./rebase.ts";
import { decideRemoval } from "./removal.ts";

export const mergedPair = z
  .strictObject({ keepId: name, mergeId: name.describe("The entity that is merged into `keepId`, and deleted") })
  .refine(({ keepId, mergeId }) => keepId !== mergeId, "keepId and mergeId must be two entities");

type Input = z.infer<typeof mergedPair>;

export interface MergePlan {
  changes: Change[];
  movedRelations: number;
  /** Relations that would close a cycle, and end with the merged entity. */
  skipped: (Triple & { reason: string })[];
  dropped: Dropped[];
}

const limits = z.object({ description, content: content.optional() });

interface Documents {
  written: Change[];
  /** The kept entity's document afterwards. */
  documentId: string | null;
  /** Set where the other's document lives on as it is. */
  isTaken?: true;
  attached?: Change[];
}

/** Two texts become one. A file cannot be joined with anything, so then the other's document is attached. */
async function planDocuments(ctx: Context, kept: EntityRow, other: EntityRow): Promise<Documents> {
  const { documentId } = kept;
  if (!other.documentId || other.documentId === documentId) return { written: [], documentId };
  const [own, added] = [documentId ? await readContent(ctx, documentId) : "", await readContent(ctx, other.documentId)];
  if (added === null && !documentId) return { written: [], documentId: other.documentId, isTaken: true };
  if (own === null || added === null) {
    const attachment = { type: added === null ? "file" : "note", title: other.title, documentId: other.documentId };
    return { written: [], documentId, isTaken: true, attached: newAttachment(ctx, kept.id, attachment) };
  }
  const revision = parse(limits, { content: bothTexts(own, added) });
  if (documentId) {
    return {
      written: await decideRevision(ctx, await requireDocument(ctx, documentId), revision, kept.id),
      documentId,
    };
  }
  const created = newTextDocument(ctx.pod.newId(), kept.title, added, await requireDocument(ctx, other.documentId));
  return { written: [created], documentId: created.subjectId };
}

export async function planMerge(ctx: Context, { keepId, mergeId }: Input): Promise<MergePlan> {
  const [kept, other] = [await requireEntity(ctx, keepId), await requireEntity(ctx, mergeId)];
  const { patch, dropped } = combineFields(kept, other);
  parse(limits, patch);
  const { written, documentId, isTaken, attached = [] } = await planDocuments(ctx, kept, other);
  const moved = (id: string): string => (id === mergeId ? keepId : id);
  // One between the two would become a loop, and one that a wikilink made follows the text.
  const all = await allRelationsOf(ctx, mergeId);
  const triples = all
    .filter((relation) => !endsOf(relation).includes(keepId) && !relation.createdBy.viaLink)
    .map(({ sourceEntityId, targetEntityId, type }) => ({
      sourceEntityId: moved(sourceEntityId),
      targetEntityId: moved(targetEntityId),
      type,
    }));
  const planned = nothingPlanned(ctx);
  const relations = await planRelations(ctx, triples, { planned });
  const moves = [...relations.changes, ...(await carryLinks(ctx, all, { mergeId, keepId }, planned))];
  const removal = await decideRemoval(ctx, isTaken ? { ...other, documentId: null } : other, keepId);
  const update = decidePatch(kept, { ...patch, documentId }, true);
  return {
    changes: [...written, ...update, ...attached, ...moves, ...removal],
    movedRelations: moves.filter(({ eventType }) => eventType === relationCreated.eventType).length,
    skipped: relations.refused.map(({ index, error }) => ({
      ...tripleOf(triples[index] as Triple),
      reason: error.message,
    })),
    dropped,
  };
}

export const mergeEntitiesCommand: ProposableCommand<Input> = {
  name: "entities.merge",
  input: mergedPair,
  targetType: "entity",
  targetOf: ({ keepId }) => keepId,
  references: ({ keepId, mergeId }) => referencesTo("entity", keepId, mergeId),
  decide: async (ctx, input) => (await planMerge(ctx, input)).changes,

  // It merges the two as they are by then, so only a value that it drops can be lost.
  async rebase(ctx, input, _, basis) {
    const [kept, other] = [
      await entityAtSeq(ctx, input.keepId, basis.seq),
      await entityAtSeq(ctx, input.mergeId, basis.seq),
    ];
    if (!kept || !other) return { input, conflicts: [] };
    if (isReplaced(kept, basis) || isReplaced(other, basis)) return { input, conflicts: [REPLACED] };
    const { dropped } = combineFields(kept, other);
    const since = { ...basis, readSeq: basis.proposedSeq };
    const changed = dropped.length > 0 ? await conflictsOfRemoval(ctx, { ...other, documentId: null }, since) : [];
    const conflicts = changed.length > 0 ? dropped.map(({ field, value }) => ({ field, current: value })) : [];
    return { input, conflicts };
  },

  async preview(ctx, { keepId: id, mergeId }, _, seq) {
    const [kept, other] = [await entityAtSeq(ctx, id, seq), await entityAtSeq(ctx, mergeId, seq)];
    if (!kept || !other) return { before: null, after: null };
    const { patch, dropped } = combineFields(kept, other);
    const [own, added] = [await textAt(ctx, id, seq), await textAt(ctx, mergeId, seq)];
    const isJoined = added !== undefined && (own !== undefined || !kept.documentId);
    const lost = Object.fromEntries(dropped.map(({ field, value }) => [field.replace("metadata.", ""), value]));
    return {
      before: { id, ...stateOf(kept), content: isJoined ? (own ?? "") : undefined },
      after: {
        id,
        ...stateOf(patched(kept, patch)),
        content: isJoined ? bothTexts(own ?? "", added) : undefined,
        dropped: lost,
      },
    };
  },
  undo: "by events",
};
