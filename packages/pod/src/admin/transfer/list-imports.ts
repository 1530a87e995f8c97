import {
  alias,
  and,
  asc,
  type Dialect,
  eq,
  gt,
  lte,
  type Params,
  query,
  type SQL,
  sql,
  tables,
  type UserDb,
} from "@datapod/db";
import { z } from "zod";
import { pacer } from "../../base/pace.ts";
import { numberIn, orderedPage, toPage } from "../../base/paging.ts";
import { EVERY_SEQ, pastCursor, seqScan } from "../../base/seq-scan.ts";
import { entityCreated, entityUpdated } from "../../graph/entities/events.ts";
import { relationCreated } from "../../graph/relations/events.ts";
import type { PodEvent } from "../../log/event.ts";
import { historyOf } from "../../log/history.ts";
import { IMPORT_STEP } from "../../log/import-step.ts";
import { revertedAt } from "../../review/undo/history.ts";

export const listImportsInput = z.object(orderedPage("newest"));

/** An import that wrote something. The counts are of what it added and updated at the time. */
export interface Import {
  id: string;
  /** The same as `id`, under the name that `history.revert` takes. */
  importId: string;
  format: string;
  entities: number;
  relations: number;
  updated: number;
  /** The first few entities that it made or else updated, by which a person tells it from another. */
  sampleIds: string[];
  createdAt: string;
  revertedAt: string | null;
}

/** Finds the first step of each import, whose `seq` orders the list. */
const scanImports = seqScan<object>(({ db, t: { events } }, p) => {
  const step = alias(events, "step");
  const isStep = eq(sql`${step.eventType} || ''`, IMPORT_STEP.eventType);
  const first = db
    .select({ seq: step.seq })
    .from(step)
    .where(and(eq(step.userId, p.userId), eq(step.subjectId, events.subjectId), isStep))
    .orderBy(asc(step.seq))
    .limit(1);
  return {
    table: events,
    indexed: and(eq(events.userId, p.userId), eq(events.eventType, IMPORT_STEP.eventType)),
    test: eq(events.seq, sql`${first}`),
  };
});

/** The events of one type that a step of an import wrote. */
type Stretch = { eventType: string; after: number; until: number };

function stretchOf({ seq, data }: PodEvent, eventType: string): Stretch {
  return { eventType, after: seq, until: seq + Number(data.count) };
}

function isIn(events: Dialect["t"]["events"], p: Params<Stretch>): SQL | undefined {
  const { userId, eventType, seq } = events;
  return and(eq(userId, p.userId), eq(eventType, p.eventType), gt(seq, p.after), lte(seq, p.until));
}

const selectCount = query(({ db, t: { events } }, p: Params<Stretch>) =>
  db.select({ count: sql<number>`count(*)` }).from(events).where(isIn(events, p)),
);

const SAMPLED = 3;

const selectSubjects = query(({ db, t: { events } }, p: Params<Stretch>) =>
  db.select({ id: events.subjectId }).from(events).where(isIn(events, p)).orderBy(asc(events.seq)).limit(SAMPLED),
);

async function sampleOf(userDb: UserDb, step: PodEvent): Promise<string[]> {
  for (const { eventType } of [entityCreated, entityUpdated]) {
    const found = await selectSubjects(userDb, stretchOf(step, eventType));
    if (found.length > 0) return [...new Set(found.map(({ id }) => id))];
  }
  return [];
}

async function describe(userDb: UserDb, id: string): Promise<Import> {
  const steps = await historyOf(userDb, id, [IMPORT_STEP]);
  const pace = pacer();
  async function count({ eventType }: { eventType: string }): Promise<number> {
    let total = 0;
    for (const step of steps) {
      total += (await selectCount(userDb, stretchOf(step, eventType)))[0]?.count ?? 0;
      await pace();
    }
    return total;
  }
  return {
    id,
    importId: id,
    format: String(steps[0]?.data.format),
    entities: await count(entityCreated),
    relations: await count(relationCreated),
    updated: await count(entityUpdated),
    sampleIds: steps[0] ? await sampleOf(userDb, steps[0]) : [],
    createdAt: steps[0]?.createdAt ?? "",
    revertedAt: await revertedAt(userDb, id),
  };
}

export async function listImports(
  userDb: UserDb,
  { limit, cursor, order }: z.infer<typeof listImportsInput>,
): Promise<{ imports: Import[]; nextCursor: string | null }> {
  const newest = order === "newest" || undefined;
  const range = pastCursor(EVERY_SEQ, numberIn(cursor), newest);
  const { rows, nextCursor } = toPage(
    await scanImports(userDb, {}, { ...range, newest, count: limit + 1 }),
    limit,
    String,
  );
  const imports: Import[] = [];
  for (const seq of rows) {
    const step = await tables.events.find(userDb, { seq });
    if (step) imports.push(await describe(userDb, step.subjectId));
  }
  return { imports, nextCursor };
}
