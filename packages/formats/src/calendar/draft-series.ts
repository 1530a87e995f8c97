import { all, type Component, filled, first, type Property, textOf } from "../content-lines/component.ts";
import type { MovedOccurrence, Recurrence } from "../time/recurrence.ts";
import { dayMeantBy, isoDay } from "../time/written-time.ts";
import {
  addDuration,
  type CalendarContext,
  optionalTime,
  orWarning,
  periodOf,
  timeIn,
  toStored,
  type ZonedTime,
} from "./times.ts";

export function isCancelled(item: Component): boolean {
  return /^cancell?ed$/i.test(textOf(item, "STATUS") ?? "");
}

/**
 * The `recurrence` of a series, from its own properties and from the components that override single occurrences.
 * A rule with nothing beside it is given as text.
 */
export function recurrenceOf(
  master: Component,
  overrides: Component[],
  start: ZonedTime,
  context: CalendarContext,
): Recurrence | string | undefined {
  const [added, cancelled, moved]: [string[], string[], Map<string, MovedOccurrence>] = [[], [], new Map()];
  const read = (property: Property, text?: string): ZonedTime | undefined =>
    orWarning(context, property.line, () => timeIn(property, context, text, start.zone));
  const keyOf = (time: ZonedTime): string => (start.isDate ? isoDay(dayMeantBy(time)) : toStored(time));
  const itemsOf = ({ value }: Property): string[] => value.split(",").filter((item) => item.trim());

  for (const property of all(master, "EXDATE")) {
    for (const time of itemsOf(property).map((item) => read(property, item))) if (time) cancelled.push(keyOf(time));
  }
  for (const property of all(master, "RDATE")) {
    for (const [begins, ends] of itemsOf(property).map((item) => item.split("/"))) {
      const time = read(property, begins);
      const end = time && ends !== undefined ? (addDuration(time, ends) ?? read(property, ends)) : undefined;
      if (time) added.push(keyOf(time));
      if (time && end) moved.set(keyOf(time), { from: keyOf(time), startTime: toStored(time), endTime: toStored(end) });
    }
  }
  for (const override of overrides) {
    const id = first(override, "RECURRENCE-ID");
    const original = id && read(id);
    if (!original) continue;
    const from = keyOf(original);
    moved.delete(from);
    if (isCancelled(override)) {
      cancelled.push(from);
      continue;
    }
    const own = (name: string): string | undefined =>
      textOf(override, name) === textOf(master, name) ? undefined : textOf(override, name);
    const change = {
      ...periodOf(override, optionalTime(override, "DTSTART", context, start.zone) ?? original, context),
      title: own("SUMMARY"),
      location: own("LOCATION"),
      description: own("DESCRIPTION"),
      andLater: /^THISANDFUTURE$/i.test(id.parameters.RANGE ?? "") || undefined,
    };
    moved.set(from, { from, ...filled(change) });
  }

  const rulesOf = (name: string): string | string[] => {
    const rules = [...new Set(all(master, name).map(({ value }) => value.replaceAll("\\", "").trim()))].filter(Boolean);
    return rules.length === 1 ? (rules[0] ?? []) : rules;
  };
  const rule = rulesOf("RRULE");
  if (rule.length + added.length + moved.size === 0) return undefined;
  const rest = filled({
    added: [...new Set(added)].sort(),
    cancelled: [...new Set(cancelled)].sort(),
    cancelledRule: rulesOf("EXRULE"),
    moved: [...moved.values()].sort((a, b) => (a.from < b.from ? -1 : 1)),
    zone: start.zone?.definition,
  });
  return typeof rule === "string" && Object.keys(rest).length === 0 ? rule : { ...filled({ rule }), ...rest };
}
