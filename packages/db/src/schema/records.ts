import { sql } from "drizzle-orm";
import type { Kit } from "./kit.ts";
import type { Actor, JsonObject, Positions } from "./shapes.ts";

/** What happened: the event log, the bytes of uploaded files, the audit and the outbox. */
export function recordTables({ table, index, primaryKey, text, integer, json, bytes }: Kit) {
  const userId = () => text("user_id").notNull();

  const events = table(
    "events",
    {
      userId: userId(),
      seq: integer("seq").notNull(),
      id: text("id").notNull(),
      eventType: text("event_type").notNull(),
      schemaVersion: integer("schema_version").notNull(),
      subjectId: text("subject_id").notNull(),
      correlationId: text("correlation_id").notNull(),
      actor: json("actor").$type<Actor>().notNull(),
      createdAt: text("created_at").notNull(),
      data: json("data").$type<JsonObject>().notNull(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.seq] }),
      index("events_by_subject").on(t.userId, t.subjectId, t.seq),
      index("events_by_type").on(t.userId, t.eventType, t.seq),
    ],
  );

  /** The pieces of long texts, each stored once under its hash. See `chunks/columns.ts`. */
  const chunks = table("chunks", { userId: userId(), id: text("id").notNull(), text: text("text").notNull() }, (t) => [
    primaryKey({ columns: [t.userId, t.id] }),
  ]);

  const files = table(
    "files",
    {
      userId: userId(),
      id: text("id").notNull(),
      documentId: text("document_id").notNull(),
      bytes: bytes("bytes").notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  const audit = table(
    "audit",
    {
      userId: userId(),
      seq: integer("seq").notNull(),
      action: text("action").$type<"mint" | "read" | "submission" | "delivery" | "refusal" | "export">().notNull(),
      operation: text("operation").notNull(),
      outcome: text("outcome").notNull(),
      serviceId: text("service_id"),
      keyId: text("key_id"),
      requestId: text("request_id"),
      scopes: json("scopes").$type<string[]>().notNull(),
      entityIds: json("entity_ids").$type<string[]>().notNull(),
      /** Ids of everything else that was read or made: relations, documents, threads, items, proposals. */
      recordIds: json("record_ids").$type<string[]>().notNull(),
      /** The entities whose text, or a passage of it, left the pod. */
      textIds: json("text_ids").$type<string[]>().notNull().default(sql`'[]'`),
      /** What was searched for. */
      query: text("query"),
      /** For a read, the last event before it began: what the service saw, and so the base of what it proposes. */
      logSeq: integer("log_seq"),
      createdAt: text("created_at").notNull(),
      /**
       * Replaces the three id arrays: the positions of its entities and records in its shared list, and of its
       * `textIds` among its entities.
       */
      positions: json("positions").$type<[entities: Positions, records: Positions, texts: Positions]>(),
      /** The earlier entry whose id list it shares. It is null if the entry started its own list. */
      repeatsSeq: integer("repeats_seq"),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.seq] }),
      index("audit_by_service").on(t.userId, t.serviceId, t.seq),
      index("audit_by_action").on(t.userId, t.action, t.seq).where(sql`action <> 'read' and action <> 'mint'`),
      index("audit_by_request").on(t.userId, t.requestId, t.seq),
      index("audit_by_list").on(t.userId, t.repeatsSeq, t.seq).where(sql`repeats_seq is not null`),
    ],
  );

  /** Ids that audit entries share. A list has the `seq` of its first entry, and grows by parts. */
  const auditLists = table(
    "audit_lists",
    {
      userId: userId(),
      seq: integer("seq").notNull(),
      part: integer("part").notNull(),
      /** Hashes by which a similar set of ids finds this list. */
      lowKey: integer("low_key"),
      highKey: integer("high_key"),
      entityIds: json("entity_ids").$type<string[]>().notNull(),
      recordIds: json("record_ids").$type<string[]>().notNull(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.seq, t.part] }),
      index("audit_lists_by_low_key").on(t.userId, t.lowKey, t.seq).where(sql`low_key is not null`),
      index("audit_lists_by_high_key").on(t.userId, t.highKey, t.seq).where(sql`high_key is not null`),
    ],
  );

  /** A digest of each used request id whose `mint` entry has been cleared from the audit. */
  const usedRequestIds = table("used_request_ids", { userId: userId(), id: text("id").notNull() }, (t) => [
    primaryKey({ columns: [t.userId, t.id] }),
  ]);

  const auditEntities = table(
    "audit_entities",
    { userId: userId(), entityId: text("entity_id").notNull(), seq: integer("seq").notNull() },
    (t) => [primaryKey({ columns: [t.userId, t.entityId, t.seq] })],
  );

  const auditRecords = table(
    "audit_records",
    { userId: userId(), recordId: text("record_id").notNull(), seq: integer("seq").notNull() },
    (t) => [primaryKey({ columns: [t.userId, t.recordId, t.seq] })],
  );

  const deliveries = table(
    "deliveries",
    {
      userId: userId(),
      id: text("id").notNull(),
      kind: text("kind").$type<"inbox" | "chat" | "route">().notNull(),
      capability: text("capability").notNull(),
      eventType: text("event_type").notNull(),
      subjectId: text("subject_id").notNull(),
      /** A service needs one of these scopes to be sent the call; any service may if there are none. */
      anyScope: json("any_scope").$type<string[]>().notNull(),
      /** The services whose changes led to the call, and which therefore do not get it. */
      causedBy: json("caused_by").$type<string[]>().notNull(),
      serviceId: text("service_id"),
      status: text("status").$type<"pending" | "sending" | "delivered" | "failed" | "unrouted">().notNull(),
      attempts: integer("attempts").notNull(),
      /** When it is next due or, while it is being sent, when the sender's claim runs out. */
      nextAttemptAt: text("next_attempt_at"),
      /** The request id of the latest attempt. */
      requestId: text("request_id"),
      lastError: text("last_error"),
      createdAt: text("created_at").notNull(),
      updatedAt: text("updated_at").notNull(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      index("deliveries_by_status").on(t.userId, t.status, t.id),
      index("deliveries_by_service").on(t.userId, t.serviceId, t.id),
      index("deliveries_by_subject").on(t.userId, t.subjectId, t.id),
      index("deliveries_due").on(t.nextAttemptAt),
    ],
  );

  return { events, chunks, files, audit, auditLists, auditEntities, auditRecords, usedRequestIds, deliveries };
}
