import { isDeepStrictEqual } from "node:util";
import { tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { type ProposableCommand, type Reference, referencesTo, run, type Undoing } from "../../log/command.ts";
import type { Change, PodEvent } from "../../log/event.ts";
import { editsSince, historyOf, lastEventOf } from "../../log/history.ts";
import { asGiven, type Basis, conflictsWithAny, isByProposer, NOW } from "../../log/rebase.ts";
import { write } from "../../log/transaction.ts";
import { checkVersion, expectedVersion } from "../../log/version.ts";
import { type Fields, mergeFields, mergeRequest } from "../three-way/fields.ts";
import { DEFAULTS, type Definition, definitionFields } from "./definition.ts";
import { viewCreated, viewDeleted, viewUpdated } from "./events.ts";
import { getView, requireView, type View } from "./read.ts";

const changeable = z.strictObject(definitionFields).partial();
export const createViewInput = changeable.extend({ id: name.optional(), name: definitionFields.name });
export const updateViewInput = changeable.extend({ id: name, expectedVersion });

type CreateInput = z.infer<typeof createViewInput>;
type UpdateInput = z.infer<typeof updateViewInput>;

const VIEW_EVENTS = [viewCreated, viewUpdated, viewDeleted];

function entitiesIn({ filter }: Partial<Definition>): Reference[] {
  return referencesTo("entity", ...(filter?.related ?? []).map(({ entityId }) => entityId));
}

async function definitionAt(userDb: UserDb, id: string, seq: number): Promise<Definition | null> {
  return ((await lastEventOf(userDb, id, VIEW_EVENTS, seq))?.data.definition as Definition | undefined) ?? null;
}

/** The event that gives a view this definition, or deletes it for `null`. */
async function decideDefinition(userDb: UserDb, viewId: string, definition: Definition | null): Promise<Change[]> {
  const view = await tables.views.find(userDb, { id: viewId });
  if (isDeepStrictEqual(view?.definition ?? null, definition)) return [];
  if (!definition) return [viewDeleted(viewId, { viewId })];
  return [(view ? viewUpdated : viewCreated)(viewId, { viewId, version: (view?.version ?? 0) + 1, definition })];
}

function fieldsOf(definition: object): Fields {
  return new Map(Object.entries(definition));
}

/** No service reads a view, so its base is the definition that stood when it proposed, or that it then made. */
async function baseOf(userDb: UserDb, id: string, basis: Basis): Promise<Definition | null> {
  const base = await definitionAt(userDb, id, basis.proposedSeq);
  if (base) return base;
  const [made] = await historyOf(userDb, id, [viewCreated], { afterSeq: basis.proposedSeq });
  return made && isByProposer(basis, made) ? (made.data.definition as Definition) : null;
}

/** Takes back an update field by field, and a creation or deletion if nothing has followed it. */
export async function undoViewChange(ctx: Context, [event]: PodEvent[]): Promise<Undoing> {
  if (!event) return { changes: [], left: [] };
  const { subjectId: id, seq } = event;
  const [wanted, base, current] = [
    await definitionAt(ctx, id, seq - 1),
    await definitionAt(ctx, id, seq),
    await definitionAt(ctx, id, NOW),
  ];
  if (wanted && base && current) {
    const { merged, conflicts } = mergeFields({
      base: fieldsOf(base),
      current: fieldsOf(current),
      wanted: fieldsOf(wanted),
    });
    for (const { field } of conflicts) merged.delete(field);
    const changes = await decideDefinition(ctx, id, { ...current, ...Object.fromEntries(merged) });
    return { changes, left: conflicts.map(({ field }) => `The ${field} of the view has been changed since.`) };
  }
  const changes = await decideDefinition(ctx, id, wanted);
  if (changes.length > 0 && (await editsSince(ctx, event, VIEW_EVENTS)).length > 0) {
    throw new PodError("CONFLICT", "The view has been changed since.");
  }
  return { changes, left: [] };
}

export const createViewCommand: ProposableCommand<CreateInput> = {
  name: "views.create",
  input: createViewInput,
  targetType: "view",
  targetOf: ({ id }) => id,
  references: entitiesIn,
  async decide(ctx, { id: _, ...given }, id) {
    if (await tables.views.find(ctx, { id })) throw new PodError("CONFLICT", `There is a view "${id}" already.`);
    return decideDefinition(ctx, id, { ...DEFAULTS, ...given });
  },
  rebase: asGiven,
  preview: async (_, input, id) => ({ before: null, after: { id, ...DEFAULTS, ...input } }),
  undo: undoViewChange,
};

export const updateViewCommand: ProposableCommand<UpdateInput> = {
  name: "views.update",
  input: updateViewInput,
  targetType: "view",
  targetOf: ({ id }) => id,
  references: (input) => [...referencesTo("view", input.id), ...entitiesIn(input)],
  async decide(ctx, { id, expectedVersion, ...given }) {
    const view = await requireView(ctx, id);
    checkVersion("view", view, expectedVersion);
    return decideDefinition(ctx, id, { ...view.definition, ...given });
  },
  async rebase(ctx, { id, expectedVersion, ...given }, _, basis) {
    const latest = (await lastEventOf(ctx, id, VIEW_EVENTS, basis.seq))?.data;
    const base = await baseOf(ctx, id, basis);
    if (!latest?.definition) return { input: { id, ...given }, conflicts: [] };
    const sides = { base: fieldsOf(base ?? {}), current: fieldsOf(latest.definition), wanted: fieldsOf(given) };
    const { merged, conflicts } = mergeRequest(sides);
    if (expectedVersion !== undefined && expectedVersion !== latest.version) {
      conflicts.push({ field: "version", base: expectedVersion, current: latest.version });
    }
    return { input: { id, ...Object.fromEntries(merged) }, conflicts };
  },
  async preview(ctx, { id, expectedVersion: _, ...given }, _id, seq) {
    const before = await definitionAt(ctx, id, seq);
    return { before: before && { id, ...before }, after: { id, ...before, ...given } };
  },
  undo: undoViewChange,
};

export const deleteViewCommand: ProposableCommand<{ id: string }> = {
  name: "views.delete",
  input: z.strictObject({ id: name }),
  targetType: "view",
  targetOf: ({ id }) => id,
  references: ({ id }) => referencesTo("view", id),
  decide: async (ctx, { id }) => decideDefinition(ctx, (await requireView(ctx, id)).id, null),
  async rebase(ctx, input, id, basis) {
    const later = await editsSince(ctx, { subjectId: id, seq: basis.proposedSeq }, [viewCreated, viewUpdated]);
    return { input, conflicts: conflictsWithAny(basis, later) };
  },
  async preview(ctx, { id }, _id, seq) {
    const before = await definitionAt(ctx, id, seq);
    return { before: before && { id, ...before }, after: null };
  },
  undo: undoViewChange,
};

export function createView(ctx: Context, input: CreateInput): Promise<{ viewId: string; view: View }> {
  return write(ctx, async (tx) => {
    const { targetId } = await run(tx, createViewCommand, input);
    return { viewId: targetId, ...(await getView(tx, targetId)) };
  });
}

export function updateView(ctx: Context, input: UpdateInput): Promise<{ view: View }> {
  return write(ctx, async (tx) => getView(tx, (await run(tx, updateViewCommand, input)).targetId));
}

export function deleteView(ctx: Context, id: string): Promise<{ deleted: boolean }> {
  return write(ctx, async (tx) => {
    const deleted = (await tables.views.find(tx, { id })) !== undefined;
    if (deleted) await run(tx, deleteViewCommand, { id });
    return { deleted };
  });
}
