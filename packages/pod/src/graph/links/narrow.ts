import { posix } from "node:path";
import { and, eq, exists, gt, isNotNull, isOneOf, or, type Params, query, sql, type UserDb } from "@datapod/db";
import { type Link, namesOf } from "@datapod/formats";
import { pacer } from "../../base/pace.ts";
import type { EntityRow } from "../entities/entity.ts";
import { entityUpdated } from "../entities/events.ts";
import { findEntities } from "../entities/find.ts";
import { pastOf } from "../entities/history.ts";
import { pathOf } from "../entities/legacy-path.ts";
import { EVERYTHING } from "../visibility.ts";
import { formerNames, MERGE_REQUESTED } from "./past.ts";
import { distinctLinks, type Linking, resolveLinks } from "./resolve.ts";
import { indexed, named } from "./targets.ts";

/** Resolves only the links of an index note that a change to some of its targets can affect. */

/** A note with no more names than this is resolved whole, which takes fewer queries. */
const MAX_NAMES_RESOLVED_WHOLE = 50;

/** What a write did to the entities that links lead to. */
export interface TargetChanges {
  /** Entities whose names changed, and the targets of relations that ended or came back. Some may be deleted. */
  ids: string[];
  /** The names that were taken or given up. */
  names: string[];
}

const selectLong = query((dialect, p: Params<{ ids: string[] }>) => {
  const { entities, linkMentions: mentions } = dialect.t;
  const namePastLimit = dialect.db
    .select({ name: mentions.name })
    .from(mentions)
    .where(and(eq(mentions.userId, p.userId), eq(mentions.entityId, entities.id)))
    .limit(1)
    .offset(MAX_NAMES_RESOLVED_WHOLE);
  return dialect.db
    .select({ id: entities.id })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, entities.id, p.ids), isNotNull(namePastLimit)));
});

const selectMentions = query((dialect, p: Params<{ id: string; names: string[] }>) => {
  const { userId, entityId, name, links } = dialect.t.linkMentions;
  return dialect.db
    .select({ name, links })
    .from(dialect.t.linkMentions)
    .where(and(eq(userId, p.userId), eq(entityId, p.id), isOneOf(dialect, name, p.names)));
});

/** The targets that may have former names. No index holds those names, so this probes each relation's target. */
const selectRenamedTargets = query(({ db, t: { relations, entities, events } }, p: Params<{ id: string }>) => {
  const version = db
    .select({ version: entities.version })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), eq(entities.id, relations.targetEntityId)));
  const setsName = or(sql`${events.data} like '%"title":%'`, sql`${events.data} like '%"path":%'`);
  const type = sql`${events.eventType} || ''`;
  const isRenaming = or(eq(type, MERGE_REQUESTED), and(eq(type, entityUpdated.eventType), setsName));
  const renamings = db
    .select({ one: sql`1` })
    .from(events)
    .where(and(eq(events.userId, p.userId), eq(events.subjectId, relations.targetEntityId), isRenaming));
  const isRenamed = sql`case when ${gt(sql`${version}`, sql`1`)} then ${exists(renamings)} else false end`;
  return db
    .select({ id: relations.targetEntityId })
    .from(relations)
    .where(and(eq(relations.userId, p.userId), eq(relations.sourceEntityId, p.id), isRenamed));
});

/** Every name, present or former, by which a link may lead to these entities, or did until they were deleted. */
async function allNamesOf(userDb: UserDb, ids: string[]): Promise<string[]> {
  const live = new Map((await findEntities(userDb, EVERYTHING, ids)).map((entity) => [entity.id, entity]));
  const names: string[][] = [];
  const pace = pacer();
  for (const id of ids) {
    const entity = live.get(id) ?? (await pastOf(userDb, id)).last;
    if (entity) names.push([named(entity), ...(await formerNames(userDb, entity))].flatMap(namesOf));
    await pace();
  }
  return indexed(names.flat());
}

/** The index has a relative link only under the name that it spells from where the note is now. */
async function hasChangedFolder(userDb: UserDb, source: EntityRow): Promise<boolean> {
  const folderOf = (path = ""): string => posix.dirname(path);
  return (await formerNames(userDb, source)).some(({ path }) => folderOf(path) !== folderOf(pathOf(source)));
}

/** Those of these notes that {@link resolveAffected} can take, and that have enough links to gain by it. */
export async function indexNotesAmong(userDb: UserDb, ids: string[]): Promise<EntityRow[]> {
  const longIds = ids.length > 0 ? (await selectLong(userDb, { ids })).map(({ id }) => id) : [];
  const notes: EntityRow[] = [];
  for (const note of longIds.length > 0 ? await findEntities(userDb, EVERYTHING, longIds.sort()) : []) {
    if (!(await hasChangedFolder(userDb, note))) notes.push(note);
  }
  return notes;
}

/**
 * For each note, its relations to the entities that an affected link may lead to or may have led to, with every link
 * that may call for one of those relations.
 */
export async function* resolveAffected(
  userDb: UserDb,
  notes: EntityRow[],
  changes: TargetChanges,
): AsyncGenerator<Linking> {
  if (notes.length === 0) return;
  const changedNames = [...changes.names, ...(await allNamesOf(userDb, changes.ids))];
  for (const note of notes) {
    const linksUnder = async (names: string[]): Promise<[EntityRow, Link[]][]> => [
      [note, distinctLinks(await selectMentions(userDb, { id: note.id, names }))],
    ];
    const affected = (await resolveLinks(userDb, await linksUnder(changedNames), [])).flatMap(({ links }) => links);
    const rivals = [
      ...affected.flatMap(({ fits }) => [...fits()]),
      ...(await selectRenamedTargets(userDb, { id: note.id })),
    ];
    const rivalIds = [...new Set(rivals.map(({ id }) => id))];
    const names = [...changedNames, ...(await allNamesOf(userDb, rivalIds))];
    yield* await resolveLinks(userDb, await linksUnder(names), [...changes.ids, ...rivalIds]);
  }
}
