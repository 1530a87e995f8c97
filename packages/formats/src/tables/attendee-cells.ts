import { attendeeOf } from "../calendar/attendees.ts";
import type { EntityRecord } from "../records.ts";
import type { Cells } from "./cells.ts";

const ADDRESS = /[^\s@<>()[\],;:"'][^\s@<>()[\],;:"]{0,199}@[^\s@<>()[\],;:"']{1,255}/g;
const LONGEST_ENTRY = 500;

function nameIn(text: string): string | undefined {
  const name = text.replace(/mailto:/i, "").replace(/^[\s,"'<([]+|[\s,"'<([]+$/g, "");
  return /\p{L}/u.test(name) ? name : undefined;
}

/** `Reis, Marta <marta@example.org>` is one entry. A comma ends one only after an address. */
function entriesIn(cell: string): string[] {
  return cell.split(/[;\n]|,(?<=@[^\s,]{1,255},)/).flatMap((entry) => entry.trim() || []);
}

function personIn(entry: string, line: number, takesNames: boolean): EntityRecord[] | undefined {
  if (entry.length > LONGEST_ENTRY) return undefined;
  const emails = [...new Set(entry.match(ADDRESS)?.map((email) => email.toLowerCase()))];
  if (emails.length > 1) return emails.flatMap((email) => attendeeOf(line, email));
  const name = nameIn(entry.split(ADDRESS, 1)[0] ?? "");
  return emails[0] || (name && takesNames) ? attendeeOf(line, emails[0], name) : undefined;
}

/**
 * The people in an event's attendee columns. Outlook's columns hold only people, so a bare name counts. Any other
 * column may say "the whole team", so there only addresses count, and a cell that has more is also kept as metadata.
 */
export function takeAttendees(cells: Cells, line: number): EntityRecord[] {
  const people = cells.headings.attendees.flatMap(({ column, takesNames }) => {
    const entries = entriesIn(cells.peek(column) ?? "").map((entry) => personIn(entry, line, takesNames));
    if (!entries.includes(undefined)) cells.take(column);
    return entries.flatMap((entry) => entry ?? []);
  });
  return [...new Map(people.map((person) => [person.id, person])).values()];
}
