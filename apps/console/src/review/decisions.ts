import type { Inputs } from "@datapod/client";
import { rpc } from "../pod/client.ts";
import type { Proposal } from "../pod/records.ts";
import { act } from "../ui/action.tsx";
import { toast } from "../ui/toasts.tsx";
import { counted } from "../ui/words.ts";

/** The proposals of each approval in this tab, which `undoLast` takes back from the end. */
let approvals: string[][] = [];

function noteApproval(ids: string[]): void {
  approvals.push(ids);
  toast({ text: `Approved ${counted(ids.length, "change")}.`, undo: () => act(undoLast) });
}

export async function approve(input: Inputs["proposals"]["approve"]): Promise<void> {
  await rpc.proposals.approve.mutate(input);
  noteApproval([input.proposalId]);
}

export async function approveAll(proposals: Proposal[]): Promise<void> {
  const approved = await rpc.proposals.approveMany.mutate({ proposalIds: proposals.map(({ id }) => id) });
  noteApproval(approved.proposals.map(({ id }) => id));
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
