import { and, eq, isOneOf, type Params, query, type UserDb } from "@datapod/db";
import { LinkIndex, namesOf, type Target } from "@datapod/formats";
import { clip } from "../../base/clip.ts";
import type { EntityRow } from "../entities/entity.ts";
import { sortKeyOf } from "../entities/fields.ts";
import { findEntities } from "../entities/find.ts";
import { pathOf } from "../entities/legacy-path.ts";
import { EVERYTHING } from "../visibility.ts";

/** An entity under the names that it has, or once had. */
export type Named = Target & { entity: EntityRow };

/** PostgreSQL indexes no more than 2,700 bytes. Names that differ only past this length are told apart in memory. */
const INDEXED_LENGTH = 300;

export function indexed(names: string[]): string[] {
  return [...new Set(names.map((name) => clip(name, INDEXED_LENGTH)))];
}

/** A tag has no names here: `[[travel]]` means a note, and `#travel` the tag. */
export function named(entity: EntityRow): Named {
  const { type, title, metadata } = entity;
  return type === "tag" ? { entity } : { entity, path: pathOf(entity), title, metadata };
}

/** Whether `entity_fields`, which holds a title as it is, finds it: it has no spaces around it and no extension. */
export function isPlainTitle(title: string): boolean {
  return !/^\s|\s$|\.(?:md|markdown)$/i.test(title);
}

/** The names that `link_names` holds. Most entities have only a title, and so cost no row. */
export function namesBesidesTitle(entity: EntityRow): string[] {
  const [title] = isPlainTitle(entity.title) ? namesOf({ title: entity.title }) : [];
  return indexed(namesOf(named(entity)).filter((name) => name !== title));
}

const selectNamed = query((dialect, p: Params<{ names: string[]; titles: string[] }>) => {
  const { linkNames: names, entityFields: fields } = dialect.t;
  const byTitle = dialect.db
    .select({ id: fields.entityId })
    .from(fields)
    .where(and(eq(fields.userId, p.userId), eq(fields.field, "title"), isOneOf(dialect, fields.sortKey, p.titles)));
  return dialect.db
    .select({ id: names.entityId })
    .from(names)
    .where(and(eq(names.userId, p.userId), isOneOf(dialect, names.name, p.names)))
    .unionAll(byTitle);
});

/** The entities that go by any of these names. Of those that a link fits alike, the oldest wins. */
export async function targetsNamed(userDb: UserDb, names: string[]): Promise<LinkIndex<Named>> {
  const titles = names.map((name) => sortKeyOf("title", name));
  const rows = names.length > 0 ? await selectNamed(userDb, { names: indexed(names), titles }) : [];
  const ids = rows.map(({ id }) => id);
  const index = new LinkIndex<Named>();
  for (const entity of (await findEntities(userDb, EVERYTHING, ids)).sort((a, b) => a.seq - b.seq)) {
    index.add(named(entity));
  }
  return index;
}
