import { tables, type UserDb } from "@datapod/db";
import type { PodEvent } from "../../log/event.ts";
import { editsSince, historyOf } from "../../log/history.ts";
import { type Basis, type Conflict, conflictsWithAny, isByProposer, NOW, type Rebased } from "../../log/rebase.ts";
import { documentUpdated } from "../documents/events.ts";
import { documentAt, textSeqOf } from "../documents/history.ts";
import { rebaseText, textOfVersion } from "../documents/rebase.ts";
import { type Fields, mergeFields, mergeRequest } from "../three-way/fields.ts";
import { type EntityPatch, type EntityRow, stateOf } from "./entity.ts";
import { entityDeleted, entityUpdated } from "./events.ts";
import { ENTITY_EVENTS, entityAt } from "./history.ts";
import { patchOf, pick, valuesOf } from "./patch.ts";

/** Rebases a proposal for an entity onto what has happened to that entity since the service read it. */

type Update = EntityPatch & { id: string; content?: string; baseVersion?: number; expectedVersion?: number };

export const REPLACED: Conflict = { field: "record" };

export function entityAtSeq(userDb: UserDb, id: string, seq: number): Promise<EntityRow | undefined> {
  return seq === NOW ? tables.entities.find(userDb, { id }) : entityAt(userDb, id, { untilSeq: seq });
}

export async function textAt(userDb: UserDb, id: string, seq: number): Promise<string | undefined> {
  const documentId = (await entityAtSeq(userDb, id, seq))?.documentId;
  return (documentId && (await documentAt(userDb, documentId, seq))?.content) ?? undefined;
}

/**
 * Whether the proposal is about an earlier entity that had this id. An entity that the proposer created itself is
 * always the one it meant.
 */
export function isReplaced(entity: EntityRow, basis: Basis): boolean {
  return entity.seq > basis.proposedSeq && !isByProposer(basis, { actor: entity.createdBy });
}

/** The text that the proposer started from, or nothing if the entity had none. */
export async function baseTextOf(
  userDb: UserDb,
  entity: EntityRow,
  basis: Basis,
  baseVersion?: number,
): Promise<string | undefined> {
  const since = (seq: number): number => Math.max(seq, entity.seq);
  const documentId = (await entityAtSeq(userDb, entity.id, since(basis.proposedSeq)))?.documentId ?? null;
  if (baseVersion !== undefined) return textOfVersion(userDb, documentId ?? entity.documentId, baseVersion);
  return textAt(userDb, entity.id, since(await textSeqOf(userDb, documentId, basis)));
}

/** The fields as the proposer knew them: as it read them, and as it has set them itself in earlier calls. */
async function baseFieldsOf(userDb: UserDb, entity: EntityRow, basis: Basis): Promise<Fields> {
  const afterSeq = Math.max(basis.readSeq, entity.seq);
  const later = await historyOf(userDb, entity.id, [entityUpdated], { afterSeq, untilSeq: basis.seq });
  const [fields, own, ofOthers] = [valuesOf(stateOf(entity)), new Map() as Fields, new Set<string>()];
  const updates = later.filter(entityUpdated.matches);
  for (const { data } of updates.toReversed()) for (const [field, old] of valuesOf(data.before)) fields.set(field, old);
  for (const event of updates.filter(({ seq }) => seq <= basis.proposedSeq)) {
    for (const [field, value] of valuesOf(event.data.after)) {
      if (!isByProposer(basis, event)) ofOthers.add(field);
      else if (!ofOthers.has(field)) own.set(field, value);
    }
  }
  return new Map([...fields, ...own]);
}

/**
 * The `seq` at which the entity reached `version`, provided that only its text has changed since. So `expectedVersion`
 * guards every field, and leaves the text to be merged.
 */
