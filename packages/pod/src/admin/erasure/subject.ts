import type { JsonObject, UserDb } from "@datapod/db";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import { stringsIn } from "../../base/nesting.ts";
import { fieldsOf } from "../../graph/entities/fields.ts";
import { ENTITY_EVENTS } from "../../graph/entities/history.ts";
import { isErasedId } from "../../log/erased-id.ts";
import { historyOf } from "../../log/history.ts";
import { DOCUMENT_NOUNS, ENTITY_NOUNS, type Kind } from "./mentions.ts";
import { Quotes, wordsIn } from "./quotes.ts";
import { eventsAbout } from "./redact.ts";
import { Remainder } from "./remainder.ts";
import type { RevealingIds } from "./replace-ids.ts";

/** A stretch of time in which showing an entity could give away text that is being erased. */
interface Period {
  from: string;
  until?: string;
  hasDescription: boolean;
  hasDocument: boolean;
}

/** What is being erased. */
export interface Subject {
  entityIds: Set<string>;
  documentIds: Set<string>;
  /** Threads, their messages, and inbox items. */
  recordIds: Set<string>;
  /** The deliveries that carried those records to a service. */
  callIds: Set<string>;
  /** By entity, for the erased ones and for those that have had one of the documents. */
  periods: Map<string, Period[]>;
  revealing: RevealingIds;
  /** The entities' titles, from every version. */
  titles: Set<unknown>;
  /** The proposals whose approval wrote one of the documents. */
  authorIds: Set<string | undefined>;
  remainder: Remainder;
  quotes: Quotes;
}

export function newSubject(userDb: UserDb): Subject {
  const remainder = new Remainder(userDb);
  return {
    entityIds: new Set(),
    documentIds: new Set(),
    recordIds: new Set(),
    callIds: new Set(),
    periods: new Map(),
    revealing: { entity: new Set(), document: new Set() },
    titles: new Set(),
    authorIds: new Set(),
    remainder,
    quotes: new Quotes(remainder),
  };
}

/** A status or a priority identifies nothing. */
const PLAIN_FIELDS = new Set(["metadata.status", "metadata.priority"]);
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

function statesIn(data: JsonObject): JsonObject[] {
  return [data, data.after, data.entity].filter(isJsonObject);
}

/** Every document that an entity has had, or nothing if the log does not know the entity. */
export async function documentsOf(userDb: UserDb, entityId: string): Promise<string[] | undefined> {
  let ids: Set<string> | undefined;
  for await (const { eventType, data } of eventsAbout(userDb, entityId, ENTITY_NOUNS)) {
    ids ??= new Set();
    if (eventType.endsWith(".requested")) continue;
    for (const { documentId } of statesIn(data)) if (typeof documentId === "string") ids.add(documentId);
  }
  return ids && [...ids];
}

/** The text values of metadata, less times and those that another entity has in the same field. */
async function ownValues({ remainder }: Subject, metadata: JsonObject): Promise<string[]> {
  const values: string[] = [];
  for (const { field, sortKey, value } of fieldsOf({ id: "", seq: 0, type: "", title: "", metadata })) {
    if (!field.startsWith("metadata.") || PLAIN_FIELDS.has(field) || !sortKey.startsWith("s")) continue;
    if (!(await remainder.hasValue(field, sortKey))) values.push(value);
  }
  return values;
}

/**
 * Marks an id for replacement if it reveals its record: it came from a file, or it holds a word of the record's names.
 */
async function markIfRevealing(
  subject: Subject,
  kind: Kind,
  id: string,
  names: unknown[],
  isFromFile: boolean,
): Promise<void> {
  if (UUID.test(id) || isErasedId(id)) return;
  const joined = wordsIn(id).join("");
  const isInId = (word: string): boolean => word === joined || (Buffer.byteLength(word) > 2 && joined.includes(word));
  if (!isFromFile && ![...stringsIn(names)].some((text) => text === id || wordsIn(text).some(isInId))) return;
  subject.revealing[kind].add(id);
  await subject.quotes.addText(id);
}

async function addTexts({ quotes }: Subject, ...texts: unknown[]): Promise<void> {
  for (const text of texts) if (typeof text === "string") await quotes.addText(text);
}

/** Gathers from the log all the text that an entity has had. Call it once the remainder leaves it out. */
export async function addEntity(userDb: UserDb, subject: Subject, id: string): Promise<void> {
  subject.entityIds.add(id);
  const names: unknown[] = [];
  let isFromFile = false;
  for await (const { data, actor } of eventsAbout(userDb, id, ENTITY_NOUNS)) {
    for (const { title, description, metadata, path } of statesIn(data)) {
      if (title) subject.titles.add(title);
      isFromFile ||= actor.type === "import" || Boolean(path);
      const values = isJsonObject(metadata) ? await ownValues(subject, metadata) : [];
      names.push(title, values);
      await addTexts(subject, title, description, path, ...values);
    }
  }
  await markIfRevealing(subject, "entity", id, names, isFromFile);
}

export async function addDocument(userDb: UserDb, subject: Subject, id: string): Promise<void> {
  subject.documentIds.add(id);
  const names = new Set<unknown>();
  for await (const { data, actor } of eventsAbout(userDb, id, DOCUMENT_NOUNS)) {
    await addTexts(subject, data.title, data.fileName, data.content);
    names.add(data.title).add(data.fileName);
    if (data.content && actor.proposalId) subject.authorIds.add(actor.proposalId);
  }
  await markIfRevealing(subject, "document", id, [...names], false);
}

/** Notes when an entity had an erased description or document. Call it once the subject has all its records. */
export async function addPeriods(userDb: UserDb, subject: Subject, id: string): Promise<void> {
  const periods: Period[] = [];
  let state: JsonObject = {};
  for (const { eventType, data, createdAt } of await historyOf(userDb, id, ENTITY_EVENTS)) {
    const last = periods.at(-1);
    if (last) last.until = createdAt;
    state = Object.assign(eventType.includes(".update.") ? state : {}, ...statesIn(data));
    const hasDescription = subject.entityIds.has(id) && Boolean(state.description);
    periods.push({ from: createdAt, hasDescription, hasDocument: subject.documentIds.has(String(state.documentId)) });
  }
  subject.periods.set(
    id,
    periods.filter((period) => period.hasDescription || period.hasDocument),
  );
}
