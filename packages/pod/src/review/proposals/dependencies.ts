import { type JsonObject, tables, type UserDb } from "@datapod/db";
import { entityDeleted } from "../../graph/entities/events.ts";
import { lastEventOf } from "../../log/history.ts";
import type { ProposalRow } from "./obstacles.ts";

/** A proposal that this one depends on and that is not applied. */
export interface Awaited {
  proposalId: string;
  title: string;
  state: "pending" | "rejected" | "undone";
}

/** The fields by which a request links to an entity without changing it. */
const ENDS = ["sourceEntityId", "targetEntityId", "parentId"];

export function titleOf({ request, review, targetId }: ProposalRow): string {
  const { title, name } = { ...request, ...review?.edits };
  return String(title ?? name ?? targetId);
}

/** All that must be applied before a proposal can be, directly or not, in the order that it was proposed. */
export async function awaitedBy(userDb: UserDb, proposal: ProposalRow): Promise<Awaited[]> {
  const found = new Map<string, ProposalRow>();
  for (let ids = proposal.dependsOn; ids.length > 0; ) {
    const rows = await tables.proposals.findEach(userDb, "id", ids);
    const unapplied = rows.filter(({ status, revertedAt }) => status !== "validated" || revertedAt);
    for (const row of unapplied) found.set(row.id, row);
    ids = [...new Set(unapplied.flatMap(({ dependsOn }) => dependsOn))].filter((id) => !found.has(id));
  }
  return [...found.values()]
    .sort((a, b) => a.seq - b.seq)
    .map((row) => ({
      proposalId: row.id,
      title: titleOf(row),
      state: row.status === "validated" ? "undone" : row.status,
    }));
}

/** The entity that this one had been merged into at a place in the log, if that is how it ended. */
export async function keptInPlaceOf(userDb: UserDb, entityId: string, seq?: number): Promise<string | undefined> {
  const event = await lastEventOf(userDb, entityId, [entityDeleted], seq);
  return event && entityDeleted.matches(event) ? event.data.keptEntityId : undefined;
}

/** If the owner merged a proposed entity into an existing one, points the request's references at the existing one. */
export async function withKeptEnds(
  userDb: UserDb,
  { dependsOn }: ProposalRow,
  input: JsonObject,
  seq: number,
): Promise<JsonObject> {
  if (dependsOn.length === 0 || !ENDS.some((end) => end in input)) return input;
  const moved = { ...input };
  for (const { review, revertedAt, targetId } of await tables.proposals.findEach(userDb, "id", dependsOn)) {
    const keptId = review?.merged && !revertedAt ? await keptInPlaceOf(userDb, targetId, seq) : undefined;
    for (const end of ENDS) if (keptId && input[end] === targetId) moved[end] = keptId;
  }
  return moved;
}
