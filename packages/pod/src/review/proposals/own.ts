import type { Params, UserDb } from "@datapod/db";
import { and, desc, eq, isOneOf, lt, query, sql, tables } from "@datapod/db";
import type { HubOutput, ProposalReceipt, ProposalSummary } from "@datapod/hub-protocol";
import type { ParsedHubInput } from "@datapod/hub-protocol/internal";
import type { Access } from "../../access/tokens/access.ts";
import { proposerOf } from "../../access/tokens/access.ts";
import { pacer } from "../../base/pace.ts";
import { listPage, pageBySeq } from "../../base/paging.ts";
import type { Pod } from "../../base/pod.ts";
import { hiddenDocumentIds } from "../../graph/documents/find.ts";
import { couldSeeEntity } from "../../graph/entities/noun.ts";
import type { Viewer } from "../../graph/noun.ts";
import { isOwn } from "../../graph/noun.ts";
import { hasRules } from "../../graph/visibility.ts";
import type { Reference } from "../../log/command.ts";
import { commandNamed, isCreation, nounOf } from "./commands.ts";
import type { ProposalRow } from "./obstacles.ts";
import { entityRewrittenBy } from "./reach.ts";

/** A service's own proposals, as it is shown them. */

/**
 * The records that a proposal names and that exist or once did. Ids that are only proposed are left out, since they
 * reveal nothing.
 */
async function recordsNamedBy(userDb: UserDb, proposal: ProposalRow): Promise<Reference[]> {
  const { command: name, request, status, targetType, targetId, dependsOn } = proposal;
  const command = commandNamed(name);
  const isApplied = status === "validated";
  if (!isApplied && request.createMissing) return [];
  const unmade = (await tables.proposals.findEach(userDb, "id", dependsOn)).filter(
    (made) => made.status !== "validated",
  );
  const target = isApplied || !isCreation(command) ? [{ type: targetType, id: targetId }] : [];
  return [...target, ...command.references(request)].filter(
    ({ type, id }) => !unmade.some((made) => made.targetType === type && made.targetId === id),
  );
}

/** Whether a rule now hides something that the proposal is about. */
export async function isWithheldFrom(userDb: UserDb, { visibility }: Viewer, proposal: ProposalRow): Promise<boolean> {
  if (!hasRules(visibility)) return false;
  const named = await recordsNamedBy(userDb, proposal);
  for (const { type, id } of named) {
    if (await nounOf(type).isHidden(userDb, visibility, id)) return true;
  }
  const id = entityRewrittenBy(proposal.command, proposal.request);
  // A proposed entity's id may also be that of an unrelated stored entity, whose document must not be checked.
  const isStored = named.some((record) => record.type === "entity" && record.id === id);
  const entity = isStored ? await tables.entities.find(userDb, { id }) : undefined;
  return (await hiddenDocumentIds(userDb, visibility, entity?.documentId ? [entity.documentId] : [])).size > 0;
}

/** The proposals that were submitted with one that is withheld, and so share its reasoning. */
async function siblingsOfWithheld(access: Access, proposals: ProposalRow[]): Promise<Set<string>> {
  const shown = new Set(proposals.filter(({ reasoning }) => reasoning).map(({ id }) => id));
  const found = new Set<string>();
  if (!hasRules(access.visibility)) return found;
  const pace = pacer();
  for (const requestId of new Set(proposals.map((proposal) => proposal.requestId))) {
    const submissions = await tables.audit.list(access, { where: { requestId, action: "submission" }, orderBy: "seq" });
    const batches = submissions.map(({ recordIds }) => recordIds);
    // Once the audit has been cleared, a proposal's group stands in. For those of release 0.1.0 it is the whole request.
    for (const { id, groupId, requestId: own } of proposals) {
      if (own !== requestId || !shown.has(id) || batches.some((ids) => ids.includes(id))) continue;
      batches.push((await tables.proposals.findEach(access, "groupId", [groupId])).map((sibling) => sibling.id));
    }
    for (const recordIds of batches.filter((ids) => ids.some((id) => shown.has(id)))) {
      for (const sibling of await tables.proposals.findEach(access, "id", recordIds)) {
        await pace();
        if (!(await isWithheldFrom(access, access, sibling))) continue;
        for (const id of recordIds) found.add(id);
        break;
      }
    }
  }
  return found;
}

