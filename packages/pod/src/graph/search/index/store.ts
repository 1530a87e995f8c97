import { type Row, tables, type UserDb } from "@datapod/db";
import { newId } from "../../../base/ids.ts";
import { pacer } from "../../../base/pace.ts";
import { builtPages, DEFERRED, forgetBuilt, insertRecipe, isDeferred, type Recipe, recipeId } from "./deferred.ts";
import { type Head, headFromPage, headToPage, type Page, type Segment } from "./pages.ts";

/** Segments in the database. A segment's pages never change, and no two segments ever have the same id. */

export type SegmentRow = Row<"searchSegments">;
export type Span = Pick<SegmentRow, "firstNumber" | "endNumber" | "size">;

/** A page is not there: a write has merged its segment away since the list was read, or the index is damaged. */
export class MissingPageError extends Error {}

const PAGES_AT_ONCE = 256;
/** About 40 MB. */
const REMEMBERED_NUMBERS = 10_000_000;
/** A smaller head is read as quickly as it is looked up. */
const SMALLEST_REMEMBERED = 64;

export const pageId = ({ id }: Pick<SegmentRow, "id">, page: number | "head"): string => `${id}/${page}`;

function pageIds(row: SegmentRow): string[] {
  return [pageId(row, "head"), ...Array.from({ length: row.pages }, (_, page) => pageId(row, page))];
}

/** The rows of `search_pages` that a segment has. */
export function storedIds(row: SegmentRow): string[] {
  return isDeferred(row.id) ? [recipeId(row.id)] : pageIds(row);
}

async function findPages(userDb: UserDb, ids: string[]): Promise<Map<string, Page>> {
  const [found, stored] = [new Map<string, Page>(), [] as string[]];
  for (const id of ids) {
    const [segmentId = "", place] = id.split("/");
    if (!isDeferred(segmentId)) {
      stored.push(id);
      continue;
    }
    const page = (await builtPages(userDb, segmentId))?.[place === "head" ? 0 : Number(place) + 1];
    if (page) found.set(id, page);
  }
  for (const page of await tables.searchPages.findEach(userDb, "id", stored)) found.set(page.id, page);
  return found;
}

/** Oldest first. */
export function listSegments(userDb: UserDb): Promise<SegmentRow[]> {
  return tables.searchSegments.list(userDb, { orderBy: "firstNumber" });
}

export async function readPages(userDb: UserDb, ids: string[]): Promise<Page[]> {
  const pages: Page[] = [];
  const pace = pacer();
  for (let start = 0; start < ids.length; start += PAGES_AT_ONCE) {
    const some = ids.slice(start, start + PAGES_AT_ONCE);
    const found = await findPages(userDb, some);
    if (found.size < some.length) throw new MissingPageError("The search index lacks a page.");
    for (const id of some) pages.push(found.get(id) as Page);
    await pace();
  }
  return pages;
}

/** By segment id, the least recently used first. Heads never change, so another process cannot outdate one. */
const heads = new Map<string, Head>();
let rememberedNumbers = 0;

function forget(id: string): void {
  rememberedNumbers -= heads.get(id)?.table.length ?? 0;
  heads.delete(id);
}

function remember(id: string, head: Head): void {
  forget(id);
  if (head.table.length < SMALLEST_REMEMBERED) return;
  heads.set(id, head);
  rememberedNumbers += head.table.length;
  for (const oldest of heads.keys()) {
    if (rememberedNumbers <= REMEMBERED_NUMBERS) return;
    forget(oldest);
  }
}

export async function readHeads(userDb: UserDb, rows: SegmentRow[]): Promise<Head[]> {
  const known = rows.map(({ id }) => heads.get(id));
  const missing = rows.flatMap((row, at) => (known[at] ? [] : pageId(row, "head")));
  const read = await readPages(userDb, missing);
  return rows.map(({ id }, at) => {
    const head = known[at] ?? headFromPage(read.shift() as Page);
    remember(id, head);
    return head;
  });
}

export async function readSegments(userDb: UserDb, rows: SegmentRow[]): Promise<Segment[]> {
  const pages = await readPages(userDb, rows.flatMap(pageIds));
  return rows.map((row) => ({ head: headFromPage(pages.shift() as Page), pages: pages.splice(0, row.pages) }));
}

function newRow({ userId }: UserDb, id: string, pages: Page[], span: Span): SegmentRow {
  return { ...span, userId, id, pages: pages.length, removed: [], removedSize: 0 };
}

export async function insertSegment(userDb: UserDb, { head, pages }: Segment, span: Span): Promise<SegmentRow> {
  const row = newRow(userDb, newId(), pages, span);
  const ids = pageIds(row);
  const rows = [headToPage(head), ...pages].map((page, at) => ({ ...page, id: ids[at] as string }));
  await tables.searchSegments.insert(userDb, [row]);
  const pace = pacer();
  for (let start = 0; start < rows.length; start += PAGES_AT_ONCE) {
    await tables.searchPages.insert(userDb, rows.slice(start, start + PAGES_AT_ONCE));
    await pace();
  }
  return row;
}

export async function insertDeferred(
  userDb: UserDb,
  segment: Segment,
  span: Span,
  recipe: Recipe,
): Promise<SegmentRow> {
  const row = newRow(userDb, newId() + DEFERRED, segment.pages, span);
  await tables.searchSegments.insert(userDb, [row]);
  await insertRecipe(userDb, row.id, recipe, segment);
  return row;
}

export async function deleteSegments(userDb: UserDb, rows: SegmentRow[]): Promise<void> {
  const ids = rows.map(({ id }) => id);
  await tables.searchPages.removeEach(userDb, "id", rows.flatMap(storedIds));
  await tables.searchSegments.removeEach(userDb, "id", ids);
  for (const id of ids) {
    forget(id);
    forgetBuilt(id);
  }
}
