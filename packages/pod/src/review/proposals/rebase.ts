import type { JsonObject, MergeBase, UserDb } from "@datapod/db";
import { lastReadSeq, type ReadOf } from "../../access/audit/last-read.ts";
import { parse } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { documentCreated } from "../../graph/documents/events.ts";
import { entityCreated } from "../../graph/entities/events.ts";
import { type Conflict, NOW, seqIfMadeBy } from "../../log/rebase.ts";
import { type AnyCommand, commandNamed, isCreation } from "./commands.ts";
import { withKeptEnds } from "./dependencies.ts";
import { edited, type ProposalRow } from "./obstacles.ts";

/** A proposal's command and input, merged with what has happened since its service read the target. */
export interface Rebase {
  command: AnyCommand;
  input: unknown;
  targetId: string;
  base: MergeBase;
  conflicts: Conflict[];
}

type Asked = Pick<ProposalRow, "proposer" | "command" | "request" | "targetType" | "targetId">;

/** What the proposer had last seen of the target when it proposed, at `proposedSeq` and the time `until`. */
export async function findBase(userDb: UserDb, asked: Asked, proposedSeq: number, until?: string): Promise<MergeBase> {
  const { proposer, command, request, targetType, targetId } = asked;
  const target = isCreation(commandNamed(command)) ? undefined : targetId;
  const entityId = targetType === "entity" ? target : (request.entityId as string | undefined);
  const documentId = targetType === "document" ? target : undefined;
  const id = entityId ?? documentId;
  if (!id) return { proposedSeq, readSeq: proposedSeq, textSeq: null };
  const lastRead = (giving?: ReadOf["giving"]): Promise<number | undefined> =>
    lastReadSeq(userDb, { proposer, entityId, documentId, until, giving });
  const leavesText = command === "entities.update" && !("content" in request || "documentId" in request);
  // A later read that shows less, such as a search hit, does not move the base.
  const textSeq = leavesText ? undefined : ((await lastRead("text")) ?? (await lastRead("passages")));
  const made = (): Promise<number | undefined> =>
    seqIfMadeBy(userDb, id, entityId ? entityCreated : documentCreated, { proposer, proposedSeq });
  const described = "description" in request ? ((await lastRead("description")) ?? (await made())) : undefined;
  const readSeq = described ?? (await lastRead()) ?? (await made()) ?? proposedSeq;
  const inTime = (seq: number): number => Math.min(seq, proposedSeq);
  return { proposedSeq, readSeq: inTime(readSeq), textSeq: textSeq === undefined ? null : inTime(textSeq) };
}

/** The proposal, with the owner's edits, as it applies to the log at `seq`. */
export async function rebaseProposal(
  ctx: Context,
  proposal: ProposalRow,
  edits?: JsonObject,
  seq = NOW,
): Promise<Rebase> {
  const { request, targetId, proposer } = proposal;
  const command = commandNamed(proposal.command);
  const asked = await withKeptEnds(ctx, proposal, edited(request, edits, isCreation(command)), seq);
  const given = parse(command.input, asked);
  // Release 0.1.0 stored no base.
  const base = proposal.base ?? (await findBase(ctx, proposal, proposal.seq, proposal.createdAt));
  const { input, conflicts, as } = await command.rebase(ctx, given, targetId, { ...base, proposer, seq });
  return {
    command: as ? commandNamed(as.command) : command,
    targetId: as?.targetId ?? targetId,
    input,
    base,
    conflicts,
  };
}