async function seqIfAlike(
  userDb: UserDb,
  entity: EntityRow,
  version: number,
  untilSeq: number,
): Promise<number | undefined> {
  const events = await historyOf(userDb, entity.id, ENTITY_EVENTS, { afterSeq: entity.seq - 1, untilSeq });
  const [reached, ...later] = events.filter((event) => !entityDeleted.matches(event)).slice(version - 1);
  const isOfText = (event: PodEvent): boolean =>
    entityUpdated.matches(event) && Object.keys(event.data.after).every((field) => field === "documentId");
  return version > 0 && later.every(isOfText) ? reached?.seq : undefined;
}

/** The conflict, if any, with a request's `expectedVersion`, and the basis that this version implies. */
export async function checkExpected(
  userDb: UserDb,
  entity: EntityRow,
  expected: number | undefined,
  basis: Basis,
): Promise<{ basis: Basis; conflicts: Conflict[] }> {
  if (expected === undefined || expected === entity.version) return { basis, conflicts: [] };
  const seq = await seqIfAlike(userDb, entity, expected, basis.seq);
  if (seq === undefined) return { basis, conflicts: [{ field: "version", base: expected, current: entity.version }] };
  const wasOutdated = ((await entityAtSeq(userDb, entity.id, basis.proposedSeq))?.version ?? 0) > expected;
  return { basis: wasOutdated ? { ...basis, readSeq: Math.min(basis.readSeq, seq) } : basis, conflicts: [] };
}

async function rebaseContent(
  userDb: UserDb,
  entity: EntityRow,
  { content: wanted, baseVersion, documentId }: Update,
  basis: Basis,
): Promise<{ content?: string; conflicts: Conflict[] }> {
  const isUnlinking = documentId !== undefined && documentId !== entity.documentId;
  if (wanted === undefined && !isUnlinking) return { conflicts: [] };
  const base = await baseTextOf(userDb, entity, basis, baseVersion);
  const current = (entity.documentId && (await documentAt(userDb, entity.documentId, basis.seq))?.content) ?? "";
  if (wanted !== undefined && base !== undefined) return rebaseText({ base, current, wanted });
  // A first text, or another document, takes the place of all that is there.
  const isSeen = current === (base ?? "") || current === wanted;
  return {
    content: wanted,
    conflicts: isSeen ? [] : [{ field: "content", line: 1, base: base ?? "", current, wanted }],
  };
}

export async function rebaseUpdate(userDb: UserDb, input: Update, id: string, given: Basis): Promise<Rebased> {
  const { expectedVersion, baseVersion: _, ...plain } = input;
  const entity = await entityAtSeq(userDb, id, given.seq);
  if (!entity || isReplaced(entity, given)) return { input: plain, conflicts: entity ? [REPLACED] : [] };
  const { basis, conflicts } = await checkExpected(userDb, entity, expectedVersion, given);

  const current = valuesOf(stateOf(entity));
  const base = expectedVersion === entity.version ? current : await baseFieldsOf(userDb, entity, basis);
  const wanted = valuesOf(pick(input, () => true));
  const fields = (input.content === undefined ? mergeRequest : mergeFields)({ base, current, wanted });
  const text = await rebaseContent(userDb, entity, input, basis);
  return {
    input: { id, ...patchOf(fields.merged), content: text.content },
    conflicts: [...conflicts, ...fields.conflicts, ...text.conflicts],
  };
}

/** The conflict of removing an entity that someone else has changed, or whose text they have. */
export async function conflictsOfRemoval(userDb: UserDb, entity: EntityRow, basis: Basis): Promise<Conflict[]> {
  if (isReplaced(entity, basis)) return [REPLACED];
  const seq = Math.max(basis.readSeq, entity.seq);
  const [{ documentId }, textSeq] = [entity, Math.max(basis.textSeq ?? seq, entity.seq)];
  return conflictsWithAny(basis, [
    ...(await editsSince(userDb, { subjectId: entity.id, seq }, [entityUpdated])),
    ...(documentId ? await editsSince(userDb, { subjectId: documentId, seq: textSeq }, [documentUpdated]) : []),
  ]);
}
