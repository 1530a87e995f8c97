/** The shapes of the JSON columns. */

export type JsonObject = { [key: string]: unknown };

/** Who made a change. `id` is a user's id, a service's `serviceId`, a key's id or an import's id. */
export interface Actor {
  type: "user" | "service" | "key" | "import";
  id: string;
  /** The proposal whose approval made the change. */
  proposalId?: string;
  /** The proposal that the change takes back. */
  revertsProposalId?: string;
  /** The write or import that the change takes back. */
  revertsCorrelationId?: string;
  /** The pod made or ended this relation by itself, because the actor's change made or broke a link in a text. */
  viaLink?: true;
  /** Sync brought the change from a folder, where any program may have made it. */
  viaSync?: true;
}

/** A link as it stands in a text. See `Link` in the formats package. */
export interface WrittenLink {
  kind: "wikilink" | "link";
  text: string;
  whole?: string;
  type?: string;
}

export interface Review {
  by: "owner" | "rule";
  at: string;
  ruleId?: string;
  reason?: string;
  edits?: JsonObject;
  forced?: boolean;
  /** The entity that it created was merged into another in the same approval. */
  merged?: boolean;
}

/** What a proposer had seen of its target. Each field is a `seq` of the log. */
export interface MergeBase {
  /** When it proposed. */
  proposedSeq: number;
  /** When it last read the target, or else when it proposed. */
  readSeq: number;
  /** When it last read the target's whole text, if it has. */
  textSeq: number | null;
}

export interface Analysis {
  title: string;
  content: string;
  keyPoints?: string[];
  recommendations?: unknown;
  sources?: unknown;
  tags?: unknown;
}

export interface ActionError {
  actionIndex: number;
  error: string;
}

/** Which entities a visibility rule is about. */
export type RuleMatch =
  { entityId: string } | { type: string } | { under: string } | { folder: string } | { tag: string };

/** What a note and its file held when they were last in step. The two sides may spell a field differently. */
export interface SyncBase {
  file: JsonObject;
  pod: JsonObject;
  tags: string[];
  /** The file's properties that have been without a value. */
  blanks?: string[];
  /** The file's text, or the version of a document that has it. */
  text: string | { documentId: string; version: number };
}

/** Positions in a list, each by itself or as an inclusive range. */
export type Positions = (number | [first: number, last: number])[];
