import type { Inputs } from "@datapod/client";
import { rpc } from "../pod/client.ts";
import type { Proposal } from "../pod/records.ts";
import { act } from "../ui/act.ts";
import { toast } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";

/** The proposals of each approval in this tab, which `undoLast` takes back from the end. */
let approvals: string[][] = [];

function noteApproval(ids: string[], remark = ""): void {
  approvals.push(ids);
  toast({ text: `Approved ${counted(ids.length, "change")}.${remark}`, undo: () => act(undoLast) });
}

export async function approve(input: Inputs["proposals"]["approve"]): Promise<void> {
  await rpc.proposals.approve.mutate(input);
  noteApproval([input.proposalId]);
}

export async function approveAll(proposals: Proposal[]): Promise<void> {
  const proposalIds = proposals.map(({ id }) => id);
  // Two of them may change the same line, which shows only once the first is applied.
  const { proposals: approved, skipped } = await rpc.proposals.approveMany.mutate({ proposalIds, skipBlocked: true });
  const left = skipped[0] ? ` ${counted(skipped.length, "change")} could not be applied. ${skipped[0].reason}` : "";
  if (approved.length > 0)
    noteApproval(
      approved.map(({ id }) => id),
      left,
    );
  else toast({ text: left.trim(), isError: true });
}

export async function rejectAll(proposals: Proposal[]): Promise<void> {
  await rpc.proposals.rejectMany.mutate({ proposalIds: proposals.map(({ id }) => id) });
  toast({ text: `Rejected ${counted(proposals.length, "change")}.` });
}

export async function reopen(proposalId: string): Promise<void> {
  await rpc.proposals.reopen.mutate({ proposalId });
  toast({ text: "It is pending again." });
}

/** Takes approvals back, the latest first, and says what later edits have kept in place. */
export async function undo(ids: string[]): Promise<void> {
  toast(undefined);
  approvals = approvals.map((made) => made.filter((id) => !ids.includes(id))).filter((made) => made.length > 0);
  const reasons: string[] = [];
  let undone = 0;
  for (const proposalId of ids.toReversed()) {
    const { reverted, skipped } = await rpc.proposals.revert.mutate({ proposalId });
    undone += reverted.length;
    reasons.push(...skipped.map(({ reason }) => reason));
  }
  const outcome = undone > 0 ? `Undid ${counted(undone, "change")}.` : "Nothing was undone.";
  toast({ text: [outcome, ...reasons].join(" "), isError: reasons.length > 0 });
}

export async function undoLast(): Promise<void> {
  const ids = approvals.at(-1);
  if (ids) await undo(ids);
  else toast({ text: "There is nothing to undo here. Earlier approvals are under Approved." });
}
