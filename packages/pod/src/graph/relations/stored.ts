import { type Actor, and, eq, type Params, query, type Scope, type SQL, sql } from "@datapod/db";
import { keyOf, type Link } from "./relation.ts";

/** Only the triples that are stored or lack an end, which are usually none. */
const selectNotNew = query(({ db, t: { entities, relations }, elements }, p: Params<{ links: string[][] }>) => {
  const part = (index: number): SQL<string> => sql`(link.value ->> ${sql.raw(`${index}`)})`;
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
    .from(sql`${elements(p.links)} as link`)
    .where(sql`${source} is null or ${target} is null or ${createdBy} is not null`);
});

/** Who made those triples that are stored already, by their keys, and the ends that are no entity's id. */
export async function lookUpLinks(
  scope: Scope,
  links: Link[],
): Promise<{ stored: Map<string, Actor>; absent: Set<string> }> {
  const triples = links.map((link) => [link.sourceEntityId, link.type, link.targetEntityId]);
  const [stored, absent] = [new Map<string, Actor>(), new Set<string>()];
  for (const link of await selectNotNew(scope, { links: triples })) {
    if (!link.source) absent.add(link.sourceEntityId);
    if (!link.target) absent.add(link.targetEntityId);
    if (link.createdBy) stored.set(keyOf(link), JSON.parse(link.createdBy));
  }
  return { stored, absent };
}
