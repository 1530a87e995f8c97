import { VALUES_OF_FIELD } from "../entity/known-fields.ts";
import type { Entity, View } from "../pod/records.ts";
import { labelOf } from "../ui/words.ts";
import { fieldLabel, shortField, valueAt } from "./fields.ts";

export interface Lane {
  /** Its value as text, and "" for the cards that have none. */
  name: string;
  value: unknown;
  label: string;
  cards: Entity[];
  /** An empty lane that is not one of the usual few is offered only as a place to move a card to. */
  isShown: boolean;
}

const USUAL = new Set(["todo", "in_progress", "done", "urgent", "high", "medium", "low"]);

function nameOf(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function isFilteredOut({ where = [] }: View["filter"], field: string, name: string): boolean {
  return where.some((condition) => {
    if (condition.field !== field || !("value" in condition)) return false;
    const isNamed = [condition.value].flat().some((value) => String(value).toLowerCase() === name);
    return ["eq", "in"].includes(condition.op) ? !isNamed : ["ne", "notIn"].includes(condition.op) && isNamed;
  });
}

/** A board's lanes. `kept` are those that a card has been moved out of, which stay so that it can be moved back. */
export function lanesOf(
  entities: Entity[],
  field: string,
  filter: View["filter"],
  kept: Pick<Lane, "name" | "value">[] = [],
): Lane[] {
  const lanes = new Map<string, Lane>();
  function laneOf(value: unknown, name = nameOf(value)): Lane {
    const label = name ? labelOf(name.replace(/^\[\[(.+)\]\]$/, "$1")) : `No ${fieldLabel(field).toLowerCase()}`;
    const lane = lanes.get(name) ?? { name, value, label, cards: [], isShown: false };
    lanes.set(name, lane);
    return lane;
  }
  const none = laneOf(null, "");
  const hasTasks = entities.some(({ type }) => type === "task");
  const known = (hasTasks && VALUES_OF_FIELD.get(shortField(field))) || [];
  for (const value of known) laneOf(value).isShown = USUAL.has(value) && !isFilteredOut(filter, field, value);
  for (const { name, value } of kept) laneOf(value, name).isShown = true;
  for (const entity of entities) {
    const values = [valueAt(entity, field) ?? []].flat();
    for (const lane of new Set(values.length > 0 ? values.map((value) => laneOf(value)) : [none])) {
      lane.cards.push(entity);
      lane.isShown = true;
    }
  }
  // By name, so that no lane changes its place when a card moves.
  const fixed = [...lanes.values()].slice(0, known.length + 1);
  const others = [...lanes.values()].slice(fixed.length);
  return [...fixed, ...others.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }))];
}

/** The key of the metadata that a move changes. A board by anything else, such as `type` or a nested key, is fixed. */
export function movableKey(field: string): string | undefined {
  return /^metadata\.([^.]+)$/.exec(field)?.[1];
}

/** In a list, only the item that put the card in its lane changes. */
export function valueAfterMove(present: unknown, from: Lane, to: Lane): unknown {
  if (!Array.isArray(present)) return to.value;
  const others = present.filter((item) => nameOf(item) !== from.name && nameOf(item) !== to.name);
  const items = to.name ? [...others, to.value] : others;
  return items.length > 0 ? items : null;
}
