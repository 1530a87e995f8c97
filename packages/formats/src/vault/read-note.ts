import { MAX_CONTENT_BYTES, MAX_CONTENT_MEGABYTES, MAX_METADATA_BYTES } from "../fit/limits.ts";
import { FormatError } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { skipped, warning } from "../records.ts";
import { GUESSED_ENCODING } from "../text/decoder.ts";
import { readText } from "../text/text-file.ts";
import { type Note, type NoteOptions, parseNote } from "./parse-note.ts";

/** Reads the note at `path`, which is called `file` within its folder. One that cannot be read is skipped. */
export async function readNote(path: string, file: string, settings: Settings & NoteOptions): Promise<Note> {
  const place = { line: 1, file };
  let text = "";
  let guessed = false;
  try {
    for await (const { items, guessedEncoding } of readText({ path, size: 0, encoding: settings.encoding })) {
      text += items.join("");
      guessed ||= guessedEncoding === true;
      if (text.length > MAX_CONTENT_BYTES + 4 * MAX_METADATA_BYTES)
        throw new FormatError(`It is larger than ${MAX_CONTENT_MEGABYTES} MB.`);
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { records: [skipped(place, error.message)], mentions: () => [], stated: [] };
  }
  const note = parseNote(text, file, settings);
  if (guessed) note.records.push(warning(place, GUESSED_ENCODING));
  return note;
}
