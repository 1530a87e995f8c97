import { and, type Dialect, isOneOf, type Placeholder, queryOnce, type SQL, sql, type UserDb } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { type Criteria, filterSql } from "./conditions.ts";
import { type Entry, type Lookup, readByKey, readInOrder } from "./indexes.ts";
import { comparePlaces, keysInZone, type Order, type Place, sortColumns, wellBefore, zoneOfOrder } from "./order.ts";
import { type Plan, planView } from "./plan.ts";

/**
 * Finds a page of a view without statistics. It walks an index in the view's order, testing each entity, until the page
 * is full. Each time the walk has doubled in length, it checks whether one part of the filter matches no more entities
 * than it has walked, and if so tests only those. So a page costs about the cheaper of the two, in short statements.
 */

const LONGEST_STEP = 1000;
/** The first step is this much longer than the page, so that a few who fail the test do not cost a second. */
const SPARE = 32;

interface Step {
  seqs: number[];
  /** Every entity that the walk has not yet reached sorts after this. */
  reached: Place;
}

async function* walk(userDb: UserDb, plan: Plan, order: Order, first: number, from?: Place): AsyncGenerator<Step> {
  let size = first;
  const longer = (): number => Math.max(size, Math.min(2 * size, LONGEST_STEP));
  const [key, seq] = from ?? [undefined, 0];
  if (plan.sorted && key !== null) {
    for (let last: Entry | undefined = key === undefined ? undefined : { key, seq }; ; size = longer()) {
      const entries: Entry[] = await readByKey(userDb, plan.sorted, order?.direction === "desc", size, last);
      last = entries.at(-1);
      if (last) yield { seqs: entries.map(({ seq }) => seq), reached: [last.key, last.seq] };
      if (entries.length < size) break;
    }
    yield { seqs: [], reached: [null, 0] };
  }
  for (let last = key === null ? seq : 0; plan.unsorted; size = longer()) {
    const seqs = await readInOrder(userDb, plan.unsorted.span, size, last);
    last = seqs.at(-1) ?? last;
    yield { seqs, reached: [null, last] };
    if (seqs.length < size) break;
  }
}

/** The smallest of the sets, if it has fewer than `limit` entities. */
async function smallestOf(userDb: UserDb, sets: Lookup[][], limit: number): Promise<number[] | undefined> {
  const pace = pacer();
  let smallest: number[] | undefined;
  for (const lookups of sets) {
    const most = smallest?.length ?? limit;
    let seqs: number[] = [];
    for (const lookup of lookups) {
      if (seqs.length < most) seqs = seqs.concat(await lookup(userDb, most - seqs.length));
      await pace();
    }
    if (seqs.length < most) smallest = seqs;
  }
  return smallest;
}

/** The test that a row of `entities` is one of these. */
export function isAmong(dialect: Dialect, seqs: number[]): SQL {
  return isOneOf(dialect, dialect.t.entities.seq, sql`${JSON.stringify(seqs)}` as unknown as Placeholder);
}

/** The places of the first `count` entities that pass and come after `after`, in order. */
export async function findPlaces(
  userDb: UserDb,
  criteria: Criteria,
  order: Order,
  count: number,
  after?: Place,
): Promise<Place[]> {
  const plan = await planView(userDb, criteria, order);
  const zone = zoneOfOrder(order, criteria);
  const keyOf = keysInZone(zone);
  const compare = (a: Place, b: Place): number => comparePlaces(order, a, b);
  const pace = pacer();
  const tested = new Set<number>();
  let found: Place[] = [];

  async function test(candidates: number[]): Promise<void> {
    const fresh = candidates.filter((seq) => tested.size < tested.add(seq).size);
    for (let at = 0; at < fresh.length; at += LONGEST_STEP) {
      const rows = await queryOnce(userDb, (dialect) =>
        dialect.db
          .select({ seq: dialect.t.entities.seq, ...sortColumns(dialect, order, criteria) })
          .from(dialect.t.entities)
          .where(and(isAmong(dialect, fresh.slice(at, at + LONGEST_STEP)), filterSql(dialect, criteria))),
      );
      const places = rows.map(({ key, text, seq }): Place => [keyOf(key, text), seq]);
      found = found.concat(places.filter((place) => !after || compare(place, after) > 0));
      found = found.sort(compare).slice(0, count);
      await pace();
    }
  }

  const first = count + SPARE;
  // In a zone the index is out of order by some hours, so the walk starts early and goes on for that much longer.
  const steps = walk(userDb, plan, order, first, after && zone ? wellBefore(order, after) : after);
  for (let [walked, nextAsking] = [0, 0]; ; await pace()) {
    if (walked >= nextAsking) {
      nextAsking = 2 * walked + first;
      const smallest = await smallestOf(userDb, plan.sets, nextAsking);
      if (smallest) return test(smallest).then(() => found);
    }
    const { done, value: step } = await steps.next();
    if (done) return found;
    await test(step.seqs);
    walked += step.seqs.length;
    const last = found[count - 1];
    if (last && compare(last, zone ? wellBefore(order, step.reached) : step.reached) <= 0) return found;
  }
}
