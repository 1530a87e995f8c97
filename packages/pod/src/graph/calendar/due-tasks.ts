import { and, asc, eq, gte, lte, type Params, query, type UserDb } from "@datapod/db";
import { DAY, isoTime, type TimeRange } from "@datapod/formats";
import type { AgendaTask } from "@datapod/hub-protocol";
import { toUtc } from "@datapod/hub-protocol/internal";
import { sortKeyOf } from "../entities/fields.ts";
import { ofTypes, type Visibility } from "../visibility.ts";
import { entitiesAmong } from "./in-range.ts";
import { isDate, momentIn } from "./range.ts";

const DUE = "metadata.dueDate";

const selectDue = query(
  ({ db, t: { entityFields: fields } }, p: Params<{ field: string; least: string; most: string }>) =>
    db
      .select({ id: fields.entityId })
      .from(fields)
      .where(
        and(
          eq(fields.userId, p.userId),
          eq(fields.field, p.field),
          gte(fields.sortKey, p.least),
          lte(fields.sortKey, p.most),
        ),
      )
      .orderBy(asc(fields.sortKey)),
);

/** Up to `count` visible tasks, done or not, soonest first. One that is due on a date is due all that day in the zone. */
export async function tasksDueIn(
  userDb: UserDb,
  visibility: Visibility,
  range: TimeRange,
  count: number,
): Promise<AgendaTask[]> {
  // A date is indexed as its midnight in UTC.
  const [least = "", most = ""] = [range.from - 2 * DAY, range.to + DAY].map((time) => sortKeyOf(DUE, isoTime(time)));
  const near = await selectDue(userDb, { field: DUE, least, most });
  const [from, to] = [isoTime(range.from), isoTime(range.to)];
  const found: { last: string; task: AgendaTask }[] = [];
  for await (const { id, title, metadata } of entitiesAmong(userDb, ofTypes(visibility, ["task"]), near)) {
    const written = String(metadata.dueDate);
    const dueDate = isDate(written) ? written : (toUtc(written) ?? written);
    const [first, last] = [momentIn(range.zone, dueDate, "first"), momentIn(range.zone, dueDate, "last")];
    if (first >= to || last < from) continue;
    const { status = null, priority = null } = metadata as Partial<AgendaTask>;
    if (found.push({ last, task: { entityId: id, title, dueDate, status, priority } }) === count) break;
  }
  return found.sort((a, b) => Date.parse(a.last) - Date.parse(b.last)).map(({ task }) => task);
}
