import type { UserDb } from "@datapod/db";
import type { Direction } from "@datapod/relations";
import { pacer } from "../../base/pace.ts";
import type { Page, PageInput } from "../../base/paging.ts";
import { numberIn, toPage } from "../../base/paging.ts";
import type { Visibility, VisibilityArgs } from "../visibility.ts";
import { EVERYTHING, seesEveryEntity, visibilityArgs } from "../visibility.ts";
import { FEW, type IndexRange, readCurrent, selectAnyAround, selectEnded, type Window } from "./index-range.ts";
import type { RelationRow } from "./relation.ts";

type Bounds = Omit<Window, keyof VisibilityArgs>;

/** The entity's id, if the ranges are exactly all the relations of one entity. */
function entityOf([from, to, ...more]: IndexRange[]): string | undefined {
  const isWhole = from && to && more.length === 0 && !(from.type || from.target || to.type || to.source);
  return isWhole && from.source === to.target ? from.source : undefined;
}

function firstOf(rows: RelationRow[], limit: number): RelationRow[] {
  rows.sort((a, b) => a.seq - b.seq);
  return rows.filter((row, at) => row.seq !== rows[at - 1]?.seq).slice(0, limit);
}

/** The first relations of the ranges together, oldest first and each once. */
export async function readRanges(
  userDb: UserDb,
  visibility: Visibility,
  ranges: IndexRange[],
  window: Bounds,
): Promise<RelationRow[]> {
  const { after, limit, asOf } = window;
  const id = after === undefined && !asOf && seesEveryEntity(visibility) && entityOf(ranges);
  if (id) {
    const some = await selectAnyAround(userDb, { id });
    if (some.length <= FEW) return firstOf(some, limit);
  }
  const { visibleTypes, hideRuleIds, onlyRuleIds } = visibilityArgs(visibility);
  let rows: RelationRow[] = [];
  for (const { source, target, type } of ranges) {
    // Spelled out: spreading two objects costs a tenth of the call.
    const args = { source, target, type, after, limit, asOf, visibleTypes, hideRuleIds, onlyRuleIds };
    rows = rows.concat(await readCurrent(userDb, args));
    if (asOf) rows = rows.concat(await selectEnded(userDb, { ...args, asOf }));
  }
  return firstOf(rows, limit);
}

/** The index ranges that hold an entity's relations. */
export function rangesAround(
  id: string,
  direction: Direction,
  types: (string | undefined)[] = [undefined],
): IndexRange[] {
  const ranges: IndexRange[] = [];
  for (const type of types) {
    if (direction !== "target") ranges.push({ source: id, type });
    if (direction !== "source") ranges.push({ target: id, type });
  }
  return ranges;
}

/** Every relation of the ranges, a page at a time. */
export async function* scanRanges(
  userDb: UserDb,
  visibility: Visibility,
  ranges: IndexRange[],
  window: Partial<Bounds> = {},
): AsyncGenerator<RelationRow[]> {
  const { limit = 1000 } = window;
  const pace = pacer();
  for (let { after } = window; ; await pace()) {
    const rows = await readRanges(userDb, visibility, ranges, { ...window, after, limit });
    yield rows;
    if (rows.length < limit) return;
    after = rows.at(-1)?.seq;
  }
}

export async function allRelationsOf(userDb: UserDb, id: string): Promise<RelationRow[]> {
  const all: RelationRow[] = [];
  for await (const rows of scanRanges(userDb, EVERYTHING, rangesAround(id, "both"))) all.push(...rows);
  return all;
}

export async function relationPage(
  userDb: UserDb,
  visibility: Visibility,
  ranges: IndexRange[],
  { limit, cursor, asOf }: PageInput & Pick<Window, "asOf">,
): Promise<Page<RelationRow>> {
  const rows = await readRanges(userDb, visibility, ranges, { after: numberIn(cursor), limit: limit + 1, asOf });
  return toPage(rows, limit, (last) => last.seq);
}
