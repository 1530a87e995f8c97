import { posix } from "node:path";
import {
  decodeNote,
  editNote,
  FormatError,
  NOTE_EXTENSION,
  type NoteOptions,
  parseNote,
  withText,
} from "@datapod/formats";
import { SYNC_LIMITS } from "@datapod/pod/owner";
import type { SyncIn, SyncOut } from "./pod-link.ts";

/** Converts between a note's file and the form in which the pod's sync procedures take and give it. */

export type FileNote = SyncIn["confirm"]["file"]["note"];
type PodNote = NonNullable<SyncOut["pending"]["changes"][number]["entity"]>;

/** Leaves room for the rest of the request within the limit on a body. */
const NOTE_MEGABYTES = 9;

/** Throws a `FormatError` for a file that no pod would take. */
export function noteIn(bytes: Buffer, path: string, options: NoteOptions): FileNote {
  if (bytes.length > NOTE_MEGABYTES * 1024 * 1024) throw new FormatError(`It is larger than ${NOTE_MEGABYTES} MB.`);
  const { entity, records, mentions } = parseNote(decodeNote(bytes), path, options);
  if (!entity) throw new FormatError(records.map((record) => ("reason" in record ? record.reason : "")).join(" "));
  const { id, type, title, description, metadata = {}, content = "" } = entity;
  const [tags, embeds] = [new Set<string>(), new Map<string, FileNote["embeds"][number]>()];
  for (const { kind, text } of mentions()) {
    if (kind === "tag" && text.length <= SYNC_LIMITS.tagLength) tags.add(text);
    if (kind !== "tag" && /\.\w{1,10}$/.test(text) && !NOTE_EXTENSION.test(text))
      embeds.set(`${kind} ${text}`, { kind, text: text.slice(0, SYNC_LIMITS.embedLength) });
  }
  return {
    id,
    type,
    title,
    description,
    metadata,
    content,
    tags: [...tags].slice(0, SYNC_LIMITS.mentions),
    blanks: Object.entries(entity.frontMatter?.properties ?? {})
      .flatMap(([key, value]) => (value === null && key.length <= SYNC_LIMITS.tagLength ? key : []))
      .slice(0, SYNC_LIMITS.mentions),
    embeds: [...embeds.values()].slice(0, SYNC_LIMITS.mentions),
  };
}

/** Fields as front matter. A title that the file's name gives needs no property. */
function propertiesOf(fields: Record<string, unknown>, path: string): Record<string, unknown> {
  const stem = posix.basename(path).replace(NOTE_EXTENSION, "");
  const { title, description, ...rest } = fields;
  return {
    ...(description !== undefined && { description }),
    ...Object.fromEntries(Object.entries(rest).map(([field, value]) => [field.slice("metadata.".length), value])),
    ...(title !== undefined && { title: title === stem ? null : title }),
  };
}

export function newFile(note: PodNote, path: string): Buffer {
  return Buffer.from(editNote("", note.content ?? "", propertiesOf(note.fields, path)));
}

/** The file with the pod's changes, and all its other bytes. `path` is where it will be, and `from` where it is. */
export function changedFile(
  bytes: Buffer,
  note: PodNote,
  { from, path }: { from: string; path: string },
  options: NoteOptions,
): Buffer {
  const text = decodeNote(bytes);
  const now = parseNote(text, from, options).entity;
  const old = now?.content ?? "";
  // A note that a pod exported has its relations after its text.
  const tail = old ? text.slice(text.lastIndexOf(old) + old.length) : "";
  const isRenamed = parseNote(text, path, options).entity?.title !== note.title && path !== from;
  const properties = propertiesOf(isRenamed ? { ...note.changed, title: note.title } : note.changed, path);
  return withText(
    bytes,
    editNote(text, (note.content ?? old) + (text.includes(old) ? tail : ""), properties, note.blanks),
  );
}
