import { ByteBudget, type UserDb } from "@datapod/db";
import { isoTime, type TimeRange } from "@datapod/formats";
import type { HubOutput } from "@datapod/hub-protocol";
import { agendaInput, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { takeFitting } from "../../base/budgeted.ts";
import { ownerZone } from "../preferences/preferences.ts";
import { idsInView } from "../views/among.ts";
import { EVERYTHING, seesType, type Visibility } from "../visibility.ts";
import { tasksDueIn } from "./due-tasks.ts";
import { entitiesAmong } from "./in-range.ts";
import { type Expansion, expand, MAX_TOTAL_OCCURRENCES } from "./occurrences.ts";
import { agendaRange } from "./range.ts";
import { spansNear } from "./spans.ts";

export const listAgendaInput = z.object({
  ...agendaInput,
  viewId: name.optional().describe("Only what this saved view's filter lets through"),
});

type Agenda = HubOutput<"getAgenda">;
/** An agenda, and the ids of the events that its warnings name. */
type Reading = { agenda: Agenda; warnedOf: string[] };

const MAX_WARNINGS = 20;

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function inOrder(found: Expansion["found"]): Expansion["found"] {
  return found.sort(
    (a, b) =>
      a.begins - b.begins ||
      Number(b.event.allDay) - Number(a.event.allDay) ||
      compare(a.event.end, b.event.end) ||
      compare(a.event.entityId, b.event.entityId),
  );
}

/** One more than the limit, if there are that many. Once there are, it looks no further than the last of them. */
async function occurrencesOf(userDb: UserDb, visibility: Visibility, whole: TimeRange) {
  const spans = seesType(visibility, "event") ? await spansNear(userDb, whole) : [];
  const starts = new Map(spans.map((span) => [span.id, span.starts]));
  const range = { ...whole };
  const warnings = new Map<string, string>();
  let [found, isCut]: [Expansion["found"], boolean] = [[], false];
  for await (const event of entitiesAmong(
    userDb,
    visibility,
    spans.sort((a, b) => compare(a.starts, b.starts)),
  )) {
    if ((starts.get(event.id) ?? "") > isoTime(range.to)) break;
    if (event.metadata.status === "cancelled") continue;
    const expansion = expand(event, range);
    isCut ||= expansion.isCut;
    if (expansion.warning && warnings.size < MAX_WARNINGS) warnings.set(event.id, expansion.warning);
    if (found.push(...expansion.found) < 2 * MAX_TOTAL_OCCURRENCES) continue;
    found = inOrder(found).slice(0, MAX_TOTAL_OCCURRENCES + 1);
    range.to = Math.max(range.from, found.at(-1)?.begins ?? range.to) + 1;
  }
  return { events: inOrder(found).map(({ event }) => event), isCut, warnings };
}

/** What takes place and what is due in a range, of all that is visible. */
export async function readAgenda(
  userDb: UserDb,
  visibility: Visibility,
  input: Omit<z.infer<typeof listAgendaInput>, "viewId">,
): Promise<Reading> {
  const timezone = input.timezone ?? (await ownerZone(userDb));
  const range = agendaRange(input.from, input.to, timezone);
  const isEmpty = range.from === range.to;
  const seen: Visibility = isEmpty ? { ...visibility, types: [] } : visibility;
  const { events, isCut, warnings } = await occurrencesOf(userDb, seen, range);
  const tasks = seesType(seen, "task") ? await tasksDueIn(userDb, seen, range, MAX_TOTAL_OCCURRENCES + 1) : [];
  const first = <Item>(items: Item[]) => takeFitting(items, { limit: MAX_TOTAL_OCCURRENCES, budget: new ByteBudget() });
  const fitting = { events: await first(events), tasks: await first(tasks) };
  const overflows = Object.entries(fitting)
    .filter(([, { hasMore }]) => hasMore)
    .map(
      ([what, { rows }]) =>
        `The range has too many ${what}: the limit is the first ${rows.length.toLocaleString("en")}. Ask for a shorter range.`,
    );
  const agenda = {
    events: fitting.events.rows,
    tasks: fitting.tasks.rows,
    timezone,
    truncated: isCut || overflows.length > 0,
    warnings: [...overflows, ...warnings.values()],
  };
  return { agenda, warnedOf: [...warnings.keys()] };
}

export async function listAgenda(
  userDb: UserDb,
  { viewId, ...input }: z.infer<typeof listAgendaInput>,
): Promise<Agenda> {
  const { agenda } = await readAgenda(userDb, EVERYTHING, input);
  if (viewId === undefined) return agenda;
  const ids = [...agenda.events, ...agenda.tasks].map(({ entityId }) => entityId);
  const shown = await idsInView(userDb, viewId, [...new Set(ids)], agenda.timezone);
  const isShown = ({ entityId }: { entityId: string }): boolean => shown.has(entityId);
  return { ...agenda, events: agenda.events.filter(isShown), tasks: agenda.tasks.filter(isShown) };
}
