import type { Params, UserDb } from "@datapod/db";
import { and, eq, isOneOf, query, sql, tables, textOfElement } from "@datapod/db";
import { type PageScope, readKeyed, scanKeyed } from "../../base/budgeted.ts";
import { pacer } from "../../base/pace.ts";
import type { Visibility, VisibilityArgs } from "../visibility.ts";
import { hasRules, isVisible, isVisibleId, passesRules, seesEveryEntity, visibilityArgs } from "../visibility.ts";
import type { EntityRow } from "./entity.ts";
import { pastOf } from "./history.ts";

const READ_AT_ONCE = 500;

const selectVisible = query((dialect, p: Params<VisibilityArgs & { ids: string[] }>) => {
  const { entities } = dialect.t;
  return dialect.db
    .select()
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, entities.id, p.ids), isVisible(dialect, p)));
});

/** The visible entities with these ids, in the same order, each once. */
export async function findEntities(userDb: UserDb, visibility: Visibility, ids: string[]): Promise<EntityRow[]> {
  const distinct = [...new Set(ids)];
  const entities: EntityRow[] = [];
  const pace = pacer();
  for (let start = 0; start < distinct.length; start += READ_AT_ONCE) {
    if (start > 0) await pace();
    const some = distinct.slice(start, start + READ_AT_ONCE);
    const rows = await selectVisible(userDb, { ids: some, ...visibilityArgs(visibility) });
    const found = new Map(rows.map((entity) => [entity.id, entity]));
    entities.push(...some.flatMap((id) => found.get(id) ?? []));
  }
  return entities;
}

/** As {@link findEntities}, for as many of the first ids as fit on a page. `taken` counts those ids, which are distinct. */
export function findFirstEntities(
  userDb: PageScope,
  visibility: Visibility,
  ids: string[],
): Promise<{ rows: EntityRow[]; taken: number }> {
  return readKeyed(userDb, ids, (within, some) => findEntities(within, visibility, some));
}

/** As {@link findEntities}, with few in memory at once. */
export function scanEntities(userDb: UserDb, visibility: Visibility, ids: string[]): AsyncGenerator<EntityRow> {
  return scanKeyed(userDb, [...new Set(ids)], (within, some) => findEntities(within, visibility, some));
}

export async function findEntity(userDb: UserDb, visibility: Visibility, id: string): Promise<EntityRow | undefined> {
  return (await findEntities(userDb, visibility, [id]))[0];
}

// Every audited read asks this of all that it returns, so an entity is looked up only once its id has failed.
const selectInvisible = query((dialect, p: Params<VisibilityArgs & { ids: string[] }>) => {
  const id = textOfElement(dialect);
  const isThere = sql`(select 1 from entities known where known.user_id = ${p.userId} and known.id = ${id}) is not null`;
  return dialect.db
    .select({ id })
    .from(sql`${dialect.elements(p.ids)} as element`)
    .where(sql`not (${isVisibleId(dialect, p, id)}) and ${isThere}`);
});

/** Those of the ids whose entity is there and cannot be seen. */
export async function invisibleIds(userDb: UserDb, visibility: Visibility, ids: string[]): Promise<string[]> {
  if (ids.length === 0 || seesEveryEntity(visibility)) return [];
  return (await selectInvisible(userDb, { ids, ...visibilityArgs(visibility) })).map(({ id }) => id);
}

const selectPassing = query((dialect, p: Params<VisibilityArgs & { id: string }>) =>
  dialect.db
    .select({ one: sql`1` })
    .from(sql`(select 1) as once`)
    .where(passesRules(dialect, p, sql`${p.id}`)),
);

/** Whether the rules hide an entity, live or not. Nothing tells what an erased one was, so any rule hides it. */
export async function isEntityHidden(userDb: UserDb, visibility: Visibility, id: string): Promise<boolean> {
  if (!hasRules(visibility)) return false;
  if ((await selectPassing(userDb, { id, ...visibilityArgs(visibility) })).length === 0) return true;
  return !(await tables.entities.find(userDb, { id })) && (await pastOf(userDb, id)).state === "erased";
}
