import type { JsonObject, UserDb } from "@datapod/db";
import type { Undoing } from "../../log/command.ts";
import type { PodEvent } from "../../log/event.ts";
import { editsSince, historyOf, lastEventOf } from "../../log/history.ts";
import { type Basis, isByProposer, NOW, seqIfMadeBy } from "../../log/rebase.ts";
import { mergeText } from "../three-way/text.ts";
import { decideRevision } from "./document.ts";
import { documentCreated, documentDeleted, documentUpdated, type Edition } from "./events.ts";
import { findDocument } from "./read.ts";

/** The version that was the latest at a place in the log. */
export async function documentAt(userDb: UserDb, id: string, seq: number): Promise<Edition | undefined> {
  return (await lastEventOf(userDb, id, [documentCreated, documentUpdated], seq))?.data as Edition | undefined;
}

export async function firstEditionOf(userDb: UserDb, id: string): Promise<Edition> {
  return (await lastEventOf(userDb, id, [documentCreated]))?.data as Edition;
}

/**
 * The `seq` of a proposer's merge base for a text: its last read of the text. If it never read it, start from its
 * creation of the text or its last read of the record, and move past its own later writes, up to the first by anyone
 * else.
 */
export async function textSeqOf(userDb: UserDb, id: string | null, basis: Basis): Promise<number> {
  const { textSeq, proposedSeq } = basis;
  if (textSeq !== null || !id) return textSeq ?? proposedSeq;
  const readSeq = (await seqIfMadeBy(userDb, id, documentCreated, basis)) ?? basis.readSeq;
  const later = await historyOf(userDb, id, [documentCreated, documentUpdated], {
    afterSeq: readSeq,
    untilSeq: proposedSeq,
  });
  const unseen = later.find((event) => !isByProposer(basis, event));
  return unseen ? Math.max(readSeq, later[later.indexOf(unseen) - 1]?.seq ?? 0) : proposedSeq;
}

export async function isEditedSince(userDb: UserDb, id: string, seq: number): Promise<boolean> {
  return (await editsSince(userDb, { subjectId: id, seq }, [documentUpdated])).length > 0;
}

/** Whether a deleted document went along with an entity, rather than on its own account. */
export async function isDeletedWithEntity(userDb: UserDb, id: string): Promise<boolean> {
  return (await lastEventOf(userDb, id, [documentDeleted]))?.data.deletedWith !== undefined;
}

/**
 * Takes one version's changes out of the latest, as a new version. The text is left unchanged if one of the same lines
 * has been changed since. `updatedId` is as for {@link decideRevision}.
 */
export async function undoRevision(userDb: UserDb, event: PodEvent<Edition>, updatedId?: string): Promise<Undoing> {
  const { subjectId, seq, data: written } = event;
  const document = await findDocument(userDb, subjectId);
  const latest = await documentAt(userDb, subjectId, NOW);
  if (!document || !latest) return { changes: [], left: ["The document has been deleted since."] };
  const previous = (await documentAt(userDb, subjectId, seq - 1)) ?? { ...written, content: "" };
  const revision: Partial<Edition> = {};
  const left: string[] = [];
  for (const field of ["title", "type", "language"] as const) {
    if (previous[field] === written[field] || previous[field] === latest[field]) continue;
    if (latest[field] === written[field]) Object.assign(revision, { [field]: previous[field] });
    else left.push(`The ${field} of "${document.title}" has been changed since.`);
  }
  const { fileId, fileName, mimeType, size, content } = previous;
  const sides = { base: written.content ?? "", current: latest.content ?? "", wanted: content ?? "" };
  const { text, conflicts } = mergeText(sides, { removesAround: true });
  if (conflicts[0]) left.push(`Line ${conflicts[0].line} of "${document.title}" has been edited since.`);
  else if (document.type !== "file") revision.content = text;
  else if (latest.fileId === written.fileId) Object.assign(revision, { fileId, fileName, mimeType, size });
  else left.push(`The file "${document.title}" has been replaced since.`);
  return { changes: await decideRevision(userDb, document, revision, updatedId), left };
}

/** That version as a reviewer is shown it. */
export async function previewAt(userDb: UserDb, id: string, seq: number): Promise<JsonObject | null> {
  const edition = await documentAt(userDb, id, seq);
  if (!edition) return null;
  const { title, type, language, fileName, content } = edition;
  return { id, title, type, language, fileName, content };
}
