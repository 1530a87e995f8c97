import { type Inputs, LIMITS } from "@datapod/client";
import { rpc } from "../pod/client.ts";
import type { JsonObject } from "../pod/records.ts";
import { toast, toastError } from "../ui/toast.ts";
import { counted, shortTitle } from "../ui/words.ts";
import { type Item, idOf, readyAmong, withTitles } from "./items.ts";
import { decide, inTurn, noteReopened } from "./under-way.ts";

const REASONS_SHOWN = 2;
const MANY = 50;

/** The decisions made in this tab, which `undoLast` takes back from the end. */
let decisions: { ids: string[]; isApproval: boolean }[] = [];

function announce(text: string, ids: string[], isApproval: boolean): string[] {
  decisions.push({ ids, isApproval });
  toast({ text, undo: undoLast });
  return ids;
}

function forget(ids: string[]): void {
  const gone = new Set(ids);
  const left = decisions.map((made) => ({ ...made, ids: made.ids.filter((id) => !gone.has(id)) }));
  decisions = left.filter((made) => made.ids.length > 0);
}

function batchesOf(ids: string[]): string[][] {
  const count = Math.ceil(ids.length / LIMITS.decisions);
  return Array.from({ length: count }, (_, at) => ids.slice(at * LIMITS.decisions, (at + 1) * LIMITS.decisions));
}

function summaryOf(reasons: string[]): string {
  const distinct = [...new Set(reasons)];
  return distinct.slice(0, REASONS_SHOWN).join(" ") + (distinct.length > REASONS_SHOWN ? " And more." : "");
}

/**
 * Applies what can be applied, but a destructive proposal only if `shown` marks it as one. Gives the applied
 * ids, and the reason for each that is still pending.
 */
async function apply(
  ids: string[],
  shown: Item[],
  options: Pick<Inputs["proposals"]["approveMany"], "edited" | "force"> = {},
): Promise<{ approved: string[]; left: Map<string, string> }> {
  const [approved, left] = [[] as string[], new Map<string, string>()];
  const destructive = new Set(shown.filter(({ impact }) => impact.destroys).map(idOf));
  const replacing = new Set(shown.filter(({ impact }) => impact.fieldsReplaced.length > 0).map(idOf));
  // Ids sort by age, so each goes in a batch no earlier than what it waits for.
  for (const proposalIds of batchesOf(ids.toSorted())) {
    const { proposals, skipped } = await rpc.proposals.approveMany.mutate({
      proposalIds,
      skipBlocked: true,
      mayDestroy: proposalIds.filter((id) => destructive.has(id)),
      mayReplace: proposalIds.filter((id) => replacing.has(id)),
      ...options,
    });
    approved.push(...proposals.map(({ id }) => id));
    for (const { proposalId, kind, reason } of skipped) if (kind !== "decided") left.set(proposalId, reason);
  }
  return { approved, left };
}

interface Approval {
  edits?: JsonObject;
  force?: boolean;
  /** For a dialog, whose row must stay until the pod has answered. */
  staysOpen?: boolean;
}

/** Approves one proposal, after those that it waits for. It fails if that one is not applied. */
export function approve(item: Item, { edits, force, staysOpen }: Approval = {}): Promise<void> {
  const proposalId = idOf(item);
  const ids = [...item.awaits.map((awaited) => awaited.proposalId), proposalId];
  return decide(staysOpen ? [] : ids, async () => {
    const { approved, left } = await apply(ids, [item], { force, edited: edits && [{ proposalId, edits }] });
    if (approved.length > 0) announce(`Approved ${counted(approved.length, "change")}.`, approved, true);
    if (approved.includes(proposalId)) return approved;
    throw new Error(`It was not approved. ${withTitles(left.get(proposalId) ?? "It has been decided already.", item)}`);
  });
}

/** The pod's message may name a proposal that has just been approved, where another is the lasting obstacle. */
function whyHeld({ awaits, proposal: { blocked } }: Item): string | undefined {
  const undone = awaits.find(({ state }) => state === "undone");
  return undone && blocked?.kind === "waiting"
    ? `It needs “${shortTitle(undone.title)}”, whose approval was undone.`
    : blocked?.message;
}

