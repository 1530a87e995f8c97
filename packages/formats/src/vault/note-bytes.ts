import { isUtf8 } from "node:buffer";
import { diffArrays } from "diff";
import iconv from "iconv-lite";
import { createDecoder, evidentEncoding } from "../text/decoder.ts";

/** A note's file as bytes and as text, so that a change to the text leaves every other byte as it is. */

/** The text with LF line ends and no byte-order mark, decoded as an import would. */
export function decodeNote(bytes: Buffer): string {
  const decoder = createDecoder(bytes);
  return plainText(decoder.write(bytes) + (decoder.end() ?? ""));
}

export function plainText(text: string): string {
  return text
    .replace(/^\ufeff+/, "")
    .replaceAll("\0", "")
    .replace(/\r\n?/g, "\n");
}

interface Line {
  /** As it is written, without its line end. In a file that is not UTF-16 or UTF-32, each character stands for a byte. */
  written: string;
  end: string;
}

function linesOf(written: string): Line[] {
  const parts = written.split(/(\r\n|\n|\r)/);
  return parts.flatMap((part, at) => (at % 2 ? [] : { written: part, end: parts[at + 1] ?? "" }));
}

/**
 * Encodes a new line. In a Windows-1252 file it uses that if the line round-trips, and otherwise UTF-8: `decodeNote`
 * reads a mixture.
 */
function encodeLine(line: string, isLegacy: boolean): string {
  const legacy = isLegacy ? iconv.encode(line, "windows-1252") : undefined;
  const fits = legacy && iconv.decode(legacy, "windows-1252") === line && readsBack(legacy, line);
  return (fits ? legacy : Buffer.from(line)).toString("latin1");
}

function readsBack(bytes: Buffer, line: string): boolean {
  try {
    return decodeNote(bytes) === line;
  } catch {
    return false;
  }
}

/** If the diff takes longer, lines are matched by their text alone. */
const DIFF_MS = 500;

/** For each wanted line, the place of the line that it is unchanged from, if any. */
function sourcesOf(old: string[], wanted: string[]): (number | undefined)[] {
  const sources: (number | undefined)[] = [];
  let at = 0;
  const changes = diffArrays(old, wanted, { timeout: DIFF_MS });
  if (!changes) {
    const places = new Map(old.map((line, place) => [line, place]));
    return wanted.map((line) => places.get(line));
  }
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count; step++) {
      if (!removed) sources.push(added ? undefined : at);
      if (!added) at++;
    }
  }
  return sources;
}

/** The file with this text. Lines that stay keep their bytes and line ends, and new ones follow the file's. */
export function withText(bytes: Buffer, text: string): Buffer {
  const wide = evidentEncoding(bytes)?.match(/^utf-(16|32).*/)?.[0];
  const whole = wide ? iconv.decode(bytes, wide, { stripBOM: false }) : bytes.toString("latin1");
  const mark = whole.match(wide ? /^\ufeff*/ : /^(?:\xef\xbb\xbf)*/)?.[0] ?? "";
  const old = linesOf(whole.slice(mark.length));
  const wanted = text.split("\n");
  const isLegacy = !wide && !isUtf8(bytes);
  let usualEnd = old[0]?.end || "\n";
  const lines = sourcesOf(decodeNote(bytes).split("\n"), wanted).map((source, at) => {
    const kept = source === undefined ? undefined : old[source];
    usualEnd = kept?.end || usualEnd;
    const written = kept?.written ?? (wide ? wanted[at] : encodeLine(wanted[at] ?? "", isLegacy));
    return written + (at === wanted.length - 1 ? "" : usualEnd);
  });
  const result = mark + lines.join("");
  return wide ? iconv.encode(result, wide) : Buffer.from(result, "latin1");
}