/** The owner's edits are left out: they are the owner's data, which the token may have no scope for. */
function summaryOf(proposal: ProposalRow, shows: { request: boolean; reasoning: boolean }): ProposalSummary {
  const { id, status, eventType, targetType, targetId, request, confidence, reasoning, revertedAt, createdAt } =
    proposal;
  const reason = (shows.request && proposal.review?.reason) || null;
  const review = proposal.review && { by: proposal.review.by, at: proposal.review.at, reason };
  const about = shows.request ? { targetId, request } : { targetId: "", request: {} };
  const why = shows.request && shows.reasoning ? reasoning : null;
  return { id, status, eventType, targetType, ...about, confidence, reasoning: why, review, revertedAt, createdAt };
}

/** `+ 0` and `|| ''` hide the other indexes, so that the planner takes the primary key. */
const selectNamed = query(
  (dialect, p: Params<{ ids: string[]; proposer: string; status?: string; after?: number; limit: number }>) => {
    const { proposals } = dialect.t;
    const seq = sql`${proposals.seq} + 0`;
    return dialect.db
      .select()
      .from(proposals)
      .where(
        and(
          eq(proposals.userId, p.userId),
          isOneOf(dialect, proposals.id, p.ids),
          eq(sql`${proposals.proposer} || ''`, p.proposer),
          p.status && eq(sql`${proposals.status} || ''`, p.status),
          p.after && lt(seq, p.after),
        ),
      )
      .orderBy(desc(seq))
      .limit(p.limit);
  },
);

/** A page of the service's own proposals, and no other's. One about something hidden keeps only its status. */
export async function ownProposals(
  access: Access,
  { status, proposalIds, ...page }: ParsedHubInput<"getProposals">,
): Promise<HubOutput<"getProposals">> {
  const where = { proposer: proposerOf(access), status: status === "all" ? undefined : status };
  const { rows, nextCursor } = proposalIds
    ? await pageBySeq(access, { ...page, limit: proposalIds.length }, (userDb, place) =>
        selectNamed(userDb, { ids: proposalIds, ...where, ...place }),
      )
    : await listPage(access, tables.proposals, { ...page, order: "newest" }, where);
  const own = rows.filter((row) => isOwn(access, row));
  const unexplained = await siblingsOfWithheld(access, own);
  const proposals: ProposalSummary[] = [];
  const pace = pacer();
  for (const row of own) {
    await pace();
    proposals.push(
      summaryOf(row, { request: !(await isWithheldFrom(access, access, row)), reasoning: !unexplained.has(row.id) }),
    );
  }
  // Rows are newest first, so once one belongs to an earlier service of the same id, all the rest do.
  return { proposals, nextCursor: own.length < rows.length ? null : nextCursor };
}

export async function proposedWith(access: Access, idempotencyKey: string): Promise<ProposalRow | undefined> {
  const where = { proposer: proposerOf(access), idempotencyKey };
  // Ordering by `seq` would make the planner choose another index than the key's.
  return (await tables.proposals.list(access, { where, orderBy: "idempotencyKey" })).find((row) => isOwn(access, row));
}

/** `reviewUrl` opens the proposal's group in the console, for an owner who is signed in there. */
export function receiptOf(
  { publicUrl }: Pod,
  { id, targetId, status, duplicateOf, groupId }: ProposalRow,
): ProposalReceipt {
  const reviewUrl = `${publicUrl}/?group=${encodeURIComponent(groupId)}`;
  return { proposalId: id, targetId, status, duplicateOf, groupId, reviewUrl };
}

/** An earlier proposal, less the ids that the token could see when it was made and cannot now. */
export async function asSeenNow(access: Access, proposal: ProposalRow): Promise<ProposalRow> {
  const duplicateOf: string[] = [];
  for (const id of proposal.duplicateOf) if (await couldSeeEntity(access, access.visibility, id)) duplicateOf.push(id);
  const targetId = (await isWithheldFrom(access, access, proposal)) ? "" : proposal.targetId;
  return { ...proposal, targetId, duplicateOf };
}
