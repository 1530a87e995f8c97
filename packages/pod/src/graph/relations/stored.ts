import { type Actor, and, eq, type Params, query, type SQL, sql, type UserDb } from "@datapod/db";
import { keyOf, type Triple } from "./relation.ts";

/** Only the triples that are stored or lack an end, which are usually none. */
const selectNotNew = query(({ db, t: { entities, relations }, elements }, p: Params<{ triples: string[][] }>) => {
  const part = (index: number): SQL<string> => sql`(triple.value ->> ${sql.raw(`${index}`)})`;
  const [sourceEntityId, type, targetEntityId] = [part(0), part(1), part(2)];
  const one = { one: sql`1` };
  const entity = (id: SQL): SQL<1 | null> =>
    sql`${db
      .select(one)
      .from(entities)
      .where(and(eq(entities.userId, p.userId), eq(entities.id, id)))}`;
  const createdBy: SQL<string | null> = sql`${db
    .select({ createdBy: relations.createdBy })
    .from(relations)
    .where(
      and(
        eq(relations.userId, p.userId),
        eq(relations.sourceEntityId, sourceEntityId),
        eq(relations.type, type),
        eq(relations.targetEntityId, targetEntityId),
      ),
    )}`;
  const [source, target] = [entity(sourceEntityId), entity(targetEntityId)];
  return db
    .select({ sourceEntityId, type, targetEntityId, source, target, createdBy })
    .from(sql`${elements(p.triples)} as triple`)
    .where(sql`${source} is null or ${target} is null or ${createdBy} is not null`);
});

/** Who made those triples that are stored already, by their keys, and the ends that are no entity's id. */
export async function lookUpTriples(
  userDb: UserDb,
  triples: Triple[],
): Promise<{ stored: Map<string, Actor>; absent: Set<string> }> {
  const values = triples.map((triple) => [triple.sourceEntityId, triple.type, triple.targetEntityId]);
  const [stored, absent] = [new Map<string, Actor>(), new Set<string>()];
  for (const triple of await selectNotNew(userDb, { triples: values })) {
    if (!triple.source) absent.add(triple.sourceEntityId);
    if (!triple.target) absent.add(triple.targetEntityId);
    if (triple.createdBy) stored.set(keyOf(triple), JSON.parse(triple.createdBy));
  }
  return { stored, absent };
}
