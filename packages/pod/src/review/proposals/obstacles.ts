import { type JsonObject, type Row, tables, type UserDb } from "@datapod/db";
import { notFound } from "../../base/errors.ts";
import { merge } from "../../base/merge.ts";
import type { Conflict } from "../../log/rebase.ts";
import { commandNamed, isCreation } from "./commands.ts";

export type ProposalRow = Row<"proposals">;

/** Why a pending proposal cannot be approved as things stand. */
export interface Obstacle {
  /** `stale`: it overlaps a later change. `waiting`: another must be approved first. `invalid`: it breaks a rule now. */
  kind: "stale" | "waiting" | "invalid";
  message: string;
}

const PLACES_NAMED = 3;

export async function requireProposal(userDb: UserDb, id: string): Promise<ProposalRow> {
  const proposal = await tables.proposals.find(userDb, { id });
  if (!proposal) throw notFound("proposal", id);
  return proposal;
}

function placeOf({ field, line }: Conflict): string {
  if (field === "content") return line ? `line ${line} of its text` : "its text";
  return field === "documentId" ? "its document" : `its ${field}`;
}

export function staleness({ targetType }: ProposalRow, conflicts: Conflict[]): Obstacle | undefined {
  if (conflicts.length === 0) return undefined;
  const places = conflicts.filter(({ field }) => field !== "record" && field !== "version").map(placeOf);
  const more = places.length > PLACES_NAMED ? ", and more" : "";
  const where = places.length > 0 ? `, in ${places.slice(0, PLACES_NAMED).join(" and ")}${more}` : "";
  return { kind: "stale", message: `The ${targetType} has changed since the service saw it${where}.` };
}

export async function unmetDependency(userDb: UserDb, { dependsOn }: ProposalRow): Promise<Obstacle | undefined> {
  const unmet = (await tables.proposals.findEach(userDb, "id", dependsOn)).filter(
    ({ status }) => status !== "validated",
  );
  const first = unmet.find(({ status }) => status === "rejected") ?? unmet[0];
  if (!first) return undefined;
  const needed = `It needs the ${first.targetType} "${first.request.title ?? first.request.name ?? first.targetId}"`;
  return first.status === "rejected"
    ? { kind: "invalid", message: `${needed}, whose proposal was rejected.` }
    : { kind: "waiting", message: `${needed}, which is only proposed. Approve that first, or both together.` };
}

/** The request with the owner's edits in place of its fields. Metadata is edited field by field. */
export function edited(request: JsonObject, edits: JsonObject = {}, isNew: boolean): JsonObject {
  const [proposed, changed] = [request.metadata, edits.metadata] as (JsonObject | undefined)[];
  if (!proposed || typeof changed !== "object" || !changed || Array.isArray(changed)) return { ...request, ...edits };
  // In an update a `null` has to stay, because there it removes the entity's own field.
  return { ...request, ...edits, metadata: isNew ? merge(proposed, changed) : { ...proposed, ...changed } };
}

/** The input of its command, with the owner's edits. An erased proposal has none. */
export function inputOf({ command: name, request, review }: ProposalRow): JsonObject | undefined {
  if (Object.keys(request).length === 0) return undefined;
  return edited(request, review?.edits, isCreation(commandNamed(name)));
}
