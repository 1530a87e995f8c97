import type { Dialect, Params, SQL, UserDb } from "@datapod/db";
import { and, asc, eq, gt, isNotNull, lt, lte, query, sql } from "@datapod/db";
import { page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import { numberIn, shown } from "../../base/paging.ts";
import { EVERYTHING } from "../visibility.ts";
import type { Entity } from "./entity.ts";
import { LAST_CHARACTER } from "./fields.ts";
import { findFirstEntities } from "./find.ts";
import { isLegacyNote } from "./legacy-path.ts";

export const inFolderInput = z.object({
  folder: text(1024).default("").describe("Such as Journal/2031. The top unless given."),
  ...page,
});

/** A range of the index of paths or ids. In each of its values, the file name starts at the character `nameAt`. */
type Range = { after: string; before?: string; upTo?: string; nameAt: number };
type File = { id: string; place: string };
type Entities = Dialect["t"]["entities"];

const WINDOW = 500;

/** Defines a read of the files that are in a folder itself. It goes a window at a time, and skips over subfolders. */
function filesBy(column: "path" | "id", suffix: string, test: (entities: Entities) => SQL | undefined) {
  const inRange = (entities: Entities, p: Params<Range>): SQL | undefined => {
    const place = entities[column];
    const end = p.upTo ? lte(place, p.upTo) : p.before && lt(place, p.before);
    return and(eq(entities.userId, p.userId), isNotNull(place), gt(place, p.after), end);
  };
  const selectEdge = query(({ db, t: { entities } }, p: Params<Range>) =>
    db
      .select({ place: entities[column] })
      .from(entities)
      .where(inRange(entities, p))
      .orderBy(asc(entities[column]))
      .limit(1)
      .offset(WINDOW - 1),
  );
  const selectFiles = query(({ db, t: { entities } }, p: Params<Range>) => {
    const hasNoSlash = sql`substr(${entities[column]}, cast(${p.nameAt} as integer)) not like '%/%'`;
    return db
      .select({ id: entities.id, place: entities[column] })
      .from(entities)
      .where(and(inRange(entities, p), hasNoSlash, test(entities)))
      .orderBy(asc(entities[column]), asc(entities.seq));
  });
  return async (userDb: UserDb, folder: string): Promise<File[]> => {
    const start = folder && `${folder}/`;
    const range: Range = { after: start, before: folder ? `${folder}0` : undefined, nameAt: [...start].length + 1 };
    const files: File[] = [];
    for (const pace = pacer(); ; await pace()) {
      const upTo = (await selectEdge(userDb, range))[0]?.place ?? undefined;
      for (const { id, place } of await selectFiles(userDb, { ...range, upTo }))
        files.push({ id, place: place + suffix });
      if (upTo === undefined) return files;
      const slash = upTo.indexOf("/", start.length);
      const pastSubfolder = upTo.slice(0, slash + 1) + LAST_CHARACTER;
      range.after = slash < 0 || upTo.startsWith(pastSubfolder) ? upTo : pastSubfolder;
    }
  };
}

const filesByPath = filesBy("path", "", () => undefined);

const filesById = filesBy("id", ".md", isLegacyNote);

const names = new Intl.Collator("en", { numeric: true });

/** The entities whose files are in a folder itself, in the order of their names. */
export async function listInFolder(
  userDb: UserDb,
  { folder, limit, cursor }: z.infer<typeof inFolderInput>,
): Promise<{ entities: Entity[]; nextCursor: string | null }> {
  const path = folder.split("/").filter(Boolean).join("/");
  // An id with no slash need not be a file's name: a row of a table has one too.
  const files = [...(await filesByPath(userDb, path)), ...(path ? await filesById(userDb, path) : [])];
  const skipped = numberIn(cursor) ?? 0;
  const ids = files.sort((a, b) => names.compare(a.place, b.place)).map(({ id }) => id);
  const { rows, taken } = await findFirstEntities(userDb, EVERYTHING, ids.slice(skipped, skipped + limit));
  return { entities: rows.map(shown), nextCursor: skipped + taken < ids.length ? String(skipped + taken) : null };
}
