import type { Draft, DraftFile } from "../fit/fit-file.ts";
import { FormatError } from "../format-error.ts";
import { warning } from "../records.ts";
import { GUESSED_ENCODING } from "../text/decoder.ts";
import { readText, type TextFile } from "../text/text-file.ts";
import { byteDecoder, fromQuotedPrintable, ValueDecoder } from "./charsets.ts";
import type { Component, Property } from "./component.ts";
import { type ContentLine, unfold } from "./unfold.ts";

/** These never hold one another, so the start of one also ends the one before, whose END may be missing. */
const RECORDS = new Set(["VEVENT", "VTODO", "VJOURNAL", "VFREEBUSY", "VTIMEZONE", "VCARD"]);
const NAME = /^(?:[\w-]+\.)?([\w-]+)(?=[;:])/;
const TIMES = new Set(["DTSTART", "DTEND", "DUE", "RECURRENCE-ID", "EXDATE", "RDATE"]);
const NO_PARAMETERS = Object.freeze({});
const MAX_DEPTH = 20;
const BATCH_SIZE = 1000;

/**
 * Recognises iCalendar or vCard from the raw bytes of the first line. Call it before decoding the file as text, which
 * could fail on a charset that only a card's own parameters name.
 */
export async function recogniseContentLines(file: TextFile): Promise<"ics" | "vcard" | undefined> {
  for await (const { items } of readText({ ...file, decoderFor: byteDecoder })) {
    const name = /^(?:\xef\xbb\xbf|[ \t\r\n])*BEGIN: ?(VCALENDAR|VEVENT|VTODO|VCARD)\b/i.exec(items.join(""))?.[1];
    return name === undefined ? undefined : name.toUpperCase() === "VCARD" ? "vcard" : "ics";
  }
  return undefined;
}

/**
 * The colon before the value: the first one outside quotes. Outlook leaves zone names such as `(UTC+01:00)` unquoted,
 * so in a time property it must also be followed by a date.
 */
function colonIn(text: string, name: string): number {
  let isQuoted = false;
  for (const { 0: mark, index } of text.matchAll(/[":]/g)) {
    if (mark === '"') isQuoted = !isQuoted;
    else if (!isQuoted && (!TIMES.has(name) || /^ ?\d{4}-?\d\d-?\d\d/.test(text.slice(index + 1, index + 12))))
      return index;
  }
  return text.indexOf(":");
}

function parametersOf(head: string, decoder: ValueDecoder): Property["parameters"] {
  if (head === "") return NO_PARAMETERS;
  const parameters: Record<string, string> = {};
  const pairs = decoder.decode(head).match(/(?:"[^"]*"|\\;|[^;])+/g) ?? [];
  for (const pair of pairs) {
    const at = pair.indexOf("=");
    const name = at < 0 ? "TYPE" : pair.slice(0, at).trim().toUpperCase();
    // Undo RFC 6868's caret escapes, and the backslash escapes that producers use here against the standard.
    const value = pair
      .slice(at + 1)
      .replaceAll('"', "")
      .replace(/\^([n'^])|\\([,;])/g, (_, caret, char) => char ?? (caret === "n" ? "\n" : caret === "'" ? '"' : "^"));
    parameters[name] = parameters[name] ? `${parameters[name]},${value}` : value;
  }
  return parameters;
}

function propertyOf({ text, line }: ContentLine, name: string, from: number, decoder: ValueDecoder): Property {
  const colon = colonIn(text, name);
  const parameters = parametersOf(text.slice(from, Math.max(from, colon)), decoder);
  const encoding = `${parameters.ENCODING},${parameters.TYPE}`;
  let bytes = colon < 0 ? "" : text.slice(colon + 1);
  const isPrintable = /QUOTED-PRINTABLE/i.test(encoding);
  if (isPrintable) bytes = fromQuotedPrintable(bytes);
  else if (/^b,|BASE64/i.test(encoding)) bytes = Buffer.from(bytes, "base64").toString("latin1");
  const value = decoder.decode(bytes, parameters.CHARSET).replace(/\r\n?/g, "\n").replaceAll("\0", "");
  // Quoted-printable has its own line breaks, so a backslash before an n is a backslash there.
  return { name, parameters, value: isPrintable ? value.replace(/\\\\?(?=n)/gi, "\\\\") : value, line };
}

/** The file's events, tasks, zones or cards, with only the `known` properties, so that no photo stays in memory. */
export async function readComponents(
  file: TextFile,
  known: ReadonlySet<string>,
  expected: "VCALENDAR" | "VCARD",
): Promise<{ components: Component[]; warnings: Draft[] }> {
  const decoder = new ValueDecoder(file.encoding);
  const [components, warnings]: [Component[], Draft[]] = [[], []];
  let open: Component[] = [];
  let [isAgent, inCalendar, hasCalendar, lastLine] = [false, false, false, 1];
  for await (const lines of unfold(file, known)) {
    for (const content of lines) {
      const { text, line } = content;
      const [head = "", written = ""] = NAME.exec(text) ?? [];
      const name = written.toUpperCase();
      const subject =
        name === "BEGIN" || name === "END"
          ? text
              .slice(head.length + 1)
              .trim()
              .toUpperCase()
          : "";
      if (subject === "VCALENDAR") [open, inCalendar, hasCalendar] = [[], name === "BEGIN", true];
      else if (name === "BEGIN") {
        const component: Component = { name: subject, line, properties: [], children: [] };
        if (RECORDS.has(subject) && !isAgent) open = [];
        (open.at(-1)?.children ?? components).push(component);
        if (open.push(component) > MAX_DEPTH)
          throw new FormatError(`Line ${line} is nested more than ${MAX_DEPTH} deep.`);
      } else if (name === "END") {
        const depth = open.findLastIndex((component) => component.name === subject);
        if (depth >= 0) open.length = depth;
      } else if (known.has(name)) {
        const wasGuessed = decoder.guessed;
        open.at(-1)?.properties.push(propertyOf(content, name, head.length, decoder));
        if (decoder.guessed && !wasGuessed) warnings.push(warning({ line }, GUESSED_ENCODING));
      }
      // In vCard 2.1 an assistant's card stands inside the card, after an empty AGENT.
      isAgent = name === "AGENT" && text.trimEnd().endsWith(":");
      lastLine = line;
    }
  }
  const hasCards = components.some(({ name }) => name === "VCARD");
  if (expected === "VCARD" ? !hasCards : !hasCalendar && components.every(({ name }) => name === "VCARD")) {
    throw new FormatError(`The file has no line BEGIN:${expected}. If it is of another kind, name that with --format.`);
  }
  if (open[0]) open[0].isCut = true;
  else if (inCalendar) warnings.push(warning({ line: lastLine }, "The calendar has no END, so it may be cut short."));
  return { components, warnings };
}

export const CUT_SHORT = "The file ends in the middle of it. Copy or export the file again.";

/** A `DraftFile` over drafts held in memory, for formats in which any record may refer to any other. */
export function draftFileOf(drafts: Draft[], size: number): DraftFile {
  return {
    size,
    async *read() {
      for (let at = 0; at < drafts.length; at += BATCH_SIZE) {
        const done = Math.min(1, (at + BATCH_SIZE) / drafts.length);
        yield { items: drafts.slice(at, at + BATCH_SIZE), bytes: Math.floor(size * done) };
      }
    },
  };
}
