import type { EntitySummary, HubOutput } from "@datapod/hub-protocol";
import type { ParsedHubInput } from "@datapod/hub-protocol/internal";
import { requireScope } from "../access/tokens/access.ts";
import { jsonBytes } from "../base/budgeted.ts";
import { pacer } from "../base/pace.ts";
import { readAgenda } from "../graph/calendar/agenda.ts";
import { expand, MAX_OF_A_SERIES, MAX_TOTAL_OCCURRENCES } from "../graph/calendar/occurrences.ts";
import { type DateRange, timeRangeOf } from "../graph/calendar/range.ts";
import type { EntityRow } from "../graph/entities/entity.ts";
import { seesType } from "../graph/visibility.ts";
import type { Reader } from "./disclosure.ts";
import { summarize } from "./summaries.ts";

/** The occurrences that a series gets however many share the page: enough for a daily event over three months. */
const LEAST_OF_A_SERIES = 100;
/** Each occurrence repeats its title and place, so where those are long a series gets fewer. */
const OCCURRENCES_BYTES = 24 * 1024 * 1024;

/** A token that reads only events, or only tasks, gets that half. */
export async function getAgenda(reader: Reader, input: ParsedHubInput<"getAgenda">): Promise<HubOutput<"getAgenda">> {
  if (!seesType(reader.visibility, "task")) requireScope(reader, "calendar");
  const { agenda, warnedOf } = await readAgenda(reader, reader.visibility, input);
  const shown = [...agenda.events, ...agenda.tasks].map(({ entityId }) => entityId);
  for (const id of [...shown, ...warnedOf]) reader.disclosed.entityIds.add(id);
  return agenda;
}

/** Summaries in which each series has its occurrences in the range, if there is one. */
export async function summarizeInRange(reader: Reader, rows: EntityRow[], range?: DateRange): Promise<EntitySummary[]> {
  const summaries = await summarize(reader, rows);
  if (!range) return summaries;
  const repeats = ({ type, metadata }: EntityRow): boolean => type === "event" && Boolean(metadata.recurrence);
  const series = rows.filter(repeats).length;
  const share = Math.floor(MAX_TOTAL_OCCURRENCES / series);
  const most = Math.min(MAX_OF_A_SERIES, Math.max(LEAST_OF_A_SERIES, share));
  const pace = pacer();
  for (const [at, row] of rows.entries()) {
    if (!repeats(row)) continue;
    const { found, isSeries, isCut, warning } = expand(row, timeRangeOf(range), most);
    const fitting = found.slice(0, Math.ceil(OCCURRENCES_BYTES / series / jsonBytes(found[0]?.event ?? null)));
    const occurrences = isSeries && {
      occurrences: fitting.map(({ event }) => event),
      truncated: isCut || fitting.length < found.length,
    };
    Object.assign(summaries[at] ?? {}, occurrences, warning && { warning });
    await pace();
  }
  return summaries;
}
