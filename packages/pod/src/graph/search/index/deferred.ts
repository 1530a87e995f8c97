import { tables, type UserDb } from "@datapod/db";
import { clip } from "../../../base/clip.ts";
import { INDEXED_CHARACTERS } from "../text/words.ts";
import { buildSegment } from "./build.ts";
import type { Entry } from "./entry.ts";
import { headToPage, type Page, type Segment } from "./pages.ts";

/**
 * The segment of a long note that was just edited is likely to be replaced by the next edit, and on PostgreSQL its
 * pages would stay as dead rows. So only its recipe is stored, and each process builds the pages in memory. A merge
 * stores them, which keeps such segments few.
 */

/** All that a segment of one entry is built from. A document's version never changes. */
export interface Recipe {
  /** Without the document's text, which is the last of `texts`. */
  entry: Entry;
  number: number;
  documentId: string;
  version: number;
}

/** The suffix of a deferred segment's id. */
export const DEFERRED = "~";
const MAX_REMEMBERED = 24;

/** By segment id, the least recently used first. The head is page 0. */
const built = new Map<string, Page[]>();

export function isDeferred(segmentId: string): boolean {
  return segmentId.endsWith(DEFERRED);
}

export function recipeId(segmentId: string): string {
  return `${segmentId}/recipe`;
}

export function forgetBuilt(segmentId: string): void {
  built.delete(segmentId);
}

function remember(segmentId: string, pages: Page[]): Page[] {
  built.delete(segmentId);
  built.set(segmentId, pages);
  if (built.size > MAX_REMEMBERED) built.delete(built.keys().next().value as string);
  return pages;
}

export async function insertRecipe(userDb: UserDb, segmentId: string, recipe: Recipe, segment: Segment): Promise<void> {
  const row = { id: recipeId(segmentId), words: JSON.stringify(recipe), postings: Buffer.alloc(0) };
  await tables.searchPages.insert(userDb, [row]);
  remember(segmentId, [headToPage(segment.head), ...segment.pages]);
}

/** The segment's head and then its pages, or nothing if it has gone. */
export async function builtPages(userDb: UserDb, segmentId: string): Promise<Page[] | undefined> {
  const known = built.get(segmentId);
  if (known) return remember(segmentId, known);
  const row = await tables.searchPages.find(userDb, { id: recipeId(segmentId) });
  if (!row) return undefined;
  const { entry, number, documentId, version } = JSON.parse(row.words) as Recipe;
  const edition = await tables.documentVersions.find(userDb, { documentId, version });
  if (!edition) return undefined;
  const texts = [...entry.texts, clip(edition.content ?? "", INDEXED_CHARACTERS)];
  const { head, pages } = await buildSegment([{ ...entry, texts }], number);
  return remember(segmentId, [headToPage(head), ...pages]);
}
