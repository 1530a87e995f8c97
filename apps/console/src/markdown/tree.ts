import type { WrittenLink } from "./wikilink.ts";

/** Parsed Markdown. It holds no HTML and no attribute of the author's choosing, so nothing in it can run. */

interface Parent {
  children: Node[];
  /** The `^id` that a block ends in. */
  blockId?: string;
}

export type Element = Parent &
  (
    | { type: "tag"; tag: string; start?: number; align?: string; isTask?: boolean }
    | { type: "heading"; level: number; line: number }
    | { type: "web"; href: string; isImage?: boolean }
    | { type: "link" | "embed"; link: WrittenLink }
    /** `offset` is that of the character between the brackets, in the source. */
    | { type: "task"; offset: number }
    | { type: "callout"; kind: string; title: Node[]; fold: string }
    | { type: "footnote" | "footnoteMark" | "footnoteReturn"; number: number }
  );

export type Node = string | Element;

export function* elementsIn(nodes: Node[]): Generator<Element> {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    yield node;
    if (node.type === "callout") yield* elementsIn(node.title);
    yield* elementsIn(node.children);
  }
}

export function textOf(nodes: Node[]): string {
  const textOfOne = (node: Element): string =>
    node.type === "link" && node.children.length === 0 ? (node.link.label ?? node.link.target) : textOf(node.children);
  return nodes.map((node) => (typeof node === "string" ? node : textOfOne(node))).join("");
}
