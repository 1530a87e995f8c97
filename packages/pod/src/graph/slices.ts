import type { Dialect, Params, Row, SQL, UserDb } from "@datapod/db";
import { and, eq, getTableColumns, gte, isNull, isOneOf, lte, query, sql, tables } from "@datapod/db";
import { seqScan } from "../base/seq-scan.ts";
import { seqsBetween } from "../log/time-range.ts";
import type { DocumentRow } from "./documents/read.ts";
import { relationCreated } from "./relations/events.ts";
import type { RelationRow } from "./relations/relation.ts";
import type { DocumentArgs, Visibility, VisibilityArgs } from "./visibility.ts";
import { documentArgs, isVisibleDocument, isVisibleId, visibilityArgs } from "./visibility.ts";

/** Tables read by offset and by the time of creation, as the Hub Protocol's `requestData` pages. */

type Times = { start?: string; end?: string };
type Slice = Times & { limit: number; offset: number };
type Listed = Dialect["t"]["events" | "documents" | "threads" | "inboxItems"];
type Scan<Args> = ReturnType<typeof seqScan<Args & Times>>;

function madeInRange<Table extends Listed>(table: Table, p: Params<Times>, ...tests: (SQL | undefined)[]) {
  const isInRange = p.start && p.end && and(gte(table.createdAt, p.start), lte(table.createdAt, p.end));
  return { table, indexed: eq(table.userId, p.userId), test: and(isInRange, ...tests) };
}

async function seqsOf<Args>(userDb: UserDb, scan: Scan<Args>, args: Args, slice: Slice): Promise<number[]> {
  const { start, end, limit, offset } = slice;
  const range = await seqsBetween(userDb, "events", start, end);
  return (await scan(userDb, { ...args, start, end }, { ...range, count: offset + limit })).slice(offset);
}

function inOrder<R extends { seq: number }>(rows: R[]): R[] {
  return rows.sort((a, b) => a.seq - b.seq);
}

/** No index has relations in order, but one has the events that made them. */
const scanRelations = seqScan<Times & VisibilityArgs>((dialect, p) => {
  const { events, relations } = dialect.t;
  const ends = [relations.sourceEntityId, relations.targetEntityId].map((end) => isVisibleId(dialect, p, end));
  const seq = dialect.db
    .select({ seq: relations.seq })
    .from(relations)
    .where(and(eq(relations.userId, p.userId), eq(relations.id, events.subjectId), ...ends));
  const { indexed, ...scan } = madeInRange(events, p, eq(events.seq, sql`${seq}`));
  return { ...scan, indexed: and(indexed, eq(events.eventType, relationCreated.eventType)) };
});

const selectRelations = query((dialect, p: Params<{ seqs: number[] }>) => {
  const { events, relations } = dialect.t;
  const isMadeBy = and(eq(relations.userId, p.userId), eq(relations.id, events.subjectId));
  return dialect.db
    .select(getTableColumns(relations))
    .from(events)
    .crossJoin(relations)
    .where(
      and(
        eq(events.userId, p.userId),
        eq(events.eventType, relationCreated.eventType),
        isOneOf(dialect, events.seq, p.seqs),
        isMadeBy,
      ),
    );
});

const scanDocuments = seqScan<Times & DocumentArgs>((dialect, p) => {
  const { documents } = dialect.t;
  return madeInRange(documents, p, isNull(documents.deletedAt), isVisibleDocument(dialect, p, documents.id));
});
const scanThreads = seqScan<Times>(({ t }, p) => madeInRange(t.threads, p));
const scanItems = seqScan<Times>(({ t }, p) => madeInRange(t.inboxItems, p));

/** The relations whose two ends are visible. */
export async function relationSlice(userDb: UserDb, visibility: Visibility, slice: Slice): Promise<RelationRow[]> {
  const seqs = await seqsOf(userDb, scanRelations, visibilityArgs(visibility), slice);
  return inOrder(await selectRelations(userDb, { seqs }));
}

export async function documentSlice(userDb: UserDb, visibility: Visibility, slice: Slice): Promise<DocumentRow[]> {
  const seqs = await seqsOf(userDb, scanDocuments, documentArgs(visibility), slice);
  return inOrder(await tables.documents.findEach(userDb, "seq", seqs));
}

export async function threadSlice(userDb: UserDb, slice: Slice): Promise<Row<"threads">[]> {
  return inOrder(await tables.threads.findEach(userDb, "seq", await seqsOf(userDb, scanThreads, {}, slice)));
}

/** An item can be large, so this gives only the `seq` of each, for {@link itemsAt}. */
export function inboxSlice(userDb: UserDb, slice: Slice): Promise<number[]> {
  return seqsOf(userDb, scanItems, {}, slice);
}

export async function itemsAt(userDb: UserDb, seqs: number[]): Promise<Row<"inboxItems">[]> {
  return inOrder(await tables.inboxItems.findEach(userDb, "seq", seqs));
}
