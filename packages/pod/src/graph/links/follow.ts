import { and, eq, isOneOf, type Params, query, tables, type UserDb } from "@datapod/db";
import { namesOf } from "@datapod/formats";
import type { PodEvent } from "../../log/event.ts";
import type { Transaction } from "../../log/transaction.ts";
import { documentUpdated } from "../documents/events.ts";
import { type EntityPatch, type EntityRow, patched } from "../entities/entity.ts";
import { entityCreated, entityDeleted, entityRestored, entityUpdated } from "../entities/events.ts";
import { findEntities } from "../entities/find.ts";
import { afterCreate } from "../entities/fold.ts";
import { relationDeleted, relationRestored } from "../relations/events.ts";
import { EVERYTHING } from "../visibility.ts";
import { indexNotesAmong, resolveAffected } from "./narrow.ts";
import { LINKS_TO } from "./past.ts";
import { enqueueLinks } from "./queue.ts";
import { relateLinks, relateResolved } from "./relate.ts";
import { indexLinks, removeLinkRows } from "./rows.ts";
import { indexed, named } from "./targets.ts";
import type { VisibilityOf } from "./writers.ts";

const NAMING_KEY = /^(?:title|alias(?:es)?|permalink|type|idAsWritten)$/i;

/** What a batch of events means for links. */
interface Touched {
  made: Map<string, EntityRow>;
  /** Entities whose links may differ, each with the old values of any change to its names. */
  changed: Map<string, EntityPatch[]>;
  documentIds: string[];
  /** The sources of relations that ended, which a link may still call for. */
  unrelated: Set<string>;
  /** The sources of relations that came back, whose link may be gone. */
  rerelated: Set<string>;
  /** The targets of both. */
  targetIds: Set<string>;
}

function changesNames(patch: EntityPatch): boolean {
  const keys = Object.keys(patch.metadata ?? {});
  return "title" in patch || "path" in patch || "type" in patch || keys.some((key) => NAMING_KEY.test(key));
}

function changesLinks(patch: EntityPatch): boolean {
  return "description" in patch || "documentId" in patch || JSON.stringify(patch.metadata ?? {}).includes("[[");
}

function touchedBy(events: PodEvent<unknown>[]): Touched {
  const [made, changed]: [Touched["made"], Touched["changed"]] = [new Map(), new Map()];
  const touched: Touched = {
    made,
    changed,
    documentIds: [],
    unrelated: new Set(),
    rerelated: new Set(),
    targetIds: new Set(),
  };
  const change = (id: string, ...before: EntityPatch[]): unknown =>
    changed.set(id, [...(changed.get(id) ?? []), ...before]);
  for (const event of events) {
    const id = event.subjectId;
    if (entityCreated.matches(event)) made.set(id, afterCreate(event));
    else if (entityDeleted.matches(event) || entityRestored.matches(event)) change(id, {});
    else if (documentUpdated.matches(event)) touched.documentIds.push(id);
    else if (entityUpdated.matches(event)) {
      const { before, after } = event.data;
      if (changesNames(after)) change(id, before);
      else if (changesLinks(before) || changesLinks(after)) change(id);
    } else if (relationDeleted.matches(event)) {
      touched.unrelated.add(event.data.sourceEntityId);
      touched.targetIds.add(event.data.targetEntityId);
    } else if (relationRestored.matches(event) && (event.data.createdBy.viaLink || event.data.type === LINKS_TO)) {
      touched.rerelated.add(event.data.sourceEntityId);
      touched.targetIds.add(event.data.targetEntityId);
    }
  }
  return touched;
}

/**
 * Updates the link index. Gives the entities whose own links may have changed, and those whose names have changed, once
 * for each name they had.
 */
