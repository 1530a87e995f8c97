import type { EntityDraft } from "../fit/fit-entity.ts";
import { givesField } from "../fit/known-fields.ts";
import type { Metadata } from "../records.ts";
import { takeAttendees } from "./attendee-cells.ts";
import { Cells } from "./cells.ts";
import { contactFields } from "./contact-row.ts";
import { eventFields, taskFields } from "./dated-row.ts";
import type { Roles } from "./roles.ts";

/** What the known columns of a row say of its entity. Metadata that is `undefined` is left out. */
export interface RowFields extends Partial<EntityDraft> {
  /** A time was put together from several cells. */
  isJoined?: boolean;
}

/** What Outlook writes for a date or a note that is not set. */
const UNSET = /^(?:0[/.]0[/.]00|\s*)$/;

function fieldsOf(type: string, cells: Cells, { isLiteral, titleColumn }: Roles): RowFields | undefined {
  if (type === "task") return taskFields(cells, !isLiteral);
  if (type === "event") return eventFields(cells);
  const isContact = type === "person" || (type === "organization" && !isLiteral);
  return isContact ? contactFields(cells, type, titleColumn) : undefined;
}

function definedEntries(metadata: Metadata): [string, unknown][] {
  return Object.entries(metadata).filter(([, value]) => value !== undefined);
}

/** Google exports its own groups, such as `* myContacts`, among the owner's labels. */
function takeTags(cells: Cells): string[] | undefined {
  const tags = cells.takeList(["tags"], /[;,]/)?.filter((tag) => !tag.startsWith("* "));
  return tags?.length ? tags : undefined;
}

/**
 * Reads the row of a person, a task or an event by its headings. `plain` has every other column as metadata, and
 * `metadataWithout` gives that less some cells.
 */
export function readKnownColumns(
  plain: EntityDraft,
  values: unknown[],
  roles: Roles,
  metadataWithout: (used: Set<number>) => Metadata,
): EntityDraft {
  if (!roles.headings) return plain;
  const cells = new Cells(values, roles.headings);
  const { isJoined, metadata: known = {}, ...fields } = fieldsOf(plain.type, cells, roles) ?? {};
  if (Object.keys(known).length === 0) return plain;
  const title = fields.title ?? plain.title;
  const draft = { ...plain, ...fields, title, isZoned: plain.isZoned || isJoined || fields.duration !== undefined };

  if (roles.isLiteral) {
    const { type, description, metadata = {}, content } = plain;
    const asWritten = JSON.stringify([type, plain.title, description, metadata, content]);
    const added = definedEntries(known).filter(([key]) => isJoined || !givesField(type, key, metadata));
    const kept = isJoined ? metadataWithout(cells.used) : metadata;
    return { ...draft, type, asWritten, metadata: { ...kept, ...Object.fromEntries(added) } };
  }

  for (const [index, value] of values.entries())
    if (typeof value === "string" && UNSET.test(value)) cells.used.add(index);
  const description = plain.description ?? cells.take("notes");
  const attendees = plain.type === "event" ? takeAttendees(cells, plain.line) : undefined;
  const added = definedEntries({ ...known, tags: takeTags(cells) });
  const metadata = { ...metadataWithout(cells.used), ...Object.fromEntries(added) };
  const honorific = title !== plain.title && !plain.id ? cells.peek(roles.titleColumn) : undefined;
  if (honorific) metadata.Title ??= honorific;
  return { ...draft, description, metadata, attendees, isRecognised: true };
}
