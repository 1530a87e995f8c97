import { posix } from "node:path";
import { fitEntity } from "../fit/fit-entity.ts";
import type { Settings } from "../options.ts";
import { type EntityRecord, type ImportRecord, type Metadata, warning } from "../records.ts";
import { isBasicMemory } from "./basic-memory.ts";
import { splitNote } from "./front-matter.ts";
import { NOTE_EXTENSION } from "./link-index.ts";
import { pageName, pageProperties } from "./logseq.ts";
import { type Mention, mentionsInBody, mentionsInProperties } from "./mentions.ts";
import { plainText } from "./note-bytes.ts";
import { parsePodNote } from "./pod-note.ts";

export interface NoteOptions extends Pick<Settings, "dateOrder" | "timezone" | "type"> {
  /** It is a page of a Logseq graph, as `LogseqGraphs` tells. */
  isLogseq?: boolean;
}

export interface Note {
  /** Absent if the note is skipped. */
  entity?: EntityRecord;
  /** The entity and its warnings, or why it is skipped. */
  records: ImportRecord[];
  /** Its links and tags. This parses the Markdown, so it is left to those who need them. */
  mentions(): Mention[];
  /** The relations that a pod's export lists at its end. */
  stated: Mention[];
}

const TYPES = new Set(["task", "event", "project", "person", "organization"]);
/** Notion ends each file's name with the page's id. */
const NOTION_ID = /(?<=\S) [\da-f]{32}$/;

function textProperty(properties: Metadata, name: string): string | undefined {
  const value = Object.entries(properties).find(([key]) => key.toLowerCase() === name)?.[1];
  return (typeof value === "string" && value.trim()) || undefined;
}

function typeIn(properties: Metadata): string | undefined {
  const type = textProperty(properties, "type")?.toLowerCase().replace("organisation", "organization");
  return type && TYPES.has(type) ? type : undefined;
}

/**
 * Reads a note's front matter again as another entity type, for a note whose entity exists already and keeps its type.
 * A record that is not a note, or that a pod exported, is returned unchanged.
 */
export function noteAsType(record: EntityRecord, type: string): EntityRecord {
  if (!record.frontMatter || record.type === type) return record;
  const [fitted] = fitNote({ ...record, type }, record.frontMatter);
  return fitted?.kind === "entity" ? { ...record, type, metadata: fitted.metadata } : { ...record, type };
}

function fitNote(note: EntityRecord, frontMatter: NonNullable<EntityRecord["frontMatter"]>): ImportRecord[] {
  const { properties, dateOrder, timezone } = frontMatter;
  const id = note.metadata?.idAsWritten;
  const records = fitEntity(
    { ...note, id: typeof id === "string" ? id : note.id, metadata: properties, timezone },
    dateOrder,
  );
  if (records[0]?.kind === "entity") records[0].frontMatter = frontMatter;
  return records;
}

/**
 * Reads one note's text into its entity. `file` is its path within its folder, with slashes, and gives the id.
 *
 * @example
 * parseNote("---\ntype: task\n---\nSee [[Lisbon]].", "Trips/Pack.md").entity; // { id: "Trips/Pack", type: "task", … }
 */
export function parseNote(written: string, file: string, options: NoteOptions = {}): Note {
  const place = { line: 1, file };
  const text = plainText(written);
  const { properties: yaml, body, bodyOffset, fault } = splitNote(text);
  const pod = parsePodNote(yaml, body);
  const id = file.replace(NOTE_EXTENSION, "").normalize("NFC") || file;
  const stem = posix.basename(id);
  const properties = options.isLogseq ? { ...pageProperties(body, stem), ...yaml } : yaml;
  const title = textProperty(properties, "title") ?? (options.isLogseq ? pageName(stem) : stem.replace(NOTION_ID, ""));
  const type = typeIn(properties) ?? options.type ?? "note";
  const { dateOrder, timezone } = options;
  const reading = { properties, dateOrder, timezone: timezone === "UTC" ? undefined : timezone };
  const records = pod
    ? fitEntity({ kind: "entity", ...place, ...pod.entity, exact: true }, dateOrder)
    : fitNote({ kind: "entity", ...place, id, type, title, content: body || undefined }, reading);
  const [entity] = records;
  if (entity?.kind !== "entity") return { records, mentions: () => [], stated: [] };
  if (fault) records.push(warning(place, `The front matter is not valid YAML (${fault}), so it is kept in the text.`));
  if (written.includes("\0")) {
    const line = written.slice(0, written.indexOf("\0")).split(/\r\n?|\n/).length;
    records.push(warning({ line, file }, "A NUL byte is dropped, since a pod cannot store one."));
  }
  const { metadata = {}, description = "", content = "" } = entity;
  const inFile = (mention: Mention): Mention => ({ ...mention, line: mention.line + bodyOffset });
  return {
    entity,
    records,
    mentions: () => [
      ...mentionsInProperties(metadata, text.split("\n", Math.min(bodyOffset, 500))),
      ...mentionsInBody(description).filter(({ kind }) => kind !== "tag"),
      ...mentionsInBody(content, isBasicMemory(metadata)).map(inFile),
    ],
    stated:
      pod?.relations.map(({ type, target, line }) => inFile({ kind: "wikilink", text: target, type, line })) ?? [],
  };
}
