import { elementsIn, type Node } from "./tree.ts";
import { namesFile, type WrittenLink } from "./wikilink.ts";

/** How much a text may embed, with all that its embeds embed. Past that, an embed waits to be opened. */
export interface Allowance {
  notes: number;
  characters: number;
}

export const PAGE_ALLOWANCE: Allowance = { notes: 60, characters: 600_000 };

/** Divides an allowance among a text's embeds, so that no tree of them, however wide or deep, can exceed it. */
export function divide({ notes, characters }: Allowance, nodes: Node[]): Map<WrittenLink, Allowance> {
  const links = [...elementsIn(nodes)]
    .flatMap((element) => (element.type === "embed" && !namesFile(element.link) ? element.link : []))
    .slice(0, notes);
  const share = { notes: Math.floor(notes / links.length) - 1, characters: characters / links.length };
  return new Map(links.map((link) => [link, share]));
}
