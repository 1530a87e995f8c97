import { foldName, readStatus } from "../fit/vocabulary.ts";
import { readTick } from "./cells.ts";
import { dateRangeIn, isDate } from "./dated-row.ts";
import { type Heading, type Headings, hasAny } from "./headings.ts";

const PERSONAL_NAME = /^\p{Lu}[\p{L}.'’-]*,?(?: [\p{L}.'’-]+){0,3} \p{Lu}[\p{L}.'’-]*$/u;

/** How many rows are looked at to tell what a column holds. */
export const SAMPLED_ROWS = 200;

/** Whether more than half of a column's filled cells pass a test. */
export function mostly(rows: string[][], column: number | undefined, test: (cell: string) => unknown): boolean {
  const cells = rows.slice(0, SAMPLED_ROWS).flatMap((cells) => cells[column ?? -1]?.trim() || []);
  return cells.filter((cell) => test(cell)).length > cells.length / 2;
}

/** The type of a table's rows, where its headings and their first values leave no doubt. */
export function recogniseType(names: readonly string[], headings: Headings, rows: string[][]): string | undefined {
  const { at, emails, phones } = headings;
  const folded = names.map(foldName);
  const has = (...wanted: Heading[]): boolean => hasAny(headings, ...wanted);
  const holds = (heading: Heading, test: (cell: string) => unknown): boolean => mostly(rows, at[heading], test);
  const hasContactDetails = emails.length + phones.length > 0;
  const isDated = (["startDate", "startTime", "date"] as const).some((heading) => holds(heading, isDate));
  const isTask =
    has("dueDate") ||
    holds("status", readStatus) ||
    holds("done", (cell) => readTick(cell) !== undefined) ||
    (has("status") && has("priority"));

  if (has("task")) return isDated && has("startTime") && !isTask ? "event" : "task";
  if (has("event") && isDated) return "event";
  if (has("firstName") && has("lastName")) return "person";
  if (has("fullName", "firstName", "lastName")) {
    if (hasContactDetails || has("birthday") || folded.includes("jobtitle")) return "person";
    const hasPost = has("organization", "jobTitle") || folded.includes("title");
    if (hasPost && !isTask && holds("fullName", (cell) => PERSONAL_NAME.test(cell))) return "person";
    if (has("fullName") && has("firstName", "lastName")) return "person";
  }
  if (isTask) return "task";
  const isTimed = has("startTime", "time", "allDay", "endDate", "endTime") || (headings.duration && has("startDate"));
  if (holds("date", dateRangeIn)) return "event";
  if (isDated && (isTimed || has("location") || folded.includes("subject"))) {
    // A mailbox has subjects and dates too, but its `From` and `To` are no times.
    const isMail = folded.includes("from") && !holds("startDate", (cell) => /^\d/.test(cell) || isDate(cell));
    return isMail ? undefined : "event";
  }
  const isTitled = folded.includes("title") || folded.includes("subject");
  return hasContactDetails && !isTitled && has("organization") ? "organization" : undefined;
}
