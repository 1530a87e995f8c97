import { and, desc, eq, gt, inArray, type Params, query, type Row, tables, type UserDb } from "@datapod/db";
import { distinct, type Entry, ID_KINDS, type Ids } from "./entry.ts";
import { idsAt, positionsIn } from "./positions.ts";

/**
 * Services read the same records again and again, so their ids are stored and indexed once, as a list that is keyed by
 * the `seq` of the first entry to use it. An entry holds positions in a list, and appends the few ids that the list
 * lacks.
 */

/** A list is shared only with entries this soon after its first, which bounds how far back a lookup has to look. */
export const SHARING_WINDOW = 50_000;
/** A list grows to at most this many times the size of an entry, so that most of its entries have a given id. */
const MAX_GROWTH = 3;
const CANDIDATES = 3;

type Part = Row<"auditLists">;
type Keys = Record<"lowKey" | "highKey", number>;

interface List extends Ids {
  seq: number;
  parts: Part[];
}

/** Parts may come in any order. */
function listsOf(parts: Part[]): Map<number, List> {
  const lists = new Map<number, List>();
  for (const part of parts.sort((a, b) => b.seq - a.seq || a.part - b.part)) {
    const list = lists.get(part.seq);
    if (!list) {
      lists.set(part.seq, { seq: part.seq, entityIds: part.entityIds, recordIds: part.recordIds, parts: [part] });
      continue;
    }
    list.parts.push(part);
    for (const kind of ID_KINDS) for (const id of part[kind]) list[kind].push(id);
  }
  return lists;
}

/** FNV-1a, and a final mix so that ids which differ only at their end spread evenly. */
function hashOf(id: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < id.length; at++) hash = Math.imul(hash ^ id.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

/** MinHash, from the two lowest and the two highest hashes: sets that differ in a few ids nearly always share a key. */
function keysOf({ entityIds, recordIds }: Ids): Keys {
  const hashes = new Uint32Array([...entityIds, ...recordIds].map(hashOf)).sort();
  const keyOf = (first = 0, second = 0): number => (first ^ Math.imul(second, 0x9e3779b1)) >>> 0;
  return { lowKey: keyOf(hashes[0], hashes[1]), highKey: keyOf(hashes.at(-1), hashes.at(-2)) };
}

const selectSimilar = query(({ db, t: { auditLists } }, p: Params<Partial<Keys> & { after: number }>) => {
  const { userId, seq, lowKey, highKey } = auditLists;
  const hasKey = p.lowKey ? eq(lowKey, p.lowKey) : p.highKey && eq(highKey, p.highKey);
  const latest = db
    .select({ seq })
    .from(auditLists)
    .where(and(eq(userId, p.userId), hasKey, gt(seq, p.after)))
    .orderBy(desc(seq))
    .limit(CANDIDATES);
  return db
    .select()
    .from(auditLists)
    .where(and(eq(userId, p.userId), inArray(seq, latest)));
});

function sizeOf({ entityIds, recordIds }: Ids): number {
  return entityIds.length + recordIds.length;
}

function missingFrom(list: Ids, ids: Ids): Ids {
  const missing = (kind: keyof Ids): string[] => {
    const held = new Set(list[kind]);
    return ids[kind].filter((id) => !held.has(id));
  };
  return { entityIds: missing("entityIds"), recordIds: missing("recordIds") };
}

async function findSimilar(userDb: UserDb, seq: number, ids: Ids, keys: Keys): Promise<[List, Ids] | undefined> {
  for (const key of [{ lowKey: keys.lowKey }, { highKey: keys.highKey }]) {
    const lists = listsOf(await selectSimilar(userDb, { after: seq - SHARING_WINDOW, ...key }));
    const [best] = Array.from(lists.values(), (list): [List, Ids] => [list, missingFrom(list, ids)])
      .filter(([, added]) => sizeOf(added) * 2 <= sizeOf(ids))
      .filter(([list, added]) => sizeOf(list) + sizeOf(added) <= sizeOf(ids) * MAX_GROWTH)
      .sort(([, a], [, b]) => sizeOf(a) - sizeOf(b));
    if (best) return best;
  }
  return undefined;
}

/**
 * Stores an entry's ids in a list. It gives the entry's columns for that, and the ids that are new to the list, which
 * the caller must index. No id may occur twice, and `textIds` must be among `entityIds`.
 */
export async function storeInList(
  userDb: UserDb,
  entry: Pick<Entry, "seq" | "textIds"> & Ids,
): Promise<Pick<Row<"audit">, "positions" | "repeatsSeq"> & { added: Ids }> {
  const { seq, entityIds, recordIds, textIds } = entry;
  const keys = keysOf(entry);
  const empty: List = { seq, entityIds: [], recordIds: [], parts: [] };
  const [list, added] = (await findSimilar(userDb, seq, entry, keys)) ?? [empty, { entityIds, recordIds }];
  if (sizeOf(added) > 0) {
    const ifNew = (name: keyof Keys): number | null =>
      list.parts.some((part) => part[name] === keys[name]) ? null : keys[name];
    const part = { seq: list.seq, part: list.parts.length, lowKey: ifNew("lowKey"), highKey: ifNew("highKey") };
    await tables.auditLists.insert(userDb, [Object.assign(part, added)]);
  }
  const [ofEntities = [], ofRecords = []] = ID_KINDS.map((kind) =>
    positionsIn(list[kind].concat(added[kind]), entry[kind]),
  );
  const repeatsSeq = list === empty ? null : list.seq;
  return { positions: [ofEntities, ofRecords, positionsIn(entityIds, textIds)], repeatsSeq, added };
}

/** An entry may stand for thousands of ids, so only this many entries are expanded at once. */
export const EXPANDED_AT_ONCE = 25;

type Listed = Pick<Row<"audit">, "seq" | "positions" | "repeatsSeq" | "entityIds" | "textIds">;

async function listsFor(userDb: UserDb, rows: Listed[]): Promise<Map<number, List>> {
  const seqs = new Set(rows.filter(({ positions }) => positions).map(({ seq, repeatsSeq }) => repeatsSeq ?? seq));
  return listsOf(await tables.auditLists.findEach(userDb, "seq", [...seqs]));
}

/** Like {@link withIds} for a reader of many rows: it fills in only their entities and texts, and in place. */
export async function withEntityIds<R extends Listed>(userDb: UserDb, rows: R[]): Promise<R[]> {
  const lists = await listsFor(userDb, rows);
  return rows.filter((row) => {
    const list = row.positions && lists.get(row.repeatsSeq ?? row.seq);
    if (!row.positions || !list) return !row.positions;
    const entityIds = idsAt(list.entityIds, row.positions[0]);
    [row.entityIds, row.textIds] = [distinct(entityIds), distinct(idsAt(entityIds, row.positions[2]))];
    return true;
  });
}

/** Turns stored rows into entries. One whose list is gone was cleared after its row was read, and is left out. */
export async function withIds(userDb: UserDb, rows: Row<"audit">[]): Promise<Entry[]> {
  const lists = await listsFor(userDb, rows);
  return rows.flatMap(({ positions, repeatsSeq, ...entry }) => {
    if (!positions) return entry;
    const list = lists.get(repeatsSeq ?? entry.seq);
    if (!list) return [];
    const [ofEntities, ofRecords, ofTexts] = positions;
    const entityIds = idsAt(list.entityIds, ofEntities);
    // An erasure may give two ids of a list the same name.
    const recordIds = distinct(idsAt(list.recordIds, ofRecords));
    return { ...entry, entityIds: distinct(entityIds), recordIds, textIds: distinct(idsAt(entityIds, ofTexts)) };
  });
}
