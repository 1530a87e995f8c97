import { all, type Component, type Property } from "../content-lines/component.ts";
import { idForName } from "../fit/generated-ids.ts";
import type { Entity, EntityRecord } from "../records.ts";

const EMAIL = /^[^\s@<>]{1,200}@[^\s@<>]{1,255}$/;
const NOT_A_PERSON = /^(?:ROOM|RESOURCE)$/i;
/** Google lists rooms and shared calendars among the attendees. */
const GOOGLE_CALENDAR = /@(?:resource|group|group\.v)\.calendar\.google\.com$/;

/** The id of a person who is known only as an attendee. */
export function attendeeId(email: string): string {
  return idForName(`mailto:${email.trim().toLowerCase()}`);
}

/**
 * The email address of a stand-in: a person made from an attendee line, with only a name and that address. Gives
 * `undefined` for any other entity.
 */
export function standInAddress({
  id,
  type,
  metadata = {},
}: Pick<Entity, "id" | "type" | "metadata">): string | undefined {
  const [email, ...more] = [metadata.emails].flat();
  const isBare = type === "person" && more.length === 0 && Object.keys(metadata).length === 1;
  return isBare && typeof email === "string" && id === attendeeId(email) ? email : undefined;
}

/** iCloud names an attendee by a path, and gives the address as a parameter. */
export function addressIn({ value, parameters }: Property): string | undefined {
  const written = value
    .trim()
    .replace(/^mailto:/i, "")
    .replace(/^<|>$/g, "")
    .replace(/%40/, "@");
  return [parameters.EMAIL?.trim(), written].find((text) => text && EMAIL.test(text))?.toLowerCase();
}

/** The person for an attendee, identified by email address or else by name. Empty for a room or a shared calendar. */
export function attendeeOf(line: number, email?: string, name?: string): EntityRecord[] {
  const person = { kind: "entity", line, type: "person" } as const;
  if (!email) return name ? [{ ...person, id: idForName(`attendee:${name}`), title: name }] : [];
  if (GOOGLE_CALENDAR.test(email)) return [];
  return [{ ...person, id: attendeeId(email), title: name || email, metadata: { emails: [email] } }];
}

/** The people among a component's attendees. */
export function attendeesOf(item: Component): EntityRecord[] {
  return all(item, "ATTENDEE").flatMap((attendee): EntityRecord[] => {
    const { parameters, line } = attendee;
    const [email, name] = [addressIn(attendee), parameters.CN?.trim().replace(/^'(.*)'$/, "$1")];
    if (NOT_A_PERSON.test(parameters.CUTYPE ?? "")) return [];
    const id = email ? undefined : /^urn:x-datapod:(.+)/.exec(attendee.value)?.[1];
    const people = attendeeOf(line, email, name);
    return id ? people.map((person) => ({ ...person, id: Buffer.from(id, "base64url").toString() })) : people;
  });
}
