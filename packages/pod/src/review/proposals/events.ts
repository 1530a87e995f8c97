import { type MergeBase, type Review, type Row, tables } from "@datapod/db";
import { defineEvent, each, originOf } from "../../log/event.ts";

type Outcome = "status" | "review" | "appliedAfterSeq" | "appliedCount" | "revertedAt";
export type Opened = Omit<Row<"proposals">, "userId" | "id" | "seq" | "createdAt" | Outcome>;

const UNDECIDED = {
  status: "pending",
  review: null,
  appliedAfterSeq: null,
  appliedCount: null,
  revertedAt: null,
} as const;

export const proposalOpened = defineEvent<Opened>(
  "proposals.create.validated",
  each((userDb, event) => {
    // Release 0.1.0 had none of these, and grouped by insight or request.
    const { insightId, requestId, groupId = insightId ?? requestId, base = null, twinKey = null } = event.data;
    return tables.proposals.insert(userDb, [
      { ...event.data, groupId, base, twinKey, ...originOf(event), ...UNDECIDED },
    ]);
  }),
);

export const proposalApproved = defineEvent<{
  review: Review;
  appliedAfterSeq: number;
  appliedCount: number;
  base?: MergeBase;
}>(
  "proposals.approve.validated",
  each((userDb, { subjectId, data: { review, appliedAfterSeq, appliedCount, base } }) =>
    tables.proposals.update(
      userDb,
      { id: subjectId },
      { status: "validated", review, appliedAfterSeq, appliedCount, base },
    ),
  ),
);

export const proposalRejected = defineEvent<{ review: Review }>(
  "proposals.reject.validated",
  each((userDb, { subjectId, data: { review } }) =>
    tables.proposals.update(userDb, { id: subjectId }, { status: "rejected", review }),
  ),
);

export const proposalReverted = defineEvent<{ proposalId: string }>(
  "proposals.revert.validated",
  each((userDb, { subjectId, createdAt }) =>
    tables.proposals.update(userDb, { id: subjectId }, { revertedAt: createdAt }),
  ),
);

export const proposalReopened = defineEvent<{ proposalId: string; newTargetId?: string }>(
  "proposals.reopen.validated",
  each((userDb, { subjectId, data }) =>
    tables.proposals.update(userDb, { id: subjectId }, { ...UNDECIDED, targetId: data.newTargetId }),
  ),
);
