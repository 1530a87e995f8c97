import { and, eq, gte, type JsonObject, lte, type Params, query, type UserDb } from "@datapod/db";
import { DAY, extentOf, isoTime, scheduleOf, type TimeRange } from "@datapod/formats";

/**
 * An interval index over `entity_fields`. Each event has one row, with the first moment of all its occurrences as the
 * sort key and the last as the value. The row's field names a class of lengths, so the events that overlap a range are,
 * in each class, among those that start at most that length before it: a few index ranges, however many events there are.
 */

const LONGEST_DAYS = [1, 8, 64, 512, 4096, Number.POSITIVE_INFINITY];
/** Birthdays and the like never end, and would be read for every day. Their sort key is their month and day. */
const YEARLY = "span.yearly";
const WITH_OFFSET = /[T ].*(?:Z|[+-]\d\d:\d\d)$/;

export function spanOf(metadata: JsonObject): { field: string; sortKey: string; value: string } | undefined {
  const schedule = scheduleOf(metadata, "UTC");
  if (!schedule) return undefined;
  const { first, last, yearlyOn } = extentOf(schedule);
  // A margin of a day covers a date or local time in any zone, so that no row depends on the owner's zone.
  const isExact =
    !schedule.series && [metadata.startTime, metadata.endTime].every((time) => !time || WITH_OFFSET.test(String(time)));
  const [from, to] = isExact ? [first, last] : [first - DAY, last + DAY];
  if (yearlyOn) return { field: YEARLY, sortKey: yearlyOn, value: isoTime(to) };
  const longest = LONGEST_DAYS.find((days) => to - from <= days * DAY);
  return { field: `span.${longest}`, sortKey: isoTime(from), value: isoTime(to) };
}

export interface Span {
  id: string;
  seq: number;
  /** No occurrence starts before this. */
  starts: string;
}

const selectSpans = query(
  ({ db, t: { entityFields: fields } }, p: Params<{ field: string; least: string; most: string; reaches: string }>) =>
    db
      .select({
        id: fields.entityId,
        seq: fields.seq,
        starts: fields.sortKey,
      })
      .from(fields)
      .where(
        and(
          eq(fields.userId, p.userId),
          eq(fields.field, p.field),
          gte(fields.sortKey, p.least),
          lte(fields.sortKey, p.most),
          gte(fields.value, p.reaches),
        ),
      ),
);

/** The ranges of months and days on which a yearly event of up to a day may start, in any zone, to reach the range. */
function yearlyRanges({ from, to }: TimeRange): [string, string][] {
  const [least = "", most = ""] = [from - 3 * DAY, to + DAY].map((time) => isoTime(time).slice(5, 10));
  if (to - from > 350 * DAY) return [["01-01", "12-31"]];
  return least <= most
    ? [[least, most]]
    : [
        [least, "12-31"],
        ["01-01", most],
      ];
}

/** Every event that has an occurrence in the range, and a few that only come near it. */
export async function spansNear(userDb: UserDb, range: TimeRange): Promise<Span[]> {
  const [reaches, most] = [isoTime(range.from), isoTime(range.to)];
  const found: Span[][] = [];
  for (const days of LONGEST_DAYS) {
    found.push(
      await selectSpans(userDb, { field: `span.${days}`, least: isoTime(range.from - days * DAY), most, reaches }),
    );
  }
  for (const [least, most] of yearlyRanges(range)) {
    const spans = await selectSpans(userDb, { field: YEARLY, least, most, reaches });
    found.push(spans.map((span) => ({ ...span, starts: "" })));
  }
  return found.flat();
}
