import { hash } from "node:crypto";
import { MAX_CURSOR } from "@datapod/hub-protocol/internal";
import { badCursor, PodError } from "@datapod/pod/service";
import { z } from "zod";
import { FRAME_BYTES, fitItems, RESULT_BYTES, RESULT_SIZE, startOf } from "./fit.ts";

const DEFAULT_LIMIT = 20;
const MAX_ITEMS = 100;

export const pageInput = {
  limit: z.int().min(1).max(MAX_ITEMS).default(DEFAULT_LIMIT),
  cursor: z
    .string()
    .max(MAX_CURSOR)
    .optional()
    .describe("The `nextCursor` of the last result, with the same other arguments"),
};

export const truncated = z.boolean().describe("Whether there is more than this result holds");
export const note = z.string().optional().describe("What was left out, and how to get it");
export const pageOutput = { truncated, nextCursor: z.string().optional(), note };

export const textInput = {
  offset: z.int().min(0).max(100_000_000).default(0).describe("The `nextOffset` of the last result"),
};
export const textOutput = { text: z.string(), truncated, nextOffset: z.int().optional(), note };

/** What fits of a text from an offset on. */
export function fitText(whole: string, offset: number, bytes: number): z.infer<z.ZodObject<typeof textOutput>> {
  if (offset > whole.length) throw new PodError("BAD_REQUEST", `offset: the text ends at ${whole.length}`);
  const text = startOf(whole.slice(offset), bytes).toWellFormed();
  const nextOffset = offset + text.length;
  if (nextOffset === whole.length) return { text, truncated: false };
  return {
    text,
    truncated: true,
    nextOffset,
    note: `Cut to fit ${RESULT_SIZE}. For more, call again with nextOffset as offset.`,
  };
}

/**
 * The page to ask the hub for. With `after`, the last result ended inside that page, at the item whose id has this
 * hash.
 */
export interface Place {
  page: { limit: number; cursor?: string };
  after?: string;
}

type Page<Item> = { items: Item[] } & z.infer<z.ZodObject<typeof pageOutput>>;

function shortHashOf(id: string): string {
  return hash("sha256", id).slice(0, 10);
}

/** A cursor is the hub's own or, for a page that was too large to give whole, `~limit~hash~` and that page's cursor. */
export function placeOf({ limit, cursor }: { limit: number; cursor?: string }): Place {
  if (!cursor?.startsWith("~")) return { page: { limit, cursor: cursor || undefined } };
  const [, formerLimit, after, rest] = cursor.match(/^~([1-9]\d?|100)~([0-9a-f]{10})~(.*)$/s) ?? [];
  if (!after) throw badCursor();
  return { page: { limit: Number(formerLimit), cursor: rest || undefined }, after };
}

/**
 * What fits of a page from the hub. If the item that the last result ended with has gone, the page is given from its
 * start again: an item may then come twice, but none is missed.
 */
export function fitPage<Item>(
  { page, after }: Place,
  found: { items: Item[]; nextCursor: string | null; idOf(item: Item): string },
  { bytes = RESULT_BYTES - FRAME_BYTES, more = "call again with nextCursor as cursor" } = {},
): Page<Item> {
  const unseen = found.items.slice(
    after ? found.items.findIndex((item) => shortHashOf(found.idOf(item)) === after) + 1 : 0,
  );
  const items = fitItems(unseen, bytes);
  if (items.length < unseen.length) {
    const nextCursor = `~${page.limit}~${shortHashOf(found.idOf(items.at(-1) as Item))}~${page.cursor ?? ""}`;
    return { items, truncated: true, nextCursor, note: `Cut to fit ${RESULT_SIZE}. For more, ${more}.` };
  }
  if (found.nextCursor === null) return { items, truncated: false };
  return { items, truncated: true, nextCursor: found.nextCursor, note: `This is one page. For more, ${more}.` };
}
