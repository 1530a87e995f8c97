import { type Row, tables, type UserDb } from "@datapod/db";
import type { ArchiveRow } from "@datapod/formats";
import { isJsonObject } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { Entry } from "../../access/audit/entry.ts";
import { AUDIT_ACTIONS } from "../../access/audit/entry.ts";
import { withIds } from "../../access/audit/id-lists.ts";
import { DELIVERY_STATUSES } from "../../calls/deliveries/enqueue.ts";
import { readLog } from "../../log/list.ts";
import type { TablesThatAre } from "../catalog.ts";

/** What an archive holds, which is all that cannot be made from the log, less keys, tokens and services' secrets. */

const text = z.string().refine((value) => value.isWellFormed() && !value.includes("\0"), "cannot be stored");
const optional = text.nullable();
const texts = z.array(text);
const time = z.iso.datetime({ precision: 3 });
const count = z.int().min(0);

export const aboutArchive = z.object({
  userId: z.string().regex(/^[\w-]{1,128}$/),
  name: text,
  createdAt: time,
  lastSeq: count,
  lastAuditSeq: count,
  /** The audit starts after this entry, if older ones have been cleared. */
  clearedAuditSeq: count.optional(),
});
export type About = z.infer<typeof aboutArchive>;

type Stored<Name extends TablesThatAre<"archived">> = z.ZodType<Omit<Row<Name>, "userId">>;

const event = z.object({
  seq: count,
  id: text,
  eventType: text,
  schemaVersion: count,
  subjectId: text,
  correlationId: text,
  actor: z.object({
    type: z.enum(["user", "service", "key", "import"]),
    id: text,
    proposalId: text.optional(),
    revertsProposalId: text.optional(),
    revertsCorrelationId: text.optional(),
    viaLink: z.literal(true).optional(),
    viaSync: z.literal(true).optional(),
  }),
  createdAt: time,
  data: z.custom<Row<"events">["data"]>(isJsonObject, "must be an object"),
}) satisfies Stored<"events">;

const entry = z.object({
  seq: count,
  action: z.enum(AUDIT_ACTIONS),
  operation: text,
  outcome: text,
  serviceId: optional,
  keyId: optional,
  requestId: optional,
  scopes: texts,
  entityIds: texts,
  recordIds: texts,
  textIds: texts.default([]),
  query: optional.default(null),
  logSeq: count.nullable().default(null),
  createdAt: time,
}) satisfies z.ZodType<Omit<Entry, "userId">>;

const delivery = z.object({
  id: text,
  kind: z.enum(["inbox", "chat", "route"]),
  capability: text,
  eventType: text,
  subjectId: text,
  anyScope: texts,
  causedBy: texts,
  serviceId: optional,
  status: z.enum(DELIVERY_STATUSES),
  attempts: count,
  nextAttemptAt: time.nullable(),
  requestId: optional,
  lastError: optional,
  createdAt: time,
  updatedAt: time,
}) satisfies Stored<"deliveries">;

const usedRequestId = z.object({ id: text }) satisfies Stored<"usedRequestIds">;

const file = z.object({
  id: text,
  documentId: text,
  bytes: z.string().transform((base64) => Buffer.from(base64, "base64")),
}) satisfies Stored<"files">;

export const archivedRow = z.discriminatedUnion("table", [
  z.object({ table: z.literal("files"), row: file }),
  z.object({ table: z.literal("deliveries"), row: delivery }),
  z.object({ table: z.literal("usedRequestIds"), row: usedRequestId }),
  z.object({ table: z.literal("audit"), row: entry }),
  z.object({ table: z.literal("events"), row: event }),
]);
export type ArchivedRow = z.infer<typeof archivedRow>;

async function* readAudit(userDb: UserDb): AsyncGenerator<Entry[]> {
  for await (const rows of tables.audit.scan(userDb, 100)) yield await withIds(userDb, rows);
}

/**
 * The events come last, so that a user with the last event has been imported whole, and no document is ever without its
 * file.
 */
export async function* archiveRows(userDb: UserDb): AsyncGenerator<ArchiveRow> {
  for await (const files of tables.files.scan(userDb, 1)) {
    for (const { id, documentId, bytes } of files)
      yield { table: "files", row: { id, documentId, bytes: Buffer.from(bytes).toString("base64") } };
  }
  const logs = {
    deliveries: tables.deliveries.scan(userDb, 500),
    usedRequestIds: tables.usedRequestIds.scan(userDb, 500),
    audit: readAudit(userDb),
    events: readLog(userDb),
  } satisfies Record<Exclude<TablesThatAre<"archived">, "files">, unknown>;
  for (const [table, pages] of Object.entries(logs)) {
    for await (const page of pages) for (const { userId: _, ...row } of page) yield { table, row };
  }
}
