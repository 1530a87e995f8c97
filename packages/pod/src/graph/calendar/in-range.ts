import type { UserDb } from "@datapod/db";
import { toUtc } from "@datapod/hub-protocol/internal";
import { pacer } from "../../base/pace.ts";
import type { EntityRow } from "../entities/entity.ts";
import { scanEntities } from "../entities/find.ts";
import type { Visibility } from "../visibility.ts";
import { expand } from "./occurrences.ts";
import { type DateRange, timeRangeOf } from "./range.ts";
import { spansNear } from "./spans.ts";

/** The visible entities among these, in their order, read as they are needed. */
export async function* entitiesAmong(
  userDb: UserDb,
  visibility: Visibility,
  items: { id: string }[],
): AsyncGenerator<EntityRow> {
  const pace = pacer();
  for await (const entity of scanEntities(
    userDb,
    visibility,
    items.map(({ id }) => id),
  )) {
    yield entity;
    await pace();
  }
}

function isInRange(event: EntityRow, range: DateRange): boolean {
  const { found, isSeries, isCut } = expand(event, timeRangeOf(range), 1);
  // A series that could not be followed to the end may have an occurrence there, and its warning says so.
  if (isSeries || range.timezone) return found.length > 0 || isCut;
  const { startTime, endTime } = event.metadata;
  return (toUtc(startTime ?? endTime) ?? "9") <= range.end && (toUtc(endTime ?? startTime, "end") ?? "") >= range.start;
}

/** The visible events that overlap the range, a series by its occurrences, in the order of `seq`. */
export async function* eventsInRange(
  userDb: UserDb,
  visibility: Visibility,
  range: DateRange,
  { afterSeq = 0, updatedAfter = "", offset = 0 }: { afterSeq?: number; updatedAfter?: string; offset?: number },
): AsyncGenerator<EntityRow> {
  const spans = (await spansNear(userDb, timeRangeOf(range)))
    .filter(({ seq }) => seq > afterSeq)
    .sort((a, b) => a.seq - b.seq);
  let passed = 0;
  for await (const event of entitiesAmong(userDb, visibility, spans)) {
    if (event.updatedAt > updatedAfter && isInRange(event, range) && ++passed > offset) yield event;
  }
}
