import type { JsonObject, Row } from "@datapod/db";
import type { z } from "zod";
import type { Context } from "../base/pod.ts";
import type { Change, PodEvent } from "./event.ts";
import type { Basis, Rebased } from "./rebase.ts";
import type { Origin, Transaction } from "./transaction.ts";

/** A kind of change to the owner's data. */
export interface Command<Input> {
  /** `<noun>.<verb>`, as its procedure and its events are named. */
  name: string;
  /** The id of what it acts on. Without one, it makes something and the pod chooses the id. */
  targetOf(input: Input, ctx: Context): string | undefined | Promise<string | undefined>;
  /** Checks the rules and gives the validated events, or none if there is nothing to do. It writes nothing. */
  decide(ctx: Context, input: Input, targetId: string): Promise<Change[]>;
  /** The data of its requested event, if not the whole input. */
  logged?(input: Input): object;
}

export type TargetType = Row<"proposals">["targetType"];

/** Something that must exist, and that a service must be able to read, for it to propose a command. */
export interface Reference {
  type: TargetType;
  id: string;
}

/** The events that undo a command, and a sentence for each change that cannot be undone. */
export interface Undoing {
  changes: Change[];
  left: string[];
}

/** A command that a service may propose. List it in its noun's `noun.ts`. */
export interface ProposableCommand<Input> extends Command<Input> {
  input: z.ZodType<Input>;
  targetType: TargetType;
  references(input: Input): Reference[];
  /** Merges the request with what has happened to its target since the proposer read it. It writes nothing. */
  rebase(ctx: Context, input: Input, targetId: string, basis: Basis): Promise<Rebased>;
  /** The target before and after, were the command applied to the log as it stood at `seq`. */
  preview(ctx: Context, input: Input, targetId: string, seq: number): Promise<Preview>;
  /**
   * Decides how to undo the events that it appended. It writes nothing. `"by events"` undoes each event by its own
   * inverse.
   */
  undo: ((ctx: Context, events: PodEvent[]) => Promise<Undoing>) | "by events";
}

export interface Preview {
  before: JsonObject | null;
  after: JsonObject | null;
}

/** For each id that is given, a reference to it. */
export function referencesTo(type: TargetType, ...ids: (string | null | undefined)[]): Reference[] {
  return ids.flatMap((id) => (id ? [{ type, id }] : []));
}

/** Leaves `content` out of a requested event. The validated event has it, and a second copy would double the log. */
export function withoutContent({ content: _, ...rest }: { content?: unknown }): object {
  return rest;
}

export function requested(name: string, subjectId: string, data: object): Change {
  return { eventType: `${name}.requested`, subjectId, data };
}

/**
 * Runs a command for someone who needs no review: appends its requested and validated events, or nothing if it changes
 * nothing. A service's command goes through `proposals/open.ts` instead, and is decided when it is approved.
 */
export async function run<Input>(
  tx: Transaction,
  command: Command<Input>,
  input: Input,
  origin?: Origin,
): Promise<{ targetId: string; events: PodEvent[] }> {
  const targetId = (await command.targetOf(input, tx)) ?? tx.pod.newId();
  const changes = await command.decide(tx, input, targetId);
  if (changes.length === 0) return { targetId, events: [] };
  const request = requested(command.name, targetId, command.logged?.(input) ?? (input as object));
  const events = await tx.record([request, ...changes], origin);
  return { targetId, events: events.slice(1) };
}
