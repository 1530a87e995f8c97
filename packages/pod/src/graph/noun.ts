import type { Actor, JsonObject, UserDb, UserTableName } from "@datapod/db";
import type { HubScope } from "@datapod/hub-protocol";
import type { ProposableCommand, TargetType } from "../log/command.ts";
import type { EventKind } from "../log/event.ts";
import { asProposer } from "../log/rebase.ts";
import type { Visibility } from "./visibility.ts";

/** A service or a token, for deciding what it may be shown. */
export interface Viewer {
  actor: Actor;
  scopes: string[];
  visibility: Visibility;
  /**
   * The `seq` of its service's registration. Ignore older records in its name: an earlier service may have had the same
   * id.
   */
  registeredSeq: number;
}

/**
 * How a table's rows outlast a rebuild and a move to another pod. `replayed`: they are made from the log. `archived`:
 * they stand beside the log, and an archive holds them. `local`: they are secrets or indexes, and stay in this pod.
 */
export type Persistence = "replayed" | "archived" | "local";

/** The ids under which the audit finds something that has left the pod. */
export interface Sources {
  entityIds?: string[];
  recordIds?: string[];
}

/** Who may be told, through a route, that one of a noun's events has happened. */
export interface EventAudience {
  /** The first word of each of its event types, requested ones included. */
  prefixes: string[];
  /** Whether the viewer could read the subject, or could have before it was deleted. */
  isVisibleTo(userDb: UserDb, viewer: Viewer, subjectId: string): Promise<boolean>;
  /** The other entities and records under which the audit indexes a delivery about the subject. */
  sourcesOf(userDb: UserDb, subjectId: string): Promise<Sources>;
}

/** What lets services propose changes to a noun. */
export interface Proposable {
  targetType: TargetType;
  commands: ProposableCommand<unknown>[];
  isReadable(userDb: UserDb, viewer: Viewer, id: string): Promise<boolean>;
  /** Whether a visibility rule hides the record, live or deleted. */
  isHidden(userDb: UserDb, visibility: Visibility, id: string): Promise<boolean>;
  /** Its actions, as a model is told of them. */
  guide: string;
}

/**
 * All that the pod's other parts know of one kind of record. No field is optional, so each must be decided; `null`
 * turns that feature off.
 */
export interface Noun {
  /** Its validated events, for a replay. */
  events: Pick<EventKind<never>, "eventType" | "project">[];
  tables: Partial<Record<UserTableName, Persistence>>;
  audience: EventAudience | null;
  proposable: Proposable | null;
  /** A validated event's data without the content that an erasure removes. `null` where no erasure reaches. */
  redact: ((data: JsonObject) => JsonObject) | null;
}

/** The audience of a noun whose records one scope reads: any service with that scope. */
export function audienceWithScope(needed: HubScope, ...prefixes: string[]): EventAudience {
  return { prefixes, isVisibleTo: async (_, { scopes }) => scopes.includes(needed), sourcesOf: async () => ({}) };
}

/** Whether the viewer made a record. `proposer` is its maker's type and id, with a colon between. */
export function isOwn(
  { actor, registeredSeq }: Viewer,
  record: { proposer: string; seq: number } | undefined,
): boolean {
  return record?.proposer === asProposer(actor) && record.seq > registeredSeq;
}
