import type { Action, ProposalReceipt } from "@datapod/hub-protocol";
import { covers, MAX_ACTIONS, scopeOfType } from "@datapod/hub-protocol/internal";
import { asPodError } from "@datapod/pod/service";
import { z } from "zod";
import { clipText } from "../fit.ts";
import type { Hub } from "../hub.ts";
import type { Draft } from "./draft.ts";

const ERRORS_SHOWN = 10;
const ERROR_BYTES = 500;

/** What each write's result has beside the memory server's own fields. */
export const outcome = {
  summary: z.string().describe("Whether the changes were applied, or wait for the owner's approval"),
  applied: z.int(),
  pending: z.int(),
  refused: z.int(),
  reviewUrl: z.string().optional().describe("Give it to the user: the page on which to approve these"),
};

export type Outcome = z.infer<z.ZodObject<typeof outcome>>;

/** A client that cannot read what it has created would take it for lost, and create it again. */
async function createsUnreadable(hub: Hub, actions: Action[]): Promise<boolean> {
  const types = actions.flatMap(({ eventType, data }) => (eventType.startsWith("entities.") && data.type) || []);
  if (types.length === 0) return false;
  const { hubScopes } = await hub.grant();
  return types.some((type) => !covers(hubScopes, scopeOfType(String(type))));
}

/** Proposes the draft's actions, and gives with the outcome those that the pod has refused. */
export async function submit(hub: Hub, tool: string, draft: Draft): Promise<[Outcome, Set<Action>]> {
  const { actions } = draft;
  const isUnreadable = await createsUnreadable(hub, actions);
  const receipts: ProposalReceipt[] = [];
  const errors = new Map<Action, string>();
  for (let start = 0; start < actions.length; start += MAX_ACTIONS) {
    const some = actions.slice(start, start + MAX_ACTIONS);
    try {
      const reply = await hub.call("proposeMany", { actions: some, reasoning: `The assistant called ${tool}.` });
      receipts.push(...reply.proposals);
      for (const { actionIndex, error } of reply.errors) errors.set(some[actionIndex] as Action, error);
    } catch (error) {
      // Once some actions are proposed, a failure must not be thrown: the client has to learn of those.
      const refusal = start > 0 && asPodError(error);
      if (!refusal) throw error;
      for (const action of some) errors.set(action, refusal.message);
    }
  }
  const waiting = receipts.filter(({ status }) => status === "pending");
  const [applied, pending, refused] = [receipts.length - waiting.length, waiting.length, errors.size];
  const urls = [...new Set(waiting.map(({ reviewUrl }) => reviewUrl))];
  const reviewUrl = urls.length > 1 ? urls[0]?.split("?")[0] : urls[0];
  const reasons = [...errors].map(([action, error]) => clipText(draft.explain(action, error), ERROR_BYTES));
  const summary = [
    actions.length === 0 && "Nothing to change: the graph, with your pending proposals, is like that already.",
    applied > 0 && `${applied} proposed and applied, by a rule of the owner's.`,
    pending > 0 && `${pending} proposed and pending: not in the graph until the owner approves, at ${reviewUrl}`,
    isUnreadable && 'This client will not be able to read some of these: ask the owner for the scope "entities".',
    refused > 0 && `${refused} refused. ${reasons.slice(0, ERRORS_SHOWN).join(" ")}`,
  ];
  const counts = { applied, pending, refused, ...(reviewUrl && { reviewUrl }) };
  return [{ summary: summary.filter(Boolean).join(" "), ...counts }, new Set(errors.keys())];
}