/** Approves those that can be, and says what is left. `held` counts others that the owner chose to leave. */
export function approveAll(items: Item[], held = 0): Promise<void> {
  const ready = readyAmong(items).map(idOf);
  return decide(ready, async () => {
    // Two of them may change the same line, which shows only once the first is applied.
    const { approved, left } = await apply(ready, items);
    const sent = new Set(ready);
    const reasons = items.flatMap((item) => {
      const reason = sent.has(idOf(item)) ? left.get(idOf(item)) : whyHeld(item);
      return reason ? withTitles(reason, item) : [];
    });
    const count = reasons.length + held;
    const rest =
      count > 0 ? ` ${count.toLocaleString()} ${count === 1 ? "is" : "are"} left. ${summaryOf(reasons)}` : "";
    if (approved.length === 0) throw new Error(`Nothing was approved.${rest}`);
    return announce(`Approved ${counted(approved.length, "change")}.${rest}`.trim(), approved, true);
  });
}

export function merge(proposalId: string, keepId: string): Promise<void> {
  return decide([], async () => {
    const { entity } = await rpc.proposals.merge.mutate({ proposalId, keepId });
    return announce(`Merged into “${shortTitle(entity.title)}”.`, [proposalId], true);
  });
}

export function reject(ids: string[], reason?: string): Promise<void> {
  return decide([], async () => {
    for (const proposalIds of batchesOf(ids)) await rpc.proposals.rejectMany.mutate({ proposalIds, reason });
    return announce(`Rejected ${counted(ids.length, "change")}.`, ids, false);
  });
}

/** The reasons for proposals that were skipped, less their ids, so that equal ones are told once. */
function reasonsOf(skipped: { proposalId: string; reason: string }[]): string[] {
  return skipped.map(({ proposalId, reason }) => reason.replace(`The proposal "${proposalId}"`, "One"));
}

/** Replaces the last message, whose Undo must not be pressed twice, and says what takes a moment. */
function showUnderWay(doing: string, ids: string[]): void {
  toast(ids.length > MANY ? { text: `${doing} ${counted(ids.length, "change")}…` } : undefined);
}

async function reopenNow(ids: string[]): Promise<void> {
  showUnderWay("Reopening", ids);
  const reasons: string[] = [];
  for (const proposalIds of batchesOf(ids)) {
    reasons.push(...reasonsOf((await rpc.proposals.reopenMany.mutate({ proposalIds })).skipped));
    forget(proposalIds);
    noteReopened(proposalIds);
  }
  const count = ids.length - reasons.length;
  const outcome = `${counted(count, "change")} ${count === 1 ? "is" : "are"} pending again.`;
  toast({ text: `${outcome} ${summaryOf(reasons)}`.trim(), isError: reasons.length > 0 });
}

/** `ids` are in the order of their approval. */
async function undoNow(ids: string[]): Promise<void> {
  showUnderWay("Undoing", ids);
  const reasons: string[] = [];
  let undone = 0;
  for (const proposalIds of batchesOf(ids.toReversed())) {
    const { reverted, skipped } = await rpc.proposals.revertMany.mutate({ proposalIds });
    forget(proposalIds);
    undone += reverted.length;
    reasons.push(...reasonsOf(skipped));
  }
  const outcome = undone > 0 ? `Undid ${counted(undone, "change")}.` : "Nothing was undone.";
  toast({ text: `${outcome} ${summaryOf(reasons)}`.trim(), isError: reasons.length > 0 });
}

export function reopen(ids: string[]): Promise<void> {
  return inTurn(() => reopenNow(ids));
}

/** Takes approvals back, the latest first, and says what later edits have kept in place. */
export function undo(items: Item[]): Promise<void> {
  const order = ({ proposal }: Item): string => `${proposal.review?.at} ${proposal.id}`;
  return inTurn(() => undoNow(items.toSorted((a, b) => (order(a) < order(b) ? -1 : 1)).map(idOf)));
}

/** Takes back this tab's last approval, or reopens what it last rejected. */
export function undoLast(): void {
  inTurn(async () => {
    const last = decisions.at(-1);
    if (last) await (last.isApproval ? undoNow : reopenNow)(last.ids);
    else toast({ text: "There is nothing to undo here. Earlier approvals are under Approved." });
  }).catch(toastError);
}
