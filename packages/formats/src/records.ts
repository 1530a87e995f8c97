import type { DateOrder } from "./options.ts";

export type Metadata = Record<string, unknown>;

export interface Entity {
  id: string;
  type: string;
  title: string;
  description?: string;
  metadata?: Metadata;
  /** The text of its document. */
  content?: string;
}

export interface Relation {
  sourceEntityId: string;
  targetEntityId: string;
  type: string;
}

/** Where a record is in its source. Lines count from 1; `file` is set for a folder, and is relative to it. */
export interface Place {
  line: number;
  file?: string;
}

export interface EntityRecord extends Entity, Place {
  kind: "entity";
  /** Set if the id was derived from the title, and so may belong to a different person, task or event in the pod. */
  namesake?: {
    /** The id that the first entity with this title gets. */
    plainId: string;
    /** Fallback ids if `plainId` is taken: a hash of its distinguishing value, and a hash of all its values. */
    ownIds: string[];
    /** Others in the file have its title. */
    isShared: boolean;
  };
  /** For a note from a folder, its file within that folder. */
  path?: string;
  /** For a note that no pod exported: its properties as written, and how their dates are read. */
  frontMatter?: { properties: Metadata; dateOrder?: DateOrder; timezone?: string };
}

export interface RelationRecord extends Relation, Place {
  kind: "relation";
  /** Given where the id was generated from a long name: the title for that endpoint, if it has to be created. */
  sourceTitle?: string;
  targetTitle?: string;
  /** It stands for a link in the source's text, from which a pod makes the relation by itself. */
  isLink?: true;
  /**
   * Its ends are opaque ids, so no placeholder is made for a missing one: the relation is left out unless the pod has
   * both.
   */
  needsEnds?: true;
}

/** A file of a folder that its notes embed or link to. */
export interface AttachmentRecord extends Place {
  kind: "attachment";
  id: string;
  path: string;
  mimeType: string;
  bytes: Buffer;
  noteIds: string[];
}

export interface SkippedRecord extends Place {
  kind: "skipped";
  reason: string;
}

export interface WarningRecord extends Place {
  kind: "warning";
  message: string;
}

export type ImportRecord = EntityRecord | RelationRecord | AttachmentRecord | SkippedRecord | WarningRecord;

export interface Progress {
  done: number;
  total: number;
  unit: "bytes" | "files";
}

export interface Batch<Item = ImportRecord> {
  records: Item[];
  progress: Progress;
}

/** What a writer takes. It reads all the entities, then all the relations, once. */
export interface Graph {
  entities: AsyncIterable<Entity> | Iterable<Entity>;
  relations: AsyncIterable<Relation> | Iterable<Relation>;
}

export function skipped(place: Place, reason: string): SkippedRecord {
  return { kind: "skipped", ...placeOf(place), reason };
}

export function warning(place: Place, message: string): WarningRecord {
  return { kind: "warning", ...placeOf(place), message };
}

export function placeOf({ line, file }: Place): Place {
  return file === undefined ? { line } : { line, file };
}

export function isObject(value: unknown): value is Metadata {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
