import { type Element, elementsIn, type Node, textOf } from "./tree.ts";

type Heading = Extract<Element, { type: "heading" }>;

const exactly = (text: string): string => text.normalize("NFC").trim().toLowerCase();
/** Obsidian leaves some punctuation out of a link, and a link written for the web has hyphens for spaces. */
const loosely = (text: string): string => exactly(text).replace(/[^\p{L}\p{M}\p{N}]/gu, "");

function headingNamed(headings: Heading[], name: string): Heading | undefined {
  const named = (fold: typeof exactly): Heading | undefined =>
    headings.find(({ children }) => fold(name) !== "" && fold(textOf(children)) === fold(name));
  return named(exactly) ?? named(loosely);
}

/** The heading or the block that a link's fragment names. `Trips#Lisbon` is the first `Lisbon` after `Trips`. */
export function findFragment(nodes: Node[], fragment: string): Element | undefined {
  const elements = [...elementsIn(nodes)];
  if (fragment.startsWith("^")) return elements.find(({ blockId }) => blockId === fragment.slice(1));
  let headings = elements.filter((element) => element.type === "heading");
  const whole = headingNamed(headings, fragment);
  if (whole) return whole;
  let found: Heading | undefined;
  for (const name of fragment.split("#")) {
    found = headingNamed(headings, name);
    if (!found) return undefined;
    headings = headings.slice(headings.indexOf(found) + 1);
  }
  return found;
}

/** What an embed of that fragment shows: a block, or a heading and all up to the next of its level or above. */
export function sectionOf(nodes: Node[], fragment: string): Node[] | undefined {
  const found = findFragment(nodes, fragment);
  if (found?.type === "tag" && found.tag === "li") return [{ type: "tag", tag: "ul", children: [found] }];
  if (found?.type !== "heading" || !nodes.includes(found)) return found && [found];
  const rest = nodes.slice(nodes.indexOf(found) + 1);
  const end = rest.findIndex(
    (node) => typeof node !== "string" && node.type === "heading" && node.level <= found.level,
  );
  return [found, ...(end < 0 ? rest : rest.slice(0, end))];
}

/** What the page marks an element with, for a link to scroll to. */
export function anchorOf(element: Element): string | undefined {
  return element.type === "heading" ? `line-${element.line}` : element.blockId && `block-${element.blockId}`;
}
