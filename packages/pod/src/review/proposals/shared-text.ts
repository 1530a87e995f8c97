import { tables } from "@datapod/db";
import type { Context } from "../../base/pod.ts";
import type { Preview } from "../../log/command.ts";
import type { ProposalRow } from "./obstacles.ts";

const MAX_NAMED = 5;

/** The entities that have a proposal's document, other than the one that it names. */
export interface SharedText {
  /** The oldest five. */
  entities: { id: string; type: string; title: string }[];
  total: number;
}

/** An entity that is deleted or given another document leaves its text as it is for the others. */
function changedDocumentId({ command }: ProposalRow, { before, after }: Preview): unknown {
  if (command.startsWith("documents.")) return before?.content !== after?.content || !after ? before?.id : undefined;
  const isRewritten = after && before?.documentId === after.documentId && before?.content !== after.content;
  return isRewritten ? after.documentId : undefined;
}

export async function sharedTextOf(ctx: Context, row: ProposalRow, preview: Preview): Promise<SharedText | null> {
  const documentId = changedDocumentId(row, preview);
  const holders = typeof documentId === "string" ? await tables.entities.findEach(ctx, "documentId", [documentId]) : [];
  if (holders.length < 2) return null;
  const namedId = row.targetType === "entity" ? row.targetId : row.request.entityId;
  const others = holders.filter(({ id }) => id !== namedId).sort((a, b) => a.seq - b.seq);
  const entities = others.slice(0, MAX_NAMED).map(({ id, type, title }) => ({ id, type, title }));
  return { entities, total: others.length };
}
