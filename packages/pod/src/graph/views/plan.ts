import type { UserDb } from "@datapod/db";
import { DUE_DATE, markerField, NO_DUE_DATE, ofType, STATUS, TASK_SUBSETS } from "../entities/view-markers.ts";
import { type Criteria, isColumn } from "./conditions.ts";
import type { Condition } from "./definition.ts";
import { hasLists, inSpan, type Lookup, relatedTo, type Span } from "./indexes.ts";
import type { Order } from "./order.ts";
import { extentOf, intersect, isNegative, isOneKey, only, type Range, rangesOf } from "./ranges.ts";

/** The access paths for a view. Each yields a superset of the entities that pass its filter. */
export interface Plan {
  /** For a sorted view: those that have the sort field, by its values. */
  sorted?: Span;
  /** Those that lack it, or all if there is no sort, oldest first: from the span of one key, or from all entities. */
  unsorted?: { span?: Span };
  /** Sets in no order, each the union of its lookups. One that proves small is read instead of the above. */
  sets: Lookup[][];
}

function rulesOut(condition: Condition, statusKey: string): boolean {
  if (condition.field !== STATUS || !/^(?:eq|ne|in|notIn)$/.test(condition.op)) return false;
  return rangesOf(condition).some(({ from }) => from === statusKey) === isNegative(condition);
}

/** The narrowest indexed subset that holds every task that passes. */
function taskSubsetFor(conditions: Condition[]): string | undefined {
  const isRuledOut = (statusKey: string): boolean => conditions.some((condition) => rulesOut(condition, statusKey));
  return TASK_SUBSETS.find(({ without }) => without.every(isRuledOut))?.subset;
}

/** The ranges of each condition on a field. They can be intersected only where every entity has one value. */
async function rangesByField(userDb: UserDb, conditions: Condition[], order: Order, zone?: string) {
  const fields = new Map<string, { ranges: Range[][]; bounds?: Range }>();
  for (const field of new Set(conditions.map(({ field }) => field))) {
    const all = conditions.filter((one) => one.field === field).map((one) => rangesOf(one, zone).map(extentOf));
    const mustAgree = all.length > 1 || field === order?.field;
    if (mustAgree && (await hasLists(userDb, field))) {
      fields.set(field, { ranges: all });
      continue;
    }
    const bounds = intersect(...all.flatMap((ranges) => (ranges.length === 1 ? ranges : [])));
    const choices = all
      .filter((ranges) => ranges.length > 1)
      .map((ranges) => ranges.map((one) => intersect(one, bounds)));
    fields.set(field, { ranges: choices.length > 0 ? choices : [[bounds]], bounds });
  }
  return fields;
}

/** The narrowest index in the order of a field, given the type and the subset of tasks that the filter keeps to. */
function sortedBy(field: string, bounds: Range, type?: string, tasks?: string): Span {
  if (field === DUE_DATE && tasks) {
    return { field: markerField(tasks, field), ...intersect(bounds, { before: NO_DUE_DATE }) };
  }
  return { field: field === "title" && type ? markerField(tasks ?? ofType(type), field) : field, ...bounds };
}

export async function planView(userDb: UserDb, { filters, zone }: Criteria, order: Order): Promise<Plan> {
  const conditions = filters.flatMap(({ where = [], types }): Condition[] =>
    types ? [...where, { field: "type", op: "in", value: types }] : where,
  );
  const positive = conditions.filter((condition) => !isNegative(condition));
  const fields = await rangesByField(userDb, positive, order, zone);
  const spans = [...fields].flatMap(([field, { ranges }]) =>
    ranges.map((set) => set.map((one) => ({ field, ...one }))),
  );
  const oneKeys = spans.flatMap((set) => (set.length === 1 ? set.filter(isOneKey) : [])) as Span[];
  const type = oneKeys.find(({ field }) => field === "type")?.from;
  const tasks = type === "task" ? taskSubsetFor(conditions) : undefined;
  const byDueDate = tasks ? [[{ field: markerField(tasks, DUE_DATE), ...fields.get(DUE_DATE)?.bounds }]] : [];
  const mayLackField = !order || !(fields.has(order.field) || isColumn(order.field) || order.field === "title");
  const narrowest =
    tasks && order?.field === DUE_DATE
      ? { field: markerField(tasks, DUE_DATE), ...only(NO_DUE_DATE) }
      : (oneKeys.find(({ field }) => field !== "type") ?? oneKeys[0]);
  const bounds = (order && fields.get(order.field)?.bounds) ?? {};
  // With no sort, the walk itself is through the narrowest span.
  const isWalked = (set: Span[]): boolean => !order && set.length === 1 && set[0] === narrowest;
  const others = spans.filter((set) => !isWalked(set) && (!tasks || set[0]?.field !== "type"));
  return {
    sorted: order ? sortedBy(order.field, bounds, type, tasks) : undefined,
    unsorted: mayLackField ? { span: narrowest } : undefined,
    sets: [
      ...filters.flatMap(({ related = [] }) => related.map(relatedTo)),
      ...[...byDueDate, ...others].map((set) => set.map(inSpan)),
    ],
  };
}
