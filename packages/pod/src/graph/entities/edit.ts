import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { orRefusal, PodError, parse } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import { shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { type ProposableCommand, referencesTo, run } from "../../log/command.ts";
import type { Conflict } from "../../log/rebase.ts";
import { write } from "../../log/transaction.ts";
import { checkVersion, expectedVersion } from "../../log/version.ts";
import { content } from "../documents/document.ts";
import { applyEditAt, applyEdits, type Edit, edits } from "../documents/edits.ts";
import { readContent } from "../documents/read.ts";
import { baseVersion, rebaseText } from "../documents/rebase.ts";
import { type Entity, requireEntity } from "./entity.ts";
import { baseTextOf, checkExpected, entityAtSeq, isReplaced, REPLACED, textAt } from "./rebase.ts";
import { undoUpdate } from "./undo.ts";
import { updateEntityCommand } from "./update.ts";

export const editEntityInput = z.strictObject({ id: name, edits, expectedVersion });
const proposedEdit = editEntityInput.extend({ baseVersion });

type Input = z.infer<typeof proposedEdit>;

const editedText = z.object({ content });

/**
 * Applies each edit to the current text. An edit that no longer applies there, or that replaces a whole section, is
 * applied to the base text and merged three ways, which may conflict.
 */
async function rebaseEdits(list: Edit[], base: string, current: string): Promise<ReturnType<typeof rebaseText>> {
  const conflicts: Conflict[] = [];
  const pace = pacer();
  let [expected, content] = [base, current];
  for (const [index, edit] of list.entries()) {
    await pace();
    const [inBase, inCurrent] = [
      await orRefusal(async () => applyEditAt(expected, edit, index)),
      await orRefusal(async () => applyEditAt(content, edit, index)),
    ];
    const replacesSection = "section" in edit && "replace" in edit;
    if (inBase instanceof PodError) {
      if (inCurrent instanceof PodError) throw inCurrent;
      if (replacesSection) conflicts.push({ field: "content", wanted: edit.replace });
      content = inCurrent;
    } else if (inCurrent instanceof PodError || replacesSection) {
      const merged = rebaseText({ base: expected, current: content, wanted: inBase });
      conflicts.push(...merged.conflicts);
      content = merged.content;
    } else content = inCurrent;
    if (!(inBase instanceof PodError)) expected = inBase;
  }
  return { content, conflicts };
}

export const editEntityCommand: ProposableCommand<Input> = {
  name: "entities.edit",
  input: proposedEdit,
  targetType: "entity",
  targetOf: ({ id }) => id,
  logged: ({ id, edits }) => ({ id, count: edits.length }),
  references: ({ id }) => referencesTo("entity", id),

  async decide(ctx, input, id) {
    const entity = await requireEntity(ctx, id);
    checkVersion("entity", entity, input.expectedVersion);
    const current = entity.documentId ? await readContent(ctx, entity.documentId) : "";
    if (current === null)
      throw new PodError("BAD_REQUEST", `The entity "${id}" holds a file, which has no text to edit.`);
    return updateEntityCommand.decide(
      ctx,
      { id, ...parse(editedText, { content: applyEdits(current, input.edits) }) },
      id,
    );
  },

  async rebase(ctx, input, id, given) {
    const entity = await entityAtSeq(ctx, id, given.seq);
    if (!entity) return { input, conflicts: [] };
    const { basis, conflicts } = await checkExpected(ctx, entity, input.expectedVersion, given);
    if (isReplaced(entity, basis)) conflicts.push(REPLACED);
    const base = (await baseTextOf(ctx, entity, basis, input.baseVersion)) ?? "";
    const text = await rebaseEdits(input.edits, base, (await textAt(ctx, id, basis.seq)) ?? "");
    return {
      as: { command: updateEntityCommand.name, targetId: id },
      input: { id, content: text.content },
      conflicts: [...conflicts, ...text.conflicts],
    };
  },

  // Edits that can be made are shown as the update that they come to.
  preview: async (_, { id, edits }) => ({ before: null, after: { id, edits } }),
  undo: undoUpdate,
};

/** Changes parts of an entity's text, all or none. */
export function editEntity(ctx: Context, input: z.infer<typeof editEntityInput>): Promise<{ entity: Entity }> {
  return write(ctx, async (tx) => {
    await run(tx, editEntityCommand, input);
    return { entity: shown(await requireEntity(tx, input.id)) };
  });
}
