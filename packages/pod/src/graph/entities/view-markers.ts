import type { Row } from "@datapod/db";

/**
 * Rows of `entity_fields` that hold no value of the entity's, and serve views only as an index. All but the lists' have
 * fields that sort after "title", so a test of the entity's values can pass over them.
 */

export type Field = Omit<Row<"entityFields">, "userId">;

/** An entity has a row in this field for each field in which it has several values, with that field's name as its key. */
export const LISTS = "lists";
export const STATUS = "metadata.status";
export const DUE_DATE = "metadata.dueDate";
/** The key of a task with no due date. It sorts after all others. */
export const NO_DUE_DATE = "z";

/**
 * Closed tasks pile up for years, and are the first by due date, so the others have indexes of their own. Each subset
 * leaves out the statuses with these sort keys. The narrowest is first.
 */
export const TASK_SUBSETS = [
  { subset: "open tasks", without: ["sdone", "scancelled"] },
  { subset: "undone tasks", without: ["sdone"] },
];

/** The subset of all entities of one type. */
export function ofType(type: string): string {
  return `type ${type}`;
}

/** Each entity of the subset has a row in this field, with its key in the field `by`. */
export function markerField(subset: string, by: "title" | typeof DUE_DATE): string {
  return `view of ${subset} by ${by}`;
}

/** `fields` begins with the title. */
export function markersOf(type: string, fields: Field[]): Field[] {
  const lists = fields.filter(({ field, position }) => position === 1 && field.startsWith("metadata."));
  const markers = lists.map((row, position) => ({ ...row, field: LISTS, position, sortKey: row.field, value: "" }));
  const title = { ...(fields[0] as Field), value: "" };
  markers.push({ ...title, field: markerField(ofType(type), "title") });
  if (type !== "task") return markers;
  const keyOf = (name: string): string | undefined => fields.find(({ field }) => field === name)?.sortKey;
  for (const { subset, without } of TASK_SUBSETS) {
    if (without.includes(keyOf(STATUS) ?? "")) continue;
    markers.push(
      { ...title, field: markerField(subset, "title") },
      { ...title, field: markerField(subset, DUE_DATE), sortKey: keyOf(DUE_DATE) ?? NO_DUE_DATE },
    );
  }
  return markers;
}
