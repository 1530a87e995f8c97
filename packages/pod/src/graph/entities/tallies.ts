import { and, eq, type Params, query, type Row, sql, tables, type UserDb } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import type { EntityRow } from "./entity.ts";
import { folderOf } from "./legacy-path.ts";

/** Keeps the number of entities of each type and in each folder, in the write that changes them. */

type Tally = Omit<Row<"entityTallies">, "userId">;

export interface TypeCount {
  type: string;
  count: number;
}

const READ_AT_ONCE = 1000;
const MAX_TYPES = 1000;

const addToTally = query(({ db, t: { entityTallies: tallies } }, p: Params<Tally>) =>
  db
    .update(tallies)
    .set({ count: sql`${tallies.count} + ${p.count}` })
    .where(and(eq(tallies.userId, p.userId), eq(tallies.kind, p.kind), eq(tallies.name, p.name)))
    .returning({ count: tallies.count }),
);

/** Takes some entities out of the counts, and puts others in. */
export async function retally(userDb: UserDb, gone: EntityRow[], come: EntityRow[]): Promise<void> {
  const changes = new Map<string, Tally>();
  function add(kind: Tally["kind"], name: string, by: number): void {
    changes.set(kind + name, { kind, name, count: (changes.get(kind + name)?.count ?? 0) + by });
  }
  for (const [entities, by] of [
    [gone, -1],
    [come, 1],
  ] as const) {
    for (const entity of entities) {
      add("type", entity.type, by);
      const folder = folderOf(entity);
      if (folder) add("folder", folder, by);
    }
  }
  for (const change of changes.values()) {
    if (change.count === 0) continue;
    if ((await addToTally(userDb, change)).length === 0) await tables.entityTallies.insert(userDb, [change]);
    // A name goes with its last entity, which may have been erased.
    if (change.count < 0) await tables.entityTallies.remove(userDb, { ...change, count: 0 });
  }
}

/** In the order of their names. */
export async function* talliesOf(userDb: UserDb, kind: Tally["kind"]): AsyncGenerator<Tally> {
  const pace = pacer();
  for (let after: string | undefined = ""; after !== undefined; await pace()) {
    const rows: Tally[] = await tables.entityTallies.list(userDb, {
      where: { kind },
      orderBy: "name",
      after,
      limit: READ_AT_ONCE,
    });
    yield* rows;
    after = rows[READ_AT_ONCE - 1]?.name;
  }
}

export async function countsByType(userDb: UserDb): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for await (const { name, count } of talliesOf(userDb, "type")) counts.set(name, count);
  return counts;
}

/** The first thousand that have any entity. Types that are as common keep their order. */
export function commonestFirst(counts: Map<string, number>): TypeCount[] {
  return Array.from(counts, ([type, count]) => ({ type, count }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_TYPES);
}
