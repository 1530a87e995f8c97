import windowsZones from "node-ical/windowsZones.json" with { type: "json" };
import { all, type Component, filled, textOf } from "../content-lines/component.ts";
import { FormatError, quote } from "../format-error.ts";
import { definedOffsets, type Observance } from "../time/defined-zone.ts";
import { readOffset } from "../time/written-time.ts";
import { isZone, type Offsets, offsetsOf } from "../time/zone.ts";

/** What a TZID stands for: an IANA zone, or one that only its definition describes. */
export interface Zone {
  offsets: Offsets;
  name?: string;
  definition?: Observance[];
  /** Set if the zone had to be guessed. */
  warning?: string;
}

const OFFSET = /^\(?(?:UTC|GMT)? ?([+-]\d\d?(?:[:.]?\d\d)?)(?:\)|$)/i;

/** Outlook's display names have begun with GMT and with UTC over the years. */
function fold(name: string): string {
  return name
    .toLowerCase()
    .replace(/^\(gmt/, "(utc")
    .replace(/[^\p{L}\p{N}+-]/gu, "");
}

const WINDOWS = new Map(Object.entries(windowsZones).map(([name, { iana }]) => [fold(name), iana[0]]));

export function ianaZone(name: string): Zone {
  return { name, offsets: offsetsOf(name) };
}

/** The IANA name at the end of an id such as `/mozilla.org/20050126_1/Europe/Berlin`. */
function nameIn(tzid: string): string | undefined {
  const steps = tzid.split("/");
  return [3, 2, 1].map((count) => steps.slice(-count).join("/")).find(isZone);
}

/** A display name in another language, or of another year, still has the offset and one of the cities. */
function byCity(tzid: string, offset: string): string | undefined {
  const cities = tzid
    .replace(/^.*?\)/, "")
    .split(",")
    .map(fold)
    .filter((city) => city.length > 3);
  const prefix = fold(`utc${offset}`);
  return [...WINDOWS].find(([name]) => name.startsWith(prefix) && cities.some((city) => name.includes(city)))?.[1];
}

function definedBy(vtimezone: Component): Zone | undefined {
  const definition = vtimezone.children.map((part) => {
    const to = textOf(part, "TZOFFSETTO");
    return filled({
      start: textOf(part, "DTSTART") ?? "16010101T000000",
      from: textOf(part, "TZOFFSETFROM") ?? to,
      to,
      rule: textOf(part, "RRULE"),
      dates: all(part, "RDATE").flatMap(({ value }) => value.split(",")),
    }) as Observance;
  });
  try {
    return { definition, offsets: definedOffsets(definition) };
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function resolve(tzid: string, vtimezone: Component | undefined, owner: Zone): Zone {
  const name = nameIn(tzid);
  // An abbreviation such as IST or BST is ambiguous, so the file's own definition is tried before it.
  const sure = name?.includes("/") || /^utc$/i.test(name ?? "") ? name : WINDOWS.get(fold(tzid));
  const located = sure ?? (vtimezone && textOf(vtimezone, "X-LIC-LOCATION"));
  if (isZone(located)) return ianaZone(located);
  const defined = vtimezone && definedBy(vtimezone);
  if (defined) return defined;
  const offset = OFFSET.exec(tzid)?.[1]?.replace(".", ":");
  const likely = name ?? WINDOWS.get(fold(tzid.replace(/(?:daylight|summer|standard)? ?time.*$/i, "standard time")));
  const found = likely ?? (offset && byCity(tzid, offset));
  if (isZone(found)) return ianaZone(found);
  const unknown = `The time zone ${quote(tzid)} is neither known nor defined in the file`;
  if (offset === undefined || readOffset(offset) === undefined) {
    return tzid ? { ...owner, warning: `${unknown}, so its times are read in ${owner.name} (see --timezone).` } : owner;
  }
  const definition = [{ start: "16010101T000000", from: offset, to: offset }];
  const warning = tzid.includes(")") ? `${unknown}, so its times are read at ${offset} all year.` : undefined;
  return { definition, offsets: definedOffsets(definition), warning };
}

/** Looks up the zones of one file. A time that names none is in the owner's. */
export function zonesOf(components: Component[], owner: Zone): (tzid?: string) => Zone {
  const defined = components.filter(({ name }) => name === "VTIMEZONE");
  const definitions = new Map(defined.map((zone) => [textOf(zone, "TZID")?.replaceAll('"', "") ?? "", zone]));
  const zones = new Map<string, Zone>();
  return (tzid) => {
    if (tzid === undefined) return owner;
    const zone = zones.get(tzid) ?? resolve(tzid.trim(), definitions.get(tzid.trim()), owner);
    zones.set(tzid, zone);
    return zone;
  };
}
