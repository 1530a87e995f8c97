import type { Params, Scope } from "@datapod/db";
import { and, asc, eq, gt, isOneOf, query } from "@datapod/db";
import { scanKeyed } from "../../base/budgeted.ts";
import { pacer } from "../../base/pace.ts";
import { type Page, pageBySeq } from "../../base/paging.ts";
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

const selectOutlines = query((dialect, p: Params<VisibilityArgs & { after?: number; limit: number }>) => {
  const { entities } = dialect.t;
  const { id, seq, type, title, description } = entities;
  return dialect.db
    .select({ id, seq, type, title, description })
    .from(entities)
    .where(and(eq(entities.userId, p.userId), p.after && gt(seq, p.after), isVisible(dialect, p)))
    .orderBy(asc(seq))
    .limit(p.limit);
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

/** The visible entities after a place in the log, oldest first. */
export async function* scanOutlines(scope: Scope, visibility: Visibility, afterSeq: number): AsyncGenerator<Outline> {
  const pace = pacer();
  for (let cursor: string | null = String(afterSeq); cursor !== null; await pace()) {
    const page: Page<Outline> = await pageBySeq(
      { ...scope, batchBudget: undefined },
      { cursor, limit: READ_AT_ONCE },
      (within, place) => selectOutlines(within, { ...place, ...visibilityArgs(visibility) }),
    );
    yield* page.rows;
    cursor = page.nextCursor;
  }
}

/** The labels of the visible entities with these ids, in the same order, each once. */
export async function findLabels(scope: Scope, visibility: Visibility, ids: string[]): Promise<Label[]> {
  const distinct = [...new Set(ids)];
  const found = new Map<string, Label>();
  const labels = scanKeyed(scope, distinct, (within, some) =>
    selectLabels(within, { ids: some, ...visibilityArgs(visibility) }),
  );
  for await (const label of labels) found.set(label.id, label);
  return distinct.flatMap((id) => found.get(id) ?? []);
}

/** The visible entities after a place in the log whose title or id is exactly one of the names, oldest first. */
export async function* scanNamed(
  scope: Scope,
  visibility: Visibility,
  names: string[],
  afterSeq: number,
): AsyncGenerator<Outline> {
  const wanted = new Set(names);
  const alike = await selectByTitle(scope, { keys: names.map((name) => sortKeyOf("title", name)) });
  const found = await findLabels(scope, visibility, [...names, ...alike.map(({ id }) => id)]);
  const named = found.filter(({ id, seq, title }) => seq > afterSeq && (wanted.has(title) || wanted.has(id)));
  yield* scanEntities(
    scope,
    visibility,
    named.sort((a, b) => a.seq - b.seq).map(({ id }) => id),
  );
}
