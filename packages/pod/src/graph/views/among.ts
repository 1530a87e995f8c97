import { and, inArray, queryOnce, type UserDb } from "@datapod/db";
import { filterSql } from "./conditions.ts";
import { requireView } from "./read.ts";

const AT_ONCE = 500;

/** Those of the entities that a saved view's filter lets through. `zone` is for a view that has none. */
export async function idsInView(userDb: UserDb, viewId: string, ids: string[], zone: string): Promise<Set<string>> {
  const { filter, timezone } = (await requireView(userDb, viewId)).definition;
  const criteria = { userId: userDb.userId, filters: [filter], zone: timezone ?? zone };
  const found = new Set<string>();
  for (let at = 0; at < ids.length; at += AT_ONCE) {
    const rows = await queryOnce(userDb, (dialect) => {
      const { entities } = dialect.t;
      const isAmong = inArray(entities.id, ids.slice(at, at + AT_ONCE));
      return dialect.db
        .select({ id: entities.id })
        .from(entities)
        .where(and(isAmong, filterSql(dialect, criteria)));
    });
    for (const { id } of rows) found.add(id);
  }
  return found;
}
