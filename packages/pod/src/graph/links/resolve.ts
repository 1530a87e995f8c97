import { and, eq, isOneOf, or, type Params, query, sql, type UserDb } from "@datapod/db";
import { type Link, LinkIndex, namesSought } from "@datapod/formats";
import { pacer } from "../../base/pace.ts";
import type { EntityRow } from "../entities/entity.ts";
import { findEntities } from "../entities/find.ts";
import { pathOf } from "../entities/legacy-path.ts";
import type { RelationRow } from "../relations/relation.ts";
import { EVERYTHING } from "../visibility.ts";
import { formerNames, LINKS_TO } from "./past.ts";
import { type Named, named, targetsNamed } from "./targets.ts";

export interface Resolved {
  link: Link;
  /** The entity that it leads to. */
  target?: EntityRow;
  /** Every entity that it fits, the best first. One may come more than once. */
  fits(): Generator<EntityRow>;
}

export interface Linking {
  source: EntityRow;
  links: Resolved[];
  /** Its relations that a link may have made. */
  standing: RelationRow[];
  /** If set, the links and relations are complete only for these targets. */
  targetIds?: Set<string>;
}

const selectStanding = query((dialect, p: Params<{ ids: string[]; targetIds?: string[] }>) => {
  const { relations } = dialect.t;
  const mayBeLink = or(sql`${relations.type} || '' = ${LINKS_TO}`, sql`${relations.createdBy} like '%"viaLink":true%'`);
  const isToTarget = p.targetIds && isOneOf(dialect, relations.targetEntityId, p.targetIds);
  return dialect.db
    .select()
    .from(relations)
    .where(
      and(eq(relations.userId, p.userId), isOneOf(dialect, relations.sourceEntityId, p.ids), isToTarget, mayBeLink),
    );
});

/** The links in one entity's rows of `link_mentions`, each once. */
export function distinctLinks(rows: { name: string; links: Link[] }[]): Link[] {
  const links = rows.toSorted((a, b) => (a.name < b.name ? -1 : 1)).flatMap((row) => row.links);
  return [...new Map(links.map((link) => [JSON.stringify(link), link])).values()];
}

function* entitiesIn(index: LinkIndex<Named>, link: Link, paths: (string | undefined)[]): Generator<EntityRow> {
  for (const path of paths) for (const group of index.fits(link, path)) for (const { entity } of group) yield entity;
}

/**
 * A rename or a move breaks no link: one that fits nothing now goes on leading to the entity that it is related to, if
 * it fitted that entity's former title or path, or did from where the source used to be.
 */
async function withFormerTargets(userDb: UserDb, { source, links, standing }: Linking): Promise<Resolved[]> {
  const reached = new Set(links.map(({ target }) => target?.id));
  const ids = standing.map(({ targetEntityId }) => targetEntityId);
  if (links.length === 0 || (!reached.has(undefined) && ids.every((id) => reached.has(id)))) return links;
  const index = new LinkIndex<Named>();
  for (const entity of await findEntities(userDb, EVERYTHING, ids)) {
    for (const name of [named(entity), ...(await formerNames(userDb, entity))]) index.add(name);
  }
  const formerPaths = ids.length > 0 ? (await formerNames(userDb, source)).map(({ path }) => path) : [];
  const paths = [...new Set([pathOf(source), ...formerPaths])];
  return links.map(({ link, fits }) =>
    resolved(link, function* () {
      yield* fits();
      yield* entitiesIn(index, link, paths);
    }),
  );
}

function resolved(link: Link, fits: Resolved["fits"]): Resolved {
  return { link, target: fits().next().value, fits };
}

/**
 * Finds where these entities' links lead. It reads the entities that they name, and no others. With `targetIds`, it
 * reads only the relations to those.
 */
export async function resolveLinks(
  userDb: UserDb,
  sources: [EntityRow, Link[]][],
  targetIds?: string[],
): Promise<Linking[]> {
  const names = sources.flatMap(([source, links]) => links.flatMap((link) => namesSought(link, pathOf(source))));
  const index = await targetsNamed(userDb, [...new Set(names)]);
  const standing = new Map(sources.map(([{ id }]): [string, RelationRow[]] => [id, []]));
  for (const relation of await selectStanding(userDb, { ids: [...standing.keys()], targetIds })) {
    standing.get(relation.sourceEntityId)?.push(relation);
  }
  const all: Linking[] = [];
  const pace = pacer();
  for (const [source, written] of sources) {
    const links = written.map((link) => resolved(link, () => entitiesIn(index, link, [pathOf(source)])));
    const linking = { source, links, standing: (standing.get(source.id) ?? []).sort((a, b) => a.seq - b.seq) };
    all.push({
      ...linking,
      links: await withFormerTargets(userDb, linking),
      targetIds: targetIds && new Set(targetIds),
    });
    await pace();
  }
  return all;
}
