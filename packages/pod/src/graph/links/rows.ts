import { isDeepStrictEqual } from "node:util";
import { type Row, tables, type UserDb } from "@datapod/db";
import { type Link, linksIn, namesSought } from "@datapod/formats";
import { pacer } from "../../base/pace.ts";
import { readContents } from "../documents/read.ts";
import type { EntityRow } from "../entities/entity.ts";
import { pathOf } from "../entities/legacy-path.ts";
import { EVERYTHING } from "../visibility.ts";
import { indexed, isPlainTitle, namesBesidesTitle } from "./targets.ts";

/** Keeps `link_names` and `link_mentions`, which follow from each entity and its text alone. */

type NameRow = Omit<Row<"linkNames">, "userId">;
type MentionRow = Omit<Row<"linkMentions">, "userId">;
type Rows = { names: NameRow[]; mentions: MentionRow[] };

const PAGE = 200;

/** Each entity with the links in its metadata, description and text. A document of code has none. */
export async function* linksOf(userDb: UserDb, entities: EntityRow[]): AsyncGenerator<[EntityRow, Link[]]> {
  const documentIds = entities.flatMap(({ documentId }) => documentId ?? []);
  const documents = await tables.documents.findEach(userDb, "id", documentIds);
  const prose = documents.filter(({ type }) => type === "markdown" || type === "text").map(({ id }) => id);
  const byDocument = new Map(prose.map((id): [string | null, EntityRow[]] => [id, []]));
  const read = ({ metadata, description }: EntityRow, content?: string): Link[] =>
    linksIn({ metadata, description: description ?? undefined, content });
  for (const entity of entities) if (!byDocument.get(entity.documentId)?.push(entity)) yield [entity, read(entity)];
  const pace = pacer();
  for await (const [id, content] of readContents(userDb, EVERYTHING, prose)) {
    for (const entity of byDocument.get(id) ?? []) yield [entity, read(entity, content)];
    await pace();
  }
}

/** Whether it has a plain title and nothing else, as the ends of an edge list have. */
function isBare(entity: EntityRow): boolean {
  const { title, description, documentId, metadata } = entity;
  return !description && !documentId && Object.keys(metadata).length === 0 && !pathOf(entity) && isPlainTitle(title);
}

async function rowsOf(userDb: UserDb, entities: EntityRow[]): Promise<Rows> {
  const rows: Rows = { names: [], mentions: [] };
  const described = entities.filter((entity) => !isBare(entity));
  for await (const [entity, links] of linksOf(userDb, described)) {
    const entityId = entity.id;
    for (const name of namesBesidesTitle(entity)) rows.names.push({ entityId, name });
    const byName = new Map<string, Link[]>();
    for (const link of links) {
      for (const name of indexed(namesSought(link, pathOf(entity)))) {
        if (!byName.get(name)?.push(link)) byName.set(name, [link]);
      }
    }
    for (const [name, sought] of byName) rows.mentions.push({ entityId, name, links: sought });
  }
  return rows;
}

async function storedRows(userDb: UserDb, entities: EntityRow[]): Promise<Rows> {
  const ids = entities.map(({ id }) => id);
  const names = await tables.linkNames.findEach(userDb, "entityId", ids);
  return { names, mentions: await tables.linkMentions.findEach(userDb, "entityId", ids) };
}

/** The rows that are not among the others. */
function without<R extends NameRow & { links?: unknown }>(rows: R[], others: R[]): R[] {
  const keyOf = ({ entityId, name }: R): string => `${entityId}\0${name}`;
  const known = new Map(others.map((row) => [keyOf(row), row]));
  return rows.filter((row) => !known.has(keyOf(row)) || !isDeepStrictEqual(known.get(keyOf(row))?.links, row.links));
}

/** Writes what differs of the entities' rows, and gives the ids of those that have links or had any. */
export async function indexLinks(userDb: UserDb, entities: EntityRow[], areNew = false): Promise<string[]> {
  const old: Rows = areNew ? { names: [], mentions: [] } : await storedRows(userDb, entities);
  const { names, mentions } = await rowsOf(userDb, entities);
  for (const { entityId, name } of without(old.names, names)) await tables.linkNames.remove(userDb, { entityId, name });
  for (const { entityId, name } of without(old.mentions, mentions)) {
    await tables.linkMentions.remove(userDb, { entityId, name });
  }
  await tables.linkNames.insert(userDb, without(names, old.names));
  await tables.linkMentions.insert(userDb, without(mentions, old.mentions));
  return [...new Set([...old.mentions, ...mentions].map(({ entityId }) => entityId))];
}

export async function removeLinkRows(userDb: UserDb, entityIds: string[]): Promise<void> {
  await tables.linkNames.removeEach(userDb, "entityId", entityIds);
  await tables.linkMentions.removeEach(userDb, "entityId", entityIds);
  await tables.linkQueue.removeEach(userDb, "entityId", entityIds);
}

/** Makes the index anew, for a rebuild. */
export async function indexLinksAnew(userDb: UserDb): Promise<void> {
  await tables.linkNames.remove(userDb, {});
  await tables.linkMentions.remove(userDb, {});
  for await (const entities of tables.entities.scan(userDb, PAGE)) await indexLinks(userDb, entities, true);
}

/** The first way in which the index differs from the entities and their texts, for `verify`. */
export async function checkLinkIndex(userDb: UserDb): Promise<string[]> {
  let count = 0;
  const pace = pacer();
  for await (const entities of tables.entities.scan(userDb, PAGE)) {
    const [stored, expected] = [await storedRows(userDb, entities), await rowsOf(userDb, entities)];
    for (const kind of ["names", "mentions"] as const) {
      const [ours, theirs] = [stored[kind], expected[kind]];
      const row = without(ours, theirs)[0] ?? without(theirs, ours)[0];
      if (row) return [`links: the ${kind} of "${row.entityId}" differ from its fields and text`];
      count += ours.length;
    }
    await pace();
  }
  const total = (await tables.linkNames.count(userDb)) + (await tables.linkMentions.count(userDb));
  return total === count ? [] : [`links: ${total - count} rows belong to no entity`];
}
