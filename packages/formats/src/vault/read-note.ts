import { posix } from "node:path";
import { type EntityDraft, fitEntity } from "../fit/fit-entity.ts";
import { MAX_CONTENT_BYTES, MAX_METADATA_BYTES } from "../fit/limits.ts";
import { FormatError } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { type ImportRecord, type Place, skipped, warning } from "../records.ts";
import { GUESSED_ENCODING } from "../text/decoder.ts";
import { readText } from "../text/text-file.ts";
import { splitNote } from "./front-matter.ts";
import { NOTE_EXTENSION } from "./link-index.ts";
import { listProperty, type Mention, mentionsInBody, mentionsInProperties } from "./mentions.ts";
import { parsePodNote } from "./pod-note.ts";

export interface Note {
  /** The entity and its warnings, or why it is skipped. */
  records: ImportRecord[];
  aliases: string[];
  /** With a `type` where the note states the relation's. */
  mentions: (Mention & { type?: string })[];
}

function parseNote(text: string, place: Required<Place>, settings: Settings): Note {
  const { properties, body, bodyOffset, fault } = splitNote(text);
  const pod = parsePodNote(properties, body);
  const stem = place.file.replace(NOTE_EXTENSION, "").normalize("NFC") || place.file;
  const title = Object.entries(properties).find(([key]) => key.toLowerCase() === "title")?.[1];
  const entity = pod?.entity ?? {
    id: stem,
    type: "note",
    title: (typeof title === "string" && title.trim()) || posix.basename(stem),
    metadata: properties,
    content: body || undefined,
  };
  const draft: EntityDraft = { kind: "entity", ...place, ...entity, exact: true };
  const records = fitEntity(draft, settings.dateOrder);
  if (records[0]?.kind !== "entity") return { records, aliases: [], mentions: [] };
  if (fault) records.push(warning(place, `The front matter is not valid YAML (${fault}), so it is kept in the text.`));
  const stated = pod?.relations.map(({ type, target, line }) => ({
    kind: "wikilink" as const,
    text: target,
    type,
    line,
  }));
  return {
    records,
    aliases: [...listProperty(properties, /^alias(?:es)?$/i, /,/), ...(pod ? [entity.id, entity.title] : [])],
    mentions: [
      ...mentionsInProperties(entity.metadata ?? {}, text.split("\n", Math.min(bodyOffset, 500))),
      ...[...mentionsInBody(entity.content ?? ""), ...(stated ?? [])].map((m) => ({ ...m, line: m.line + bodyOffset })),
    ],
  };
}

/** Reads the note at `path`, which is called `file` within its folder. One that cannot be read is skipped. */
export async function readNote(path: string, file: string, settings: Settings): Promise<Note> {
  const place = { line: 1, file };
  let text = "";
  let guessed = false;
  try {
    for await (const { items, guessedEncoding } of readText({ path, size: 0, encoding: settings.encoding })) {
      text += items.join("");
      guessed ||= guessedEncoding === true;
      if (text.length > MAX_CONTENT_BYTES + 4 * MAX_METADATA_BYTES) throw new FormatError("It is larger than 10 MB.");
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { records: [skipped(place, error.message)], aliases: [], mentions: [] };
  }
  const note = parseNote(text.replace(/\r\n?/g, "\n"), place, settings);
  if (guessed) note.records.push(warning(place, GUESSED_ENCODING));
  return note;
}