async function index(userDb: UserDb, touched: Touched): Promise<{ sources: string[]; renamed: EntityRow[] }> {
  const { made, changed, documentIds } = touched;
  for (const { id } of await tables.entities.findEach(userDb, "documentId", documentIds)) {
    if (!changed.has(id)) changed.set(id, []);
  }
  const live = await findEntities(userDb, EVERYTHING, [...changed.keys()]);
  const liveIds = new Set(live.map(({ id }) => id));
  const gone = [...changed.keys()].filter((id) => !liveIds.has(id));
  await removeLinkRows(userDb, gone);
  const fresh = [...made.values()].filter(({ id }) => !changed.has(id));
  const renamed = live.flatMap((entity) => {
    const formers = (changed.get(entity.id) ?? []).map((before) => patched(entity, before));
    return formers.length > 0 || made.has(entity.id) ? [entity, ...formers] : [];
  });
  return {
    sources: [...(await indexLinks(userDb, fresh, true)), ...(await indexLinks(userDb, live))],
    renamed: [...fresh, ...renamed],
  };
}

const selectLinking = query((dialect, p: Params<{ names?: string[]; ids?: string[] }>) => {
  const { userId, entityId, name } = dialect.t.linkMentions;
  const isWanted = p.names ? isOneOf(dialect, name, p.names) : p.ids && isOneOf(dialect, entityId, p.ids);
  return dialect.db
    .select({ entityId })
    .from(dialect.t.linkMentions)
    .where(and(eq(userId, p.userId), isWanted));
});

/** Brings the index up to date with events from an archive, which holds their links' relations already. */
export async function indexLinksOf(userDb: UserDb, events: PodEvent[]): Promise<void> {
  await index(userDb, touchedBy(events));
}

/** For each write that is within {@link inLinkBatch}, the entities whose links it has yet to resolve again. */
const postponed = new WeakMap<Transaction, Set<string>>();

/**
 * Runs many commands of one actor, and then resolves once the links of the notes that name what they changed. An index
 * note would otherwise have all its links resolved again for each of its targets.
 */
export async function inLinkBatch<T>(tx: Transaction, visibilityOf: VisibilityOf, work: () => Promise<T>): Promise<T> {
  const ids = new Set<string>();
  postponed.set(tx, ids);
  const result = await work().finally(() => postponed.delete(tx));
  await relateLinks(tx, [...ids].sort(), {}, visibilityOf);
  return result;
}

/** Appends the events that keep relations in step with links, after events that have just been projected. */
export async function followLinks(
  tx: Transaction,
  events: PodEvent[],
  visibilityOf: VisibilityOf,
  deliveryId?: string | null,
): Promise<void> {
  const [cause] = events;
  if (!cause || cause.actor.viaLink) return;
  const touched = touchedBy(events);
  const { made, changed, documentIds, unrelated, rerelated, targetIds } = touched;
  if (made.size + changed.size + documentIds.length + unrelated.size + rerelated.size === 0) return;
  const { sources, renamed } = await index(tx, touched);
  // Importing an edge list makes many entities, usually in a pod with no wikilinks, so skip the lookup then.
  const isAwaited = renamed.length < 10 || (await tables.linkMentions.find(tx, {})) !== undefined;
  const names = isAwaited ? indexed(renamed.flatMap((entity) => namesOf(named(entity)))) : [];
  const others = [
    ...(names.length > 0 ? await selectLinking(tx, { names }) : []),
    ...(unrelated.size > 0 ? await selectLinking(tx, { ids: [...unrelated] }) : []),
  ];
  const linking = others.map(({ entityId }) => entityId).sort();
  const batch = postponed.get(tx);
  for (const id of linking) batch?.add(id);
  const ids = new Set([...sources, ...rerelated, ...(batch ? [] : linking)]);
  const { actor, correlationId } = cause;
  if (actor.type === "import") return enqueueLinks(tx, [...ids]);
  const edited = new Set(sources);
  const indexNotes = await indexNotesAmong(
    tx,
    [...ids].filter((id) => !edited.has(id)),
  );
  for (const { id } of indexNotes) ids.delete(id);
  const origin = { actor, correlationId, deliveryId };
  await relateLinks(tx, [...ids], origin, visibilityOf);
  const changes = { ids: [...targetIds, ...renamed.map(({ id }) => id)], names };
  for await (const part of resolveAffected(tx, indexNotes, changes))
    await relateResolved(tx, [part], origin, visibilityOf);
}
