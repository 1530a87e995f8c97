import type { ProposalReceipt } from "@datapod/hub-protocol";
import { confidence, filledText, MAX_REASONING } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clipText, FRAME_BYTES, fitItems, RESULT_BYTES, RESULT_SIZE, sizeOf } from "../fit.ts";
import { note, truncated } from "../paging.ts";
import { coerceData, dataSchema } from "./action-data.ts";
import { actions } from "./actions.ts";
import { defineTool } from "./tool.ts";

const ERRORS_BYTES = 10_000;

function summarize(proposals: ProposalReceipt[], refused: number): string {
  const applied = proposals.filter(({ status }) => status === "validated").length;
  const pending = proposals.length - applied;
  const duplicates = proposals.filter(({ duplicateOf }) => duplicateOf.length > 0).length;
  return [
    applied > 0 && `${applied} applied, by a rule of the owner's.`,
    pending > 0 &&
      `${pending} pending: not in the pod until the owner approves, at reviewUrl. get_proposals gives the decision.`,
    duplicates > 0 &&
      `${duplicates} with the type and title of an entity that is there or proposed already: see duplicateOf.`,
    refused > 0 && `${refused} refused: see errors.`,
    refused > 0 && (proposals.length > 0 ? "The others stand, so send only those again." : "Nothing was proposed."),
  ]
    .filter(Boolean)
    .join(" ");
}

export const proposeChanges = defineTool({
  name: "propose_changes",
  title: "Propose changes",
  description: `Proposes creating, editing, linking, merging or deleting entities and documents. This is the only way to \
write. Each action becomes a proposal that is "pending" until the owner approves it, unless one of the owner's rules \
has "applied" it at once. Tell the user which. Search and reads do not show pending changes, so do not propose them \
again: get_proposals lists them. Send changes that belong together in one call.`,
  needs: ["write:proposals"],
  // A rule of the owner's can apply a deletion at once.
  annotations: { readOnlyHint: false, destructiveHint: true, idempotentHint: false },
  input: z.strictObject({
    actions,
    reasoning: filledText(MAX_REASONING).describe("Why, in a sentence or two for the owner who reviews it"),
    confidence: confidence.optional().describe("How sure you are, from 0 to 1"),
  }),
  output: z.object({
    summary: z.string(),
    reviewUrl: z.string().optional().describe("Give it to the user: the page on which to approve these"),
    proposals: z.array(
      z.object({
        actionIndex: z.int(),
        status: z.enum(["pending", "applied"]),
        proposalId: z.string(),
        targetId: z.string().describe("The id of what it makes or changes, which later actions can refer to"),
        duplicateOf: z.array(z.string()).optional().describe("Entities with the same type and title"),
      }),
    ),
    errors: z.array(z.object({ actionIndex: z.int(), error: z.string() })),
    truncated,
    note,
  }),
  declare({ properties }) {
    Object.assign(properties?.actions?.items?.properties ?? {}, { data: dataSchema() });
  },
  async run(hub, input) {
    const coerced = input.actions.map((action) => ({ ...action, data: coerceData(action.eventType, action.data) }));
    const reply = await hub.call("proposeMany", { ...input, actions: coerced });
    const refused = new Set(reply.errors.map(({ actionIndex }) => actionIndex));
    const indexes = [...input.actions.keys()].filter((index) => !refused.has(index));
    const errors = reply.errors.map(({ actionIndex, error }) => ({
      actionIndex,
      error: clipText(error, Math.floor(ERRORS_BYTES / refused.size)),
    }));
    const all = reply.proposals.map(({ proposalId, targetId, status, duplicateOf }, at) => ({
      actionIndex: indexes[at] as number,
      status: status === "validated" ? ("applied" as const) : ("pending" as const),
      proposalId,
      targetId,
      ...(duplicateOf.length > 0 && { duplicateOf }),
    }));
    const reviewUrl = reply.proposals[0]?.reviewUrl;
    const proposals = fitItems(all, RESULT_BYTES - FRAME_BYTES - sizeOf([errors, reviewUrl]));
    const isCut = proposals.length < all.length;
    const remedy = {
      note: `Cut to fit ${RESULT_SIZE}. The summary counts every proposal, and get_proposals lists them.`,
    };
    return {
      summary: summarize(reply.proposals, refused.size),
      ...(reviewUrl && { reviewUrl }),
      proposals,
      errors,
      truncated: isCut,
      ...(isCut && remedy),
    };
  },
  isError: ({ errors }) => errors.length > 0,
});
