import type { HubInput } from "./hub-calls.ts";
import type { Insight } from "./insight.ts";
import type { TokenCall } from "./needed-scopes.ts";
import type { JsonObject } from "./values.ts";

/** A call's input. The client supplies the token, unless one is given. */
export type CallInput<Call extends TokenCall> = Omit<HubInput<Call>, "token"> & { token?: string };

/** A list is followed to its end, or to `limit`. */
export type ListInput<Call extends TokenCall> = Omit<CallInput<Call>, "cursor">;

/** What the owner is told of why a change is proposed, and how the proposal is handled. */
interface ProposalOptions extends Omit<CallInput<"propose">, "action"> {
  /** `true` asks for review even where a rule would skip it. */
  requiresConfirmation?: boolean;
}

export interface NewEntity extends ProposalOptions {
  id?: string;
  type: string;
  title: string;
  description?: string;
  /** Markdown, which becomes its document. */
  content?: string;
  /** Its `confidence` and `reasoning` also become the proposal's, unless those are given. */
  metadata?: JsonObject;
  /** An entity that becomes its `parent_of`. */
  parentId?: string;
}

export interface NewRelation extends ProposalOptions {
  /** An entity's id, or the `targetId` of a pending proposal to create one. So is `to`. */
  from: string;
  to: string;
  type: string;
}

export interface TextEdits extends ProposalOptions {
  id: string;
  /** Applied in order, all or none. `find` must occur once, and `section` is a heading. */
  edits: (
    | { find: string; replace: string }
    | { section?: string; append: string }
    | { prepend: string }
    | { section: string; replace: string }
  )[];
}

export interface MergedPair extends ProposalOptions {
  keepId: string;
  mergeId: string;
}

/**
 * An insight whose `version` and `correlationId` the client may fill in.
 *
 * @example
 * const insight: InsightDraft = { type: "suggestion", actions, confidence: 0.8, reasoning: "May is free." };
 */
export type InsightDraft = Omit<Insight, "version" | "correlationId"> & Partial<Insight>;

export function proposalOf(
  eventType: string,
  input: ProposalOptions & { metadata?: JsonObject },
): CallInput<"propose"> {
  const { token, confidence, reasoning, idempotencyKey, requiresConfirmation, ...data } = input;
  const noted = input.metadata ?? {};
  return {
    token,
    action: { eventType, data, requiresConfirmation },
    confidence: confidence ?? (typeof noted.confidence === "number" ? noted.confidence : undefined),
    reasoning: reasoning ?? (typeof noted.reasoning === "string" ? noted.reasoning : undefined),
    idempotencyKey,
  };
}
