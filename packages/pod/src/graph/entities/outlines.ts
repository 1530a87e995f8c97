import type { Params, UserDb } from "@datapod/db";
import { and, asc, eq, isOneOf, or, query, sql } from "@datapod/db";
import { scanKeyed } from "../../base/budgeted.ts";
import { pacer } from "../../base/pace.ts";
import { EVERY_SEQ, seqScan } from "../../base/seq-scan.ts";
import type { Visibility, VisibilityArgs } from "../visibility.ts";
import { isVisible, visibilityArgs } from "../visibility.ts";
import type { EntityRow } from "./entity.ts";
import { sortKeyOf } from "./fields.ts";
import { scanEntities } from "./find.ts";

/** An entity without its metadata and its document. */
export type Outline = Pick<EntityRow, "id" | "seq" | "type" | "title" | "description">;

/** What names an entity. */
export type Label = Omit<Outline, "description">;

const READ_AT_ONCE = 100;

/**
 * A LIKE pattern for all text that may hold this in lower case. SQL lowers only ASCII, so other letters with a case
 * stand for anything, and so do `i` and `k`, which are also the lower case of `İ` and of the Kelvin sign.
 */
function patternFor(sought: string): string {
  const start = [...sought].slice(0, 50).join("");
  return `%${start.replace(/[^a-z0-9 \p{Lo}]+/gu, "%").replace(/[ik]/g, "_")}%`;
}

const scanLikely = seqScan<VisibilityArgs & { pattern?: string }>((dialect, p) => {
  const { entities } = dialect.t;
  const texts = [entities.title, entities.type, entities.description];
  const mayHold = p.pattern && or(...texts.map((text) => sql`lower(${text}) like ${p.pattern}`));
  return { table: entities, indexed: eq(entities.userId, p.userId), test: and(mayHold, isVisible(dialect, p)) };
});

const selectOutlines = query((dialect, p: Params<{ seqs: number[] }>) => {
  const { entities } = dialect.t;
  const { id, seq, type, title, description } = entities;
  return dialect.db
    .select({ id, seq, type, title, description })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, seq, p.seqs)))
    .orderBy(asc(seq));
});

const selectLabels = query((dialect, p: Params<VisibilityArgs & { ids: string[] }>) => {
  const { entities } = dialect.t;
  const { id, seq, type, title } = entities;
  return dialect.db
    .select({ id, seq, type, title })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, id, p.ids), isVisible(dialect, p)));
});

const selectByTitle = query((dialect, p: Params<{ keys: string[] }>) => {
  const { entityFields: fields } = dialect.t;
  return dialect.db
    .select({ id: fields.entityId })
    .from(fields)
    .where(and(eq(fields.userId, p.userId), eq(fields.field, "title"), isOneOf(dialect, fields.sortKey, p.keys)));
});

/** The visible entities after a place in the log, oldest first. Most of those whose text lacks `sought` are left out. */
export async function* scanOutlines(
  userDb: UserDb,
  visibility: Visibility,
  afterSeq: number,
  sought: string,
): AsyncGenerator<Outline> {
  const args = { ...visibilityArgs(visibility), pattern: sought ? patternFor(sought) : undefined };
  const pace = pacer();
  for (let low: number | undefined = afterSeq; low !== undefined; await pace()) {
    const seqs: number[] = await scanLikely(userDb, args, { ...EVERY_SEQ, low, count: READ_AT_ONCE });
    yield* scanKeyed(userDb, seqs, (within, some) => selectOutlines(within, { seqs: some }));
    low = seqs[READ_AT_ONCE - 1];
  }
}

/** The labels of the visible entities with these ids, in the same order, each once. */
export async function findLabels(userDb: UserDb, visibility: Visibility, ids: string[]): Promise<Label[]> {
  const distinct = [...new Set(ids)];
  const found = new Map<string, Label>();
  const labels = scanKeyed(userDb, distinct, (within, some) =>
    selectLabels(within, { ids: some, ...visibilityArgs(visibility) }),
  );
  for await (const label of labels) found.set(label.id, label);
  return distinct.flatMap((id) => found.get(id) ?? []);
}

/** The visible entities after a place in the log whose title or id is exactly one of the names, oldest first. */
export async function* scanNamed(
  userDb: UserDb,
  visibility: Visibility,
  names: string[],
  afterSeq: number,
): AsyncGenerator<Outline> {
  const wanted = new Set(names);
  const alike = await selectByTitle(userDb, { keys: names.map((name) => sortKeyOf("title", name)) });
  const found = await findLabels(userDb, visibility, [...names, ...alike.map(({ id }) => id)]);
  const named = found.filter(({ id, seq, title }) => seq > afterSeq && (wanted.has(title) || wanted.has(id)));
  yield* scanEntities(
    userDb,
    visibility,
    named.sort((a, b) => a.seq - b.seq).map(({ id }) => id),
  );
}
