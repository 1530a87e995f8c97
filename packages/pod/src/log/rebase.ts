import type { Actor, JsonObject, MergeBase, UserDb } from "@datapod/db";
import type { EventKind, PodEvent } from "./event.ts";
import { lastEventOf } from "./history.ts";

/** A `seq` past every event. */
export const NOW = Number.MAX_SAFE_INTEGER;

/** A proposal's merge base, with the `seq` at which the proposal is applied. */
export interface Basis extends MergeBase {
  /** The proposer's type and id, with a colon between. */
  proposer: string;
  seq: number;
}

/** Something that a proposal would overwrite and that its proposer has not seen. */
export interface Conflict {
  /** `content`, `title`, `metadata.<key>` and so on, or `record` for the whole. */
  field: string;
  /** Where in the current text, from 1. */
  line?: number;
  base?: unknown;
  current?: unknown;
  wanted?: unknown;
}

/** A request, rebased onto its target's current state. Where there are conflicts, `input` has the proposer's side. */
export interface Rebased {
  input: JsonObject;
  conflicts: Conflict[];
  /** Set where `input` is for another command. */
  as?: { command: string; targetId: string };
}

/** The `rebase` of a command that cannot conflict: it returns the input unchanged. */
export async function asGiven(_: unknown, input: object): Promise<Rebased> {
  return { input: input as JsonObject, conflicts: [] };
}

/** An actor in the form of a proposal's `proposer`. */
export function asProposer({ type, id }: Actor): string {
  return `${type}:${id}`;
}

export function isByProposer({ proposer }: Pick<Basis, "proposer">, { actor }: Pick<PodEvent, "actor">): boolean {
  return asProposer(actor) === proposer;
}

/** The `seq` of a record's creation, if the proposer created it and so knows that state without reading it. */
export async function seqIfMadeBy(
  userDb: UserDb,
  id: string,
  creation: Pick<EventKind<never>, "eventType">,
  basis: Pick<Basis, "proposer" | "proposedSeq">,
): Promise<number | undefined> {
  const event = await lastEventOf(userDb, id, [creation], basis.proposedSeq);
  return event && event.seq <= basis.proposedSeq && isByProposer(basis, event) ? event.seq : undefined;
}

/** The conflicts of a deletion: any later change by someone other than the proposer. */
export function conflictsWithAny(basis: Basis, later: PodEvent[]): Conflict[] {
  return later.some((event) => event.seq <= basis.seq && !isByProposer(basis, event)) ? [{ field: "record" }] : [];
}
