import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { parseMarkdown } from "./parse.ts";
import type { Node } from "./tree.ts";

/** Laying out more than this would hold up the page. */
const MAX_CHARACTERS = 500_000;

export interface Parsed {
  text: string;
  /** `null` for a text that is too long, too deep or too slow to parse. */
  nodes: Node[] | null;
}

/** A text with its tree. While a changed text is being parsed, it is the one before. */
export function useTree(text: string): Parsed | undefined {
  return useQuery({
    queryKey: ["markdown", text],
    queryFn: async () => ({ text, nodes: text.length > MAX_CHARACTERS ? null : await parseMarkdown(text) }),
    staleTime: "static",
    gcTime: 60_000,
    placeholderData: keepPreviousData,
  }).data;
}
