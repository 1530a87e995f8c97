import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { orRefusal, PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import type { Preview } from "../../log/command.ts";
import { type Conflict, NOW } from "../../log/rebase.ts";
import { commandNamed } from "./commands.ts";
import { type Awaited, awaitedBy } from "./dependencies.ts";
import { type DiffHunk, diffOf } from "./diff.ts";
import { type Impact, impactOf } from "./impact.ts";
import { inputOf, type ProposalRow, requireProposal } from "./obstacles.ts";
import { type Proposal, showProposal } from "./read.ts";
import { rebaseProposal } from "./rebase.ts";
import { type SharedText, sharedTextOf } from "./shared-text.ts";

export const getProposalInput = z.object({ proposalId: name });

type Effect = Preview & {
  /** What approving with `force` would overwrite, or did. `after` shows it overwritten. */
  conflicts: Conflict[];
};

async function effectOf(ctx: Context, row: ProposalRow): Promise<Effect> {
  const input = inputOf(row);
  if (!input) return { before: null, after: null, conflicts: [] };
  const seq = row.appliedAfterSeq ?? NOW;
  // Release 0.1.0, which stored no base, applied a request as it was.
  const isUnmerged = row.status === "validated" && !row.base;
  const rebased = isUnmerged ? undefined : await orRefusal(() => rebaseProposal(ctx, row, row.review?.edits, seq));
  const { command, ...asked } =
    !rebased || rebased instanceof PodError
      ? { command: commandNamed(row.command), input, targetId: row.targetId, conflicts: [] }
      : rebased;
  const conflicts = row.status === "pending" || row.review?.forced ? asked.conflicts : [];
  return { ...(await command.preview(ctx, asked.input, asked.targetId, seq)), conflicts };
}

/** The impact of approving it now, as it was proposed. */
export async function impactNow(ctx: Context, row: ProposalRow): Promise<Impact> {
  const effect = await effectOf(ctx, row);
  return impactOf(row, effect, diffOf(effect.before?.content, effect.after?.content));
}

export type ProposalPreview = Effect & {
  proposal: Proposal;
  diff: DiffHunk[] | null;
  impact: Impact;
  /** The proposals that stand between a blocked one and its approval. */
  awaits: Awaited[];
  /** Set if it is pending, and changes or deletes a document that several entities have. */
  sharedText: SharedText | null;
};

/** A pending proposal is merged with its target as that is now, and an approved one with the target as it was. */
export async function previewProposal(ctx: Context, row: ProposalRow): Promise<ProposalPreview> {
  const effect = await effectOf(ctx, row);
  const proposal = await showProposal(ctx, row);
  const diff = diffOf(effect.before?.content, effect.after?.content);
  const awaits = proposal.blocked && proposal.blocked.kind !== "stale" ? await awaitedBy(ctx, row) : [];
  const sharedText = row.status === "pending" ? await sharedTextOf(ctx, row, effect) : null;
  return { proposal, ...effect, diff, impact: impactOf(row, effect, diff), awaits, sharedText };
}

export async function getProposal(ctx: Context, id: string): Promise<ProposalPreview> {
  return previewProposal(ctx, await requireProposal(ctx, id));
}
