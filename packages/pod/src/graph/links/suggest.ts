import { posix } from "node:path";
import { and, asc, desc, eq, gte, lt, ne, type Params, query } from "@datapod/db";
import { NOTE_EXTENSION, namesOf, namesSought } from "@datapod/formats";
import { text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { Context } from "../../base/pod.ts";
import type { EntityRow } from "../entities/entity.ts";
import { LAST_CHARACTER, sortKeyOf } from "../entities/fields.ts";
import { findEntities } from "../entities/find.ts";
import { pathOf } from "../entities/legacy-path.ts";
import { entitiesAt } from "../search/links.ts";
import { rank } from "../search/search.ts";
import { EVERYTHING } from "../visibility.ts";
import { type LinkEnd, linkEndOf } from "./read.ts";
import { named, targetsNamed } from "./targets.ts";

export const suggestLinksInput = z.object({ query: text(1000) });

const MOST = 20;

/** Only names count here, so the search need not look for tags, which costs a lookup for each title that it finds. */
const WITHOUT_RELATIONS = { ...EVERYTHING, relations: false };

/** These end a wikilink's name. */
const UNWRITABLE = /[|\n]|\[\[|\]\]|^\[|\]$/;

type Range = { from: string; to: string };

const selectByTitle = query(({ db, t: { entityFields: fields } }, p: Params<Range>) =>
  db
    .select({ id: fields.entityId })
    .from(fields)
    .where(
      and(
        eq(fields.userId, p.userId),
        eq(fields.field, "title"),
        gte(fields.sortKey, p.from),
        lt(fields.sortKey, p.to),
      ),
    )
    .orderBy(asc(fields.sortKey))
    .limit(MOST),
);

const selectByName = query(({ db, t: { linkNames: names } }, p: Params<Range>) =>
  db
    .select({ id: names.entityId })
    .from(names)
    .where(and(eq(names.userId, p.userId), gte(names.name, p.from), lt(names.name, p.to)))
    .orderBy(asc(names.name))
    .limit(MOST),
);

const selectLatest = query(({ db, t: { entities } }, p: Params<object>) =>
  db
    .select()
    .from(entities)
    .where(and(eq(entities.userId, p.userId), ne(entities.type, "tag")))
    .orderBy(desc(entities.updatedAt), desc(entities.seq))
    .limit(MOST),
);

const startingWith = (from: string): Range => ({ from, to: from + LAST_CHARACTER });
const withoutAccents = (name: string): string => name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Those with a name that starts with the text, and then those that a search finds and whose names hold its words. */
async function candidatesFor(ctx: Context, typed: string): Promise<EntityRow[]> {
  const rows = [
    ...(await selectByTitle(ctx, startingWith(sortKeyOf("title", typed)))),
    ...(await selectByName(ctx, startingWith(typed.normalize("NFC").toLowerCase()))),
  ];
  const starting = await findEntities(ctx, EVERYTHING, [...new Set(rows.map(({ id }) => id))]);
  const { ranked } = await rank(ctx, WITHOUT_RELATIONS, { query: typed, match: "all" }, 5 * MOST, []);
  const seqs = ranked.map(({ seq }) => seq).filter((seq) => !starting.some((entity) => entity.seq === seq));
  const words = withoutAccents(typed).split(/\s+/);
  const holding = (await entitiesAt(ctx, EVERYTHING, seqs)).filter((entity) => {
    const names = withoutAccents(namesOf(named(entity)).join(" "));
    return words.every((word) => names.includes(word));
  });
  return [...starting, ...holding];
}

/** The ways to write a link to it. A file's name comes first, since other editors know a note by no other. */
function spellingsOf(entity: EntityRow): string[] {
  const path = pathOf(entity)?.replace(NOTE_EXTENSION, "");
  const fileNames = entity.path && path ? [posix.basename(path), path] : [];
  return [...fileNames, entity.title.trim(), ...(path ? [path] : [])].filter((name) => !UNWRITABLE.test(name));
}

function wikilinkTo(name: string): Parameters<typeof namesSought>[0] {
  const [before = ""] = name.split("#");
  return { kind: "wikilink", text: before.trim(), whole: before === name ? undefined : name };
}

/** What a half-typed wikilink may mean. Each `target` leads to its entity, so one that no link can reach is left out. */
export async function suggestLinks(
  ctx: Context,
  input: z.infer<typeof suggestLinksInput>,
): Promise<{ suggestions: { target: string; entity: LinkEnd }[] }> {
  const typed = input.query.trim();
  const entities = typed ? await candidatesFor(ctx, typed) : await selectLatest(ctx, {});
  const sought = entities.flatMap(spellingsOf).flatMap((name) => namesSought(wikilinkTo(name)));
  const index = await targetsNamed(ctx, [...new Set(sought)]);
  const suggestions = entities.flatMap((entity) => {
    const target = spellingsOf(entity).find((name) => index.resolve(wikilinkTo(name))[0]?.entity.id === entity.id);
    return target ? { target, entity: linkEndOf(entity) } : [];
  });
  return { suggestions: suggestions.slice(0, MOST) };
}
