import type { Token } from "markdown-it";
import { parser } from "./parser.ts";
import type { Element, Node } from "./tree.ts";
import { readLocalLink, readWikilink } from "./wikilink.ts";

/** Past this the parser leaves text out, and the page could run out of stack. */
const MAX_DEPTH = 48;
const BLOCK_ID = /(?:^|\s)\^([a-z\d-]+)$/i;
const CALLOUT = /^\[!([\p{L}\d-]+)(?:\|[^\]]*)?\]([+-]?)\s*/u;

const tag = (name: string, children: Node[] = []): Element => ({ type: "tag", tag: name, children });
const isTag = (node: Node | undefined, name: string): node is Extract<Element, { type: "tag" }> =>
  typeof node === "object" && node.type === "tag" && node.tag === name;

function linkTo(href: string, alt?: string): Element {
  const link = readLocalLink(href);
  if (alt === undefined) return link ? { type: "link", link, children: [] } : { type: "web", href, children: [] };
  if (link) return { type: "embed", link: { ...link, label: alt || undefined }, children: [] };
  return { type: "web", href, isImage: true, children: [alt] };
}

const numberOf = ({ meta }: Token): number => Number((meta as { id: number }).id) + 1;

/** The node that a token opens, or that it is. */
function nodeOf(token: Token, offsetOf: (task: Token) => number): Node {
  const { type, content } = token;
  const children: Node[] = [];
  switch (type) {
    case "heading_open":
      return { type: "heading", level: Number(token.tag[1]), line: token.map?.[0] ?? 0, children };
    case "wikilink":
    case "embed":
      return { type: type === "embed" ? type : "link", link: readWikilink(content), children };
    case "link_open":
      return linkTo(String(token.attrGet("href")));
    case "image":
      return linkTo(String(token.attrGet("src")), content);
    case "task":
      return { type, offset: offsetOf(token), children };
    case "footnote_ref":
      return { type: "footnoteMark", number: numberOf(token), children };
    case "footnote_open":
      return { type: "footnote", number: numberOf(token), children };
    case "footnote_anchor":
      return (token.meta as { subId: number }).subId > 0
        ? ""
        : { type: "footnoteReturn", number: numberOf(token), children };
    case "footnote_block_open":
      return tag("ol");
    case "code_inline":
      return tag("code", [content]);
    case "fence":
    case "code_block":
      return tag("pre", [tag("code", [content])]);
    case "softbreak":
      return tag("br");
    case "html_inline":
      // A table's cell has no other way to break a line.
      return /^<br\s*\/?>$/i.test(content) ? tag("br") : content;
  }
  if (!token.tag) return content;
  const start = Number(token.attrGet("start") ?? 1);
  const align = String(token.attrGet("style") ?? "").split(":")[1];
  return { type: "tag", tag: token.tag, children, ...(start !== 1 && { start }), ...(align && { align }) };
}

function asCallout(quote: Element): Element {
  const [first, ...rest] = quote.children;
  const [opening, ...inline] = isTag(first, "p") ? first.children : [];
  const [mark, kind = "", fold = ""] = (typeof opening === "string" && CALLOUT.exec(opening)) || [];
  if (!mark) return quote;
  const end = inline.findIndex((node) => isTag(node, "br"));
  const title = [String(opening).slice(mark.length), ...(end < 0 ? inline : inline.slice(0, end))].filter(Boolean);
  const children = end < 0 ? rest : [tag("p", inline.slice(end + 1)), ...rest];
  return { type: "callout", kind: kind.toLowerCase(), title, fold, children };
}

/** Moves a closing `^id` out of the text. Alone in a paragraph, it names the block before. */
function takeBlockId(paragraph: Element, parent: Element): void {
  const last = paragraph.children.at(-1);
  const [mark, id] = (typeof last === "string" && BLOCK_ID.exec(last)) || [];
  if (!mark) return;
  paragraph.children.splice(-1, 1, String(last).slice(0, -mark.length));
  const named = isTag(parent, "li") ? parent : paragraph.children.some(Boolean) ? paragraph : parent.children.at(-1);
  if (typeof named === "object") named.blockId = id;
}

function close(element: Element, parent: Element): void {
  if (isTag(element, "p")) takeBlockId(element, parent);
  const [first] = element.children;
  if (typeof first === "object" && first.type === "task" && isTag(parent, "li")) parent.isTask = true;
  if (isTag(element, "p") && !element.children.some(Boolean)) return;
  parent.children.push(isTag(element, "blockquote") ? asCallout(element) : element);
}

/** The tree of some Markdown, or `null` if it is nested too deeply. */
export function treeOf(text: string): Node[] | null {
  const lineStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
  const offsetOf = ({ map, markup }: Token): number => text.indexOf(markup, lineStarts[map?.[0] ?? 0]) + 1;
  const blocks = parser.parse(text.replace(/^\uFEFF/, ""), {});
  const root = tag("div");
  const open = [root];
  for (const token of blocks.flatMap((block) => (block.type === "inline" ? (block.children ?? []) : block))) {
    if (open.length > MAX_DEPTH) return null;
    const closed = token.nesting < 0 ? open.pop() : undefined;
    const parent = open.at(-1) ?? root;
    if (closed) close(closed, parent);
    else if (token.nesting > 0) open.push(nodeOf(token, offsetOf) as Element);
    else parent.children.push(nodeOf(token, offsetOf));
  }
  return root.children;
}
