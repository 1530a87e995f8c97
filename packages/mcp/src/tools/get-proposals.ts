import type { ProposalSummary } from "@datapod/hub-protocol";
import { anyObject, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clipText, fitFields } from "../fit.ts";
import { fitPage, pageInput, pageOutput, placeOf } from "../paging.ts";
import { defineTool } from "./tool.ts";

const DATA_BYTES = 1000;
const REASON_BYTES = 6000;

const proposal = z.object({
  proposalId: z.string(),
  status: z.enum(["pending", "applied", "rejected", "reverted"]).describe("`reverted`: applied, and then taken back"),
  reason: z.string().optional().describe("Why the owner rejected it"),
  eventType: z.string(),
  targetId: z.string(),
  data: anyObject,
  truncated: z.boolean().optional().describe("Large fields of `data` were left out"),
  createdAt: z.string(),
});

function show(summary: ProposalSummary): z.infer<typeof proposal> {
  const { id, status, review, revertedAt, eventType, targetId, request, createdAt } = summary;
  const data = fitFields(request, DATA_BYTES);
  return {
    proposalId: id,
    status: revertedAt ? "reverted" : status === "validated" ? "applied" : status,
    ...(review?.reason && { reason: clipText(review.reason, REASON_BYTES) }),
    eventType,
    targetId,
    data,
    ...(data !== request && { truncated: true }),
    createdAt,
  };
}

export const getProposals = defineTool({
  name: "get_proposals",
  title: "See what became of proposals",
  description: `Lists this client's own proposals, newest first, with the owner's decision on each and the reason for \
a rejection. Do not propose again what was rejected, unless you have met the reason.`,
  needs: ["write:proposals"],
  input: z.strictObject({
    status: z
      .enum(["pending", "applied", "rejected", "all"])
      .default("all")
      .describe("`applied` includes reverted ones"),
    proposalIds: z.array(name).min(1).max(100).optional().describe("Only these"),
    ...pageInput,
  }),
  output: z.object({ proposals: z.array(proposal), ...pageOutput }),
  async run(hub, { status, proposalIds, ...page }) {
    const place = placeOf(page);
    const wanted = status === "applied" ? "validated" : status;
    const { proposals, nextCursor } = await hub.call("getProposals", { status: wanted, proposalIds, ...place.page });
    const { items, ...rest } = fitPage(place, {
      items: proposals.map(show),
      nextCursor,
      idOf: ({ proposalId }) => proposalId,
    });
    return { proposals: items, ...rest };
  },
});
