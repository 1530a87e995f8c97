import {
  and,
  asc,
  eq,
  gt,
  isNotNull,
  isNull,
  lt,
  or,
  type Params,
  query,
  type Scope,
  type SQL,
  sql,
} from "@datapod/db";
import { page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { numberIn, shown, toPage } from "../../base/paging.ts";
import { EVERYTHING } from "../visibility.ts";
import type { Entity } from "./entity.ts";
import { findEntities } from "./find.ts";

export const inFolderInput = z.object({
  folder: text(1024).default("").describe("Such as Journal/2031. The top unless given."),
  ...page,
});

/** All that starts with `after` sorts before `before`, and the file's own name starts at the character `nameAt`. */
type Range = { after: string; before?: string; nameAt: number };

function isDirectlyIn(place: SQL, p: Params<Range>): SQL | undefined {
  const hasNoSlash = sql`substr(${place}, cast(${p.nameAt} as integer)) not like '%/%'`;
  return and(gt(place, p.after), p.before && lt(place, p.before), hasNoSlash);
}

const selectByPath = query(({ db, t: { entities } }, p: Params<Range>) =>
  db
    .select({ id: entities.id, place: sql<string>`${entities.path}` })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isNotNull(entities.path), isDirectlyIn(sql`${entities.path}`, p)))
    .orderBy(asc(entities.path), asc(entities.seq)),
);

/** Release 0.1.0 stored no path, and made a note's id from it. */
const selectById = query(({ db, t: { entities } }, p: Params<Range>) =>
  db
    .select({ id: entities.id, place: sql<string>`${entities.id} || '.md'` })
    .from(entities)
    .where(
      and(
        eq(entities.userId, p.userId),
        isDirectlyIn(sql`${entities.id}`, p),
        isNull(entities.path),
        sql`${entities.createdBy} like '%"type":"import"%'`,
        or(sql`${entities.type} || '' = 'note'`, isNotNull(entities.documentId)),
      ),
    ),
);

const names = new Intl.Collator("en", { numeric: true });

/** The entities whose files are in a folder itself, in the order of their names. */
export async function listInFolder(
  scope: Scope,
  { folder, limit, cursor }: z.infer<typeof inFolderInput>,
): Promise<{ entities: Entity[]; nextCursor: string | null }> {
  const path = folder.split("/").filter(Boolean).join("/");
  const after = path && `${path}/`;
  const range = { after, before: path ? `${path}0` : undefined, nameAt: [...after].length + 1 };
  // An id with no slash need not be a file's name: a row of a table has one too.
  const files = [...(await selectByPath(scope, range)), ...(path ? await selectById(scope, range) : [])];
  const skipped = numberIn(cursor) ?? 0;
  const ids = files.sort((a, b) => names.compare(a.place, b.place)).map(({ id }) => id);
  const { rows, nextCursor } = toPage(ids.slice(skipped), limit, () => skipped + limit);
  return { entities: (await findEntities(scope, EVERYTHING, rows)).map(shown), nextCursor };
}
