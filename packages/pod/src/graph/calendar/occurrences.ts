import { occurrencesIn, scheduleOf, type TimeRange } from "@datapod/formats";
import type { AgendaEvent } from "@datapod/hub-protocol";
import { clip } from "../../base/clip.ts";
import type { EntityRow } from "../entities/entity.ts";

export const MAX_OF_A_SERIES = 1000;
/** In one answer, of all events together. */
export const MAX_TOTAL_OCCURRENCES = 10_000;
/** Each occurrence repeats these, and metadata has no limit for one field. */
const TITLE_LENGTH = 2000;
const LOCATION_LENGTH = 300;

export interface Expansion {
  /** In order, each with the instant at which it starts. */
  found: { begins: number; event: AgendaEvent }[];
  isSeries: boolean;
  isCut: boolean;
  /** Why `found` may not be all that the owner means. */
  warning?: string;
}

/** The first occurrences of an event in a range. */
export function expand(entity: EntityRow, range: TimeRange, most = MAX_OF_A_SERIES): Expansion {
  const { id: entityId, metadata } = entity;
  const schedule = scheduleOf(metadata, range.zone);
  if (!schedule) return { found: [], isSeries: false, isCut: false };
  const { occurrences, isCut } = occurrencesIn(schedule, range, most);
  const found = occurrences.map(
    ({ begins, start, end, allDay, title = entity.title, location = metadata.location }) => {
      const place = typeof location === "string" && location !== "" && { location: clip(location, LOCATION_LENGTH) };
      return { begins, event: { entityId, title: clip(title, TITLE_LENGTH), start, end, allDay, ...place } };
    },
  );
  const expansion = { found, isSeries: schedule.series !== undefined, isCut };
  const named = `The event ${JSON.stringify(clip(entity.title, 80))} (${entityId})`;
  if (schedule.fault && found.length > 0) {
    return { ...expansion, warning: `${named} is shown once, since its recurrence cannot be read. ${schedule.fault}` };
  }
  if (!isCut) return expansion;
  const warning =
    found.length === most
      ? `${named} repeats too often: the limit is its first ${most.toLocaleString("en")} occurrences. Ask for a shorter range.`
      : `${named} has a rule that takes too many steps to follow, so occurrences may be missing. Give it a simpler rule.`;
  return { ...expansion, warning };
}
