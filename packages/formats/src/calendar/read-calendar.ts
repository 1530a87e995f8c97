import { all, type Component, first, textOf } from "../content-lines/component.ts";
import { CUT_SHORT, draftFileOf, readComponents } from "../content-lines/read-components.ts";
import type { Draft, DraftFile } from "../fit/fit-file.ts";
import { digest } from "../fit/generated-ids.ts";
import { FormatError, quote } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { type EntityRecord, type RelationRecord, skipped, warning } from "../records.ts";
import type { TextFile } from "../text/text-file.ts";
import { attendeesOf } from "./attendees.ts";
import { draftEvent, draftJournal, draftTask, type Item } from "./draft-items.ts";
import type { CalendarContext } from "./times.ts";
import { ianaZone, zonesOf } from "./zones.ts";

const PROPERTIES = new Set(
  `UID SEQUENCE LAST-MODIFIED DTSTAMP SUMMARY DESCRIPTION LOCATION URL CATEGORIES STATUS TRANSP ORGANIZER ATTENDEE
  DTSTART DTEND DURATION RRULE EXRULE RDATE EXDATE RECURRENCE-ID DUE COMPLETED PERCENT-COMPLETE PRIORITY RELATED-TO
  X-DATAPOD-STATUS X-DATAPOD-PRIORITY TZID TZOFFSETFROM TZOFFSETTO X-LIC-LOCATION
  X-MICROSOFT-CDO-ALLDAYEVENT`.split(/\s+/),
);
const ITEMS = new Set(["VEVENT", "VTODO", "VJOURNAL"]);

/** One entity: an item, with the components that override its occurrences, the latest revision last. */
interface Group {
  master: Component;
  overrides: Component[];
}

function fingerprintOf(item: Component, ...names: string[]): string {
  return digest(JSON.stringify([item.name, ...names.map((name) => textOf(item, name))]));
}

function sequenceOf(item: Component): number {
  return Number(textOf(item, "SEQUENCE")) || 0;
}

/** Groups components by UID. An item that has none gets an id from its title and time, which is the same next time. */
function groupsOf(items: Component[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  const revised = items
    .map((item) => ({ item, sequence: sequenceOf(item), at: textOf(item, "LAST-MODIFIED") ?? "" }))
    .sort((a, b) => a.sequence - b.sequence || (a.at === b.at ? 0 : a.at < b.at ? -1 : 1))
    .map(({ item }) => item);
  const isOverride = (item: Component): boolean => first(item, "RECURRENCE-ID") !== undefined;
  const titleAndTimeHash = (item: Component): string => fingerprintOf(item, "SUMMARY", "DTSTART", "DUE");
  for (const master of revised.filter((item) => !isOverride(item))) {
    const uid = textOf(master, "UID");
    let id = uid ?? `ical-${titleAndTimeHash(master)}`;
    const earlier = groups.get(id)?.master;
    // Some feeds give all their events one UID. Only a later revision, or a copy, replaces what came before.
    const fields = uid ? ["SUMMARY", "DTSTART", "DUE"] : ["DTEND", "LOCATION", "DESCRIPTION", "RRULE"];
    if (
      earlier &&
      sequenceOf(earlier) === sequenceOf(master) &&
      fingerprintOf(earlier, ...fields) !== fingerprintOf(master, ...fields)
    ) {
      id = `${id}/${fingerprintOf(master, ...fields)}`;
    }
    groups.set(id, { master, overrides: [] });
  }
  for (const override of revised.filter(isOverride)) {
    const uid = textOf(override, "UID") ?? `ical-${titleAndTimeHash(override)}`;
    const series = override.name === "VEVENT" ? groups.get(uid) : undefined;
    // An override may come without its series, as when someone is invited to one meeting of it. It is then an event of
    // its own.
    if (series) series.overrides.push(override);
    else groups.set(`${uid}/${textOf(override, "RECURRENCE-ID")}`, { master: override, overrides: [] });
  }
  return groups;
}

function draftOf({ master, overrides }: Group, context: CalendarContext): Item {
  if (master.name === "VEVENT") return draftEvent(master, overrides, context);
  return (master.name === "VTODO" ? draftTask : draftJournal)(master, context);
}

function link(line: number, sourceEntityId: string, type: string, targetEntityId: string): RelationRecord {
  return { kind: "relation", line, sourceEntityId, type, targetEntityId };
}

function subtaskLinks(id: string, task: Component): RelationRecord[] {
  return all(task, "RELATED-TO").flatMap((property) => {
    const other = textOf({ ...task, properties: [property] }, "RELATED-TO");
    const kind = property.parameters.RELTYPE?.toUpperCase() ?? "PARENT";
    if (other === undefined) return [];
    if (kind === "PARENT") return link(property.line, other, "parent_of", id);
    if (kind === "DEPENDS-ON") return link(property.line, id, "depends_on", other);
    return kind === "CHILD" ? link(property.line, id, "parent_of", other) : [];
  });
}

/** Reads iCalendar (RFC 5545): events, tasks and journal entries, and the people who attend. */
export async function readCalendar(file: TextFile, { timezone = "UTC" }: Settings): Promise<DraftFile> {
  const { components, warnings: drafts } = await readComponents(file, PROPERTIES, "VCALENDAR");
  const reportedZones = new Set<string>();
  const context: CalendarContext = {
    zoneOf: zonesOf(components, ianaZone(timezone)),
    warn(line, message) {
      // An unknown zone is named once, however many times are in it.
      if (!reportedZones.has(message)) drafts.push(warning({ line }, message));
      if (message.startsWith("The time zone")) reportedZones.add(message);
    },
  };
  const items = components.filter((component) => {
    const { name, isCut } = component;
    if (isCut) drafts.push(skipped(component, CUT_SHORT));
    else if (!ITEMS.has(name) && name !== "VTIMEZONE") {
      drafts.push(warning(component, `${quote(name)} is no event, task or journal entry, and is left out.`));
    }
    return !isCut && ITEMS.has(name);
  });
  const people = new Map<string, EntityRecord>();
  const links: RelationRecord[] = [];
  for (const [id, group] of [...groupsOf(items)].sort(([, a], [, b]) => a.master.line - b.master.line)) {
    const { master, overrides } = group;
    try {
      drafts.push({ kind: "entity", line: master.line, id, exact: true, ...draftOf(group, context) });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      drafts.push(skipped(master, error.message));
      continue;
    }
    const attendees = master.name === "VJOURNAL" ? [] : [master, ...overrides].flatMap(attendeesOf);
    for (const person of attendees) {
      const known = people.get(person.id);
      if (!known || known.title.includes("@")) people.set(person.id, person);
    }
    const type = master.name === "VTODO" ? "assigned_to" : "attended_by";
    for (const [personId, { line }] of new Map(attendees.map((one) => [one.id, one])))
      links.push(link(line, id, type, personId));
    if (master.name === "VTODO")
      links.push(...subtaskLinks(id, master).map((one) => ({ ...one, needsEnds: true as const })));
  }
  return draftFileOf(drafts.concat([...people.values()] as Draft[], links), file.size);
}
