import { and, eq, gt, type JsonObject, lte, type Params, query, sql, tables, type UserDb } from "@datapod/db";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import { pacer } from "../../base/pace.ts";

/** Finds where records are named by id. An entity and a document may have the same id, so a field's name decides. */

export type Kind = "entity" | "document";
export type Rename = (kind: Kind, id: string) => string;

export const ENTITY_NOUNS = /^(entities|entity|project|task|note)\./;
export const DOCUMENT_NOUNS = /^documents\./;

const ENTITY_FIELD = /entityIds?$|^(parentId|projectId|keepId|mergeId|deletedWith|duplicateOf|under)$/i;
const DOCUMENT_FIELD = /documentIds?$/i;
/** These name no record: they hold what the owner or a service wrote freely, or an actor, whose `id` may be a service's. */
const OPAQUE_FIELDS = new Set(["metadata", "data", "analysis", "preferences", "createdBy"]);

export function kindOfSubject(eventType: string): Kind | undefined {
  return ENTITY_NOUNS.test(eventType) ? "entity" : DOCUMENT_NOUNS.test(eventType) ? "document" : undefined;
}

function kindOfField(field: string, { targetType }: JsonObject): Kind | undefined {
  if (field === "targetId") return targetType === "entity" || targetType === "document" ? targetType : undefined;
  return ENTITY_FIELD.test(field) ? "entity" : DOCUMENT_FIELD.test(field) ? "document" : undefined;
}

/**
 * A copy of an event's data, or of a row, in which each id has gone through `rename`. `ownKind` is the kind of the
 * field called `id`.
 */
export function mapIds<Data extends object>(data: Data, rename: Rename, ownKind?: Kind): Data {
  const renamed = (value: unknown, kind: Kind | undefined): unknown => {
    if (typeof value === "string") return kind ? rename(kind, value) : value;
    if (Array.isArray(value)) return value.map((item) => renamed(item, kind));
    return isJsonObject(value) ? mapIds(value, rename, ownKind) : value;
  };
  const fields = Object.entries(data).map(([field, value]) => {
    const kind = field === "id" ? ownKind : kindOfField(field, data as JsonObject);
    return [field, OPAQUE_FIELDS.has(field) ? value : renamed(value, kind)];
  });
  return Object.fromEntries(fields);
}

export function namesAny(data: object, kind: Kind, ids: Set<string>): boolean {
  let isNamed = false;
  mapIds(data, (found, id) => {
    isNamed ||= found === kind && ids.has(id);
    return id;
  });
  return isNamed;
}

const EVENTS_AT_ONCE = 500;
/** With more ids than this, parsing an event is quicker than looking for each in its text. */
const MAX_SEARCHED = 20;

const selectStored = query(({ db, t: { events } }, p: Params<{ after: number; until: number }>) => {
  const { userId, seq, eventType, subjectId, data } = events;
  // A version of a document names nothing but its subject.
  const isVersion = sql`${eventType} in ('documents.create.validated', 'documents.update.validated')`;
  return db
    .select({ seq, eventType, subjectId, json: sql<string>`case when ${isVersion} then '{}' else ${data} end` })
    .from(events)
    .where(and(eq(userId, p.userId), gt(seq, p.after), lte(seq, p.until)));
});

/** An event with its long texts left out. */
export type Outline = { seq: number; eventType: string; subjectId: string; data: JsonObject };

/** Reads the whole log for the events that may name one of these ids. */
export async function* eventsNaming(userDb: UserDb, ids: string[]): AsyncGenerator<Outline> {
  const subjects = new Set(ids);
  const written = ids.map((id) => JSON.stringify(id).slice(1, -1));
  const pace = pacer();
  const [last] = await tables.events.list(userDb, { orderBy: "seq", descending: true, limit: 1 });
  for (let after = 0; ids.length > 0 && after < (last?.seq ?? 0); after += EVENTS_AT_ONCE) {
    for (const { json, ...event } of await selectStored(userDb, { after, until: after + EVENTS_AT_ONCE })) {
      const mayName = ids.length > MAX_SEARCHED || subjects.has(event.subjectId);
      if (mayName || written.some((id) => json.includes(id))) yield { ...event, data: JSON.parse(json) };
    }
    await pace();
  }
}
