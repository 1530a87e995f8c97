import markdownIt, { type StateInline } from "markdown-it";
import { relationOfItem } from "./basic-memory.ts";

/** A link's target or a tag's name, as written, with its line in the text that was searched. */
export interface Mention {
  kind: "wikilink" | "link" | "tag";
  text: string;
  /** The text with what follows its `#`, which may be part of a name, as in `[[C# notes]]`, and no heading. */
  whole?: string;
  /** The relation's type, where the note states one. */
  type?: string;
  line: number;
}

/** A name may hold brackets in pairs. `[[[A]]]` is a link to `A` within brackets. */
const WIKILINK = /!?\[\[(?!\[[^[\]\n]*\]\]\])((?:[^[\]\n]|\[[^[\]\n]*\]){1,4000})\]\]/y;
const TAG = /#((?:[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_/-]|\u200d)+)/uy;

/** `Note#Heading|shown` gives `Note`. In a table the pipe is escaped. */
function wikilink(inner: string, line: number): Mention {
  const whole = (inner.split(/\\?\|/)[0] ?? "").trim();
  const text = (whole.split("#")[0] ?? "").trim();
  return text === whole ? { kind: "wikilink", text, line } : { kind: "wikilink", text, whole, line };
}

/**
 * What may precede a tag's `#`: as Obsidian has it or, with `looseTags`, anything but a word, a URL or an entity such
 * as `&#x20;`. A loose tag may also follow another at once, as in `#work#private`.
 */
const BEFORE_TAG = /[\s*~]/;
const BEFORE_LOOSE_TAG = /[^\p{L}\p{M}\p{N}/&]/u;

function obsidianRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const isTag = src[pos] === "#";
  const before = state.env.looseTags ? BEFORE_LOOSE_TAG : BEFORE_TAG;
  const followsTag = state.env.looseTags && state.pending === "" && state.tokens.at(-1)?.type === "tag";
  if (isTag && pos > 0 && !followsTag && !before.test(src[pos - 1] ?? "")) return false;
  const pattern = isTag ? TAG : WIKILINK;
  pattern.lastIndex = pos;
  const [whole, inner = ""] = pattern.exec(src) ?? [];
  // `#123` is no tag, and `[[1]](url)` is a Markdown link with brackets in its text.
  if (!whole || pos + whole.length > state.posMax) return false;
  if (isTag ? /^\d+$/.test(inner) : src[pos + whole.length] === "(") return false;
  if (!silent) state.push(isTag ? "tag" : "wikilink", "", 0).content = inner;
  state.pos += whole.length;
  return true;
}

const parser = markdownIt({ html: true });
parser.inline.ruler.before("link", "obsidian", obsidianRule);

/** The path that a Markdown link names, or nothing where it leads out of the folder or within the note. */
function localPath(href: string): string {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(href)) return "";
  const path = href.split("#")[0] ?? "";
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/**
 * CommonMark has no footnotes, and would drop `[^1]: text` and `[label]: [[Note]]` as link definitions. This rewrites
 * them as list items, which keeps their line numbers and indented paragraphs.
 */
function withoutFootnotes(body: string): string {
  return body.replace(/^([ >]{0,12})\[(?:\^[^[\]\s]+\]:[ \t]*|[^[\]\n]+\]:[ \t]*(?=!?\[\[))/gm, "$1-   ");
}

/**
 * The links and tags of a note's body. What stands in code or in an HTML comment is neither. With `typed`, a list item
 * may give its link a type, as Basic Memory writes it. With `looseTags`, a tag may also follow punctuation.
 */
export function mentionsInBody(body: string, typed = false, looseTags = false): Mention[] {
  const mentions: Mention[] = [];
  let line = 1;
  const blocks = parser.parse(withoutFootnotes(body), { looseTags });
  for (const [at, block] of blocks.entries()) {
    if (block.map) line = block.map[0] + 1;
    const isHtml = block.type === "html_block" && !/^\s*<(?:script|style)/i.test(block.content);
    const tokens = (isHtml ? parser.parseInline(block.content, { looseTags })[0] : block)?.children ?? [];
    let stated = typed && blocks[at - 2]?.type === "list_item_open" ? relationOfItem(block.content) : undefined;
    let inCode = false;
    for (const token of tokens) {
      const { type } = token;
      const codeTag = type === "html_inline" ? /^<(\/?)(?:pre|code)\b/i.exec(token.content) : null;
      if (codeTag) inCode = codeTag[1] === "";
      if (type === "softbreak" || type === "hardbreak") line++;
      else if (inCode) continue;
      else if (type === "tag") mentions.push({ kind: type, text: token.content, line });
      else if (type === "wikilink") {
        mentions.push({ ...wikilink(token.content, line), ...(stated && { type: stated }) });
        stated = undefined;
      } else if (type === "link_open" || type === "image") {
        mentions.push({ kind: "link", text: localPath(String(token.attrGet("href") ?? token.attrGet("src"))), line });
      }
    }
  }
  return mentions.filter(({ text }) => text !== "");
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** The values of a property such as `tags`, whose name may have any case, and which may be a list or one text. */
export function listProperty(properties: object, name: RegExp, separator: RegExp): string[] {
  return Object.entries(properties)
    .filter(([key]) => name.test(key))
    .flatMap(([, value]) => (typeof value === "string" ? value.split(separator) : stringsIn(value)))
    .map((item) => item.trim())
    .filter((item) => item !== "");
}

/** The links and tags of a note's front matter, whose lines are looked up in the note's `lines`. */
export function mentionsInProperties(properties: object, lines: string[]): Mention[] {
  const placed = (mention: Mention): Mention => {
    return { ...mention, line: Math.max(1, lines.findIndex((line) => line.includes(mention.text)) + 1) };
  };
  const links = stringsIn(properties).flatMap((text) => [...text.matchAll(new RegExp(WIKILINK, "g"))]);
  const tags = listProperty(properties, /^tags?$/i, /[\s,]+/).filter((tag) => !tag.includes("[["));
  return [
    ...links.map(([, inner = ""]) => placed(wikilink(inner, 1))),
    ...tags.map((tag) => placed({ kind: "tag", text: tag.replace(/^#/, ""), line: 1 })),
  ].filter(({ text }) => text !== "");
}
