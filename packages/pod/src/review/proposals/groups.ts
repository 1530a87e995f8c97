import { hash } from "node:crypto";
import { type ByteBudget, type JsonObject, tables } from "@datapod/db";
import type { z } from "zod";
import { jsonBytes, pageBudget } from "../../base/budgeted.ts";
import { pacer } from "../../base/pace.ts";
import { listPage, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import type { Insight } from "../insights/read.ts";
import type { ProposalRow } from "./obstacles.ts";
import { type ProposalPreview, previewProposal } from "./preview.ts";
import { type listProposalsInput, whereOf } from "./read.ts";

type Input = z.infer<typeof listProposalsInput>;

export interface ProposalGroup {
  groupId: string;
  insight: Insight | null;
  /** Each as `proposals.get` gives it, less its whole texts. `textHash` is set where the diff is left out too. */
  previews: (ProposalPreview & { textHash: string | null })[];
  /** It is too large for one page, and the next page starts with more of it. */
  continues: boolean;
}

/** A page ends with the group that takes it to this many proposals, or past its budget of bytes. */
const PAGE_PROPOSALS = 50;
/** The most that one call can propose. Only release 0.1.0, which grouped by request, made larger groups. */
const GROUP_PROPOSALS = 100;
const TEXT_CHARACTERS = 8000;

/** A call's proposals are opened in one transaction, so they follow one another in the log. */
async function readGroups(
  ctx: Context,
  input: Input,
): Promise<{ rowGroups: ProposalRow[][]; nextCursor: string | null }> {
  const rowGroups: ProposalRow[][] = [];
  const budget = pageBudget(ctx);
  let [cursor, count] = [input.cursor, 0];
  do {
    const page = await listPage(ctx, tables.proposals, { ...input, cursor, limit: PAGE_PROPOSALS + 1 }, whereOf(input));
    for (const row of page.rows) {
      const rows = rowGroups.at(-1);
      if (rows && rows[0]?.groupId === row.groupId && rows.length < GROUP_PROPOSALS) rows.push(row);
      else if (!rows || (rowGroups.length < input.limit && count < PAGE_PROPOSALS && !budget.isSpent))
        rowGroups.push([row]);
      else return { rowGroups, nextCursor: String(rows?.at(-1)?.seq) };
      count++;
      budget.spend(jsonBytes(row.request));
    }
    cursor = page.nextCursor;
  } while (cursor);
  return { rowGroups, nextCursor: null };
}

function withoutText({ content: _, edits: _edits, ...rest }: JsonObject): JsonObject {
  return rest;
}

function abridge(preview: ProposalPreview): ProposalGroup["previews"][number] {
  const { proposal, before, after, diff, conflicts } = preview;
  const text = JSON.stringify([diff ?? [before?.content, after?.content, after?.edits], conflicts]);
  const isLong = text.length > TEXT_CHARACTERS;
  const { request, review } = proposal;
  return {
    ...preview,
    proposal: {
      ...proposal,
      request: withoutText(request),
      review: review?.edits ? { ...review, edits: withoutText(review.edits) } : review,
    },
    ...((isLong || diff) && { before: before && withoutText(before), after: after && withoutText(after) }),
    ...(isLong && { diff: null, conflicts: [] }),
    textHash: isLong ? hash("sha256", text, "base64url").slice(0, 16) : null,
  };
}

/** As many of a group's proposals as the budget holds, and at least one. `rows` are in the order of the page. */
async function previewGroup(ctx: Context, rows: ProposalRow[], budget: ByteBudget): Promise<ProposalGroup> {
  const { groupId, insightId } = rows[0] as ProposalRow;
  const stored = insightId ? await tables.insights.find(ctx, { id: insightId }) : undefined;
  const insight = stored ? shown(stored) : null;
  budget.spend(jsonBytes(insight));
  const previews: ProposalGroup["previews"] = [];
  const pace = pacer();
  for (const row of rows) {
    previews.push(abridge(await previewProposal(ctx, row)));
    budget.spend(jsonBytes(previews.at(-1)));
    if (budget.isSpent) break;
    await pace();
  }
  return { groupId, insight, previews, continues: previews.length < rows.length };
}

/**
 * Proposals by the call that they came in, with all that a reviewer needs. A group is split between pages only if it
 * does not fit on a page of its own.
 */
export async function listGroups(
  ctx: Context,
  input: Input,
): Promise<{ groups: ProposalGroup[]; nextCursor: string | null }> {
  const { rowGroups, nextCursor } = await readGroups(ctx, input);
  const groups: ProposalGroup[] = [];
  const budget = pageBudget(ctx);
  const pace = pacer();
  let cursor: string | null = null;
  for (const rows of rowGroups) {
    const group = await previewGroup(ctx, rows, budget);
    if (group.continues && cursor) return { groups, nextCursor: cursor };
    cursor = String(rows[group.previews.length - 1]?.seq);
    if (input.order === "newest") group.previews.reverse();
    groups.push(group);
    if (group.continues || (budget.isSpent && rows !== rowGroups.at(-1))) return { groups, nextCursor: cursor };
    await pace();
  }
  return { groups, nextCursor };
}
