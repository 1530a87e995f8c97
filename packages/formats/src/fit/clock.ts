/** Times of day and zones, as people and spreadsheets write them. */

const CLOCK =
  /(?:^|T|,? (?:at |um |à )?)(\d{1,2})(?:[:h](\d\d)(?::(\d\d)([.,]\d+)?)?|(?= ?[ap]\.?m?\b| ?uhr|h$))(?: ?([ap])\.?(?: ?m\.?)?(?![a-z]))?(?: ?uhr| ?h(?![a-z]))? ?(?:(Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?(?: \([a-z ]+\))?|\(?([a-z]{2,4}|[a-z]+\/[\w/+-]+)\)?)$/i;

/** The abbreviations for each offset from UTC. IST is left out, since India, Ireland and Israel all use it. */
const ABBREVIATIONS = {
  "-10:00": "HST",
  "-09:00": "AKST",
  "-08:00": "PST AKDT",
  "-07:00": "PDT MST",
  "-06:00": "MDT CST",
  "-05:00": "CDT EST",
  "-04:00": "EDT",
  "-03:00": "BRT",
  "+00:00": "WET",
  "+01:00": "CET MEZ WEST BST WAT",
  "+02:00": "CEST MESZ EET SAST",
  "+03:00": "EEST MSK EAT",
  "+08:00": "SGT HKT AWST",
  "+09:00": "JST KST",
  "+09:30": "ACST",
  "+10:00": "AEST",
  "+10:30": "ACDT",
  "+11:00": "AEDT",
  "+12:00": "NZST",
  "+13:00": "NZDT",
};
const OFFSETS = new Map(
  Object.entries(ABBREVIATIONS).flatMap(([offset, names]) => names.split(" ").map((name) => [name, offset])),
);
const US_ZONES = new Map([
  ["ET", "America/New_York"],
  ["CT", "America/Chicago"],
  ["MT", "America/Denver"],
  ["PT", "America/Los_Angeles"],
]);

export function pad(value: number | string, length = 2): string {
  return String(value).padStart(length, "0");
}

export interface Clock {
  /** As `09:30:00`, with any fraction of a second. */
  time: string;
  /** `Z`, or as `+02:00`, where the text gives one. */
  offset?: string;
  /** A zone that the text names, by abbreviation or in full. */
  zone?: string;
}

/** Splits a trailing time of day off a text. Gives `undefined` if that time is impossible, such as 25:00. */
export function splitClock(text: string): { day: string; clock?: Clock } | undefined {
  const match = text.length > 100 ? null : CLOCK.exec(text);
  if (!match) return { day: text };
  const [, hours, minutes = "00", seconds = "00", fraction = "", half, utc, sign, zoneHours = "", zoneMinutes, zone] =
    match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const time = `${pad(hour)}:${minutes}:${seconds}${fraction.replace(",", ".")}`;
  const offset = sign ? `${sign}${pad(zoneHours)}:${zoneMinutes ?? "00"}` : utc && "Z";
  if (hour > 23 || Number.isNaN(Date.parse(`2000-01-01T${time}${offset ?? ""}`))) return undefined;
  return { day: text.slice(0, match.index), clock: { time, offset, zone } };
}

/** The offset of an abbreviation such as CET, or else the zone's full name. */
export function resolveZone(name: string): { offset?: string; zone: string } {
  return { offset: OFFSETS.get(name.toUpperCase()), zone: US_ZONES.get(name.toUpperCase()) ?? name };
}

/** A spreadsheet stores a time of day as a fraction of a day. */
export function timeOfFraction(fraction: number): string {
  return new Date(Math.min(Math.round(fraction * 86_400), 86_399) * 1000).toISOString().slice(11, 19);
}

/** A cell that holds only a time of day: `9:30 AM`, `9.30`, `14h`, or a spreadsheet's `0.375`. */
export function readClock(cell: string): Clock | undefined {
  if (cell.length > 60) return undefined;
  const text = cell.normalize("NFKC").trim().replace(/\s+/g, " ");
  if (/^0[.,](?:\d|\d{3,}|25|75)$/.test(text)) return { time: timeOfFraction(Number(text.replace(",", "."))) };
  const parts = splitClock(text.replace(/^noon$/i, "12:00").replace(/^(\d\d?)\.(\d\d)(?![\d.])/, "$1:$2"));
  return parts?.day === "" ? parts.clock : undefined;
}
