import { PodError } from "../../base/errors.ts";

/** What stands under a heading, up to the next heading of its level or above. Offsets are into the text. */
export interface Section {
  /** The end of the heading's own words, before its line break. */
  headingEnd: number;
  /** The body, without the blank lines around it. Both are `headingEnd` if it is empty. */
  start: number;
  end: number;
}

interface Heading {
  level: number;
  title: string;
  start: number;
  end: number;
}

const FRONT_MATTER = /^\uFEFF?---[ \t]*\r?\n(?:[^\n]*\n)*?(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/;
const MAX_NAMED = 20;

/** The offset at which a text's body starts, after its front matter. */
export function bodyStart(text: string): number {
  return FRONT_MATTER.exec(text.slice(0, 100_000))?.[0].length ?? 0;
}

function headingIn(line: string): Pick<Heading, "level" | "title"> | undefined {
  const [opening, marks] = /^\uFEFF? {0,3}(#{1,6})(?:[ \t]|$)/.exec(line) ?? [];
  if (!opening || !marks) return undefined;
  const title = line.slice(opening.length).trim();
  return { level: marks.length, title: title.replace(/[ \t]#{1,6}$/, "").trim() };
}

/** Markdown's headings of both kinds, less what only looks like one in front matter or fenced code. */
function headingsOf(text: string): Heading[] {
  const headings: Heading[] = [];
  let start = bodyStart(text);
  let fence: string | undefined;
  let above = { start, line: "" };
  for (const whole of text.slice(start).split("\n")) {
    const line = whole.endsWith("\r") ? whole.slice(0, -1) : whole;
    const [end, marks] = [start + line.length, /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line.slice(0, 200))?.[1]];
    const heading = fence ? undefined : headingIn(line);
    const isUnderline = !fence && /^ {0,3}(=+|-+)[ \t]*$/.test(line);
    if (heading) headings.push({ ...heading, start, end });
    else if (isUnderline && /^[^\s>|*+-]/.test(above.line)) {
      headings.push({ level: line.includes("=") ? 1 : 2, title: above.line.trim(), start: above.start, end });
    }
    above = { start, line: heading || isUnderline || fence || marks ? "" : line };
    if (!fence) fence = marks;
    else if (marks?.startsWith(fence) && line.trim() === marks) fence = undefined;
    start += whole.length + 1;
  }
  return headings;
}

function folded(title: string): string {
  return title.normalize("NFC").toLowerCase().replace(/\s+/g, " ");
}

/** The one section with this heading, which may be given with its `#` marks. Case matters only where it decides. */
export function findSection(text: string, name: string): Section {
  const headings = headingsOf(text);
  const { level, title } = headingIn(name.trim()) ?? { level: undefined, title: name.trim() };
  const alike = headings.filter((heading) => folded(heading.title) === folded(title));
  const ofLevel = alike.filter((heading) => heading.level === level);
  const likely = ofLevel.length > 0 ? ofLevel : alike;
  const exact = likely.filter((heading) => heading.title === title);
  const [found, ...others] = exact.length > 0 ? exact : likely;
  if (!found) {
    const titles = headings.slice(0, MAX_NAMED).map((heading) => JSON.stringify(heading.title.slice(0, 100)));
    throw new PodError("BAD_REQUEST", `section: the text has no such heading. It has ${titles.join(", ") || "none"}.`);
  }
  if (others.length > 0) {
    throw new PodError("BAD_REQUEST", `section: the text has ${others.length + 1} such headings. Use find instead.`);
  }
  const next = headings.find((heading) => heading.start > found.start && heading.level <= found.level);
  const body = text.slice(found.end, next?.start);
  if (!body.trim()) return { headingEnd: found.end, start: found.end, end: found.end };
  const start = found.end + body.lastIndexOf("\n", body.length - body.trimStart().length) + 1;
  const last = body.trimEnd().length;
  return { headingEnd: found.end, start, end: found.end + last + body.slice(last).search(/\r?\n|$/) };
}
