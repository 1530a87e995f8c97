import type { AgendaEvent } from "@datapod/hub-protocol";
import { agendaEvent, agendaInput, agendaTask } from "@datapod/hub-protocol/internal";
import { badCursor } from "@datapod/pod/service";
import { z } from "zod";
import { clipText, FRAME_BYTES, fitItems, RESULT_BYTES, RESULT_SIZE, sizeOf } from "../fit.ts";
import { pageInput, pageOutput } from "../paging.ts";
import { TITLE_BYTES } from "./records.ts";
import { defineTool } from "./tool.ts";

const WARNING_BYTES = 2000;
const WEEK_MS = 7 * 86_400_000;

const shownEvent = agendaEvent.extend({
  local: z.string().optional().describe("Its start on the clocks of `timezone`"),
});

/** A model is more often right when it need not convert between zones. */
function withLocalStart(timeZone: string): (event: AgendaEvent) => z.infer<typeof shownEvent> {
  const clocks = new Intl.DateTimeFormat("en-GB", {
    timeZone,
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
  });
  return (event) => (event.allDay ? event : { ...event, local: clocks.format(new Date(event.start)) });
}

export const getAgenda = defineTool({
  name: "get_agenda",
  title: "Get the agenda",
  description: `Gives the events that take place and the tasks that are due in a range: today, this week, a trip. A \
repeating event comes once for each occurrence. Two dates are those days, in the owner's time zone, and all between. \
With neither, it gives seven days from today. The result has today's date and the zone.`,
  needs: ["agenda"],
  input: z.strictObject({
    ...agendaInput,
    from: agendaInput.from.optional().describe("The first day, such as 2031-04-07, or the first moment"),
    to: agendaInput.to.optional().describe("The last day, or the moment before which the range ends"),
    cursor: pageInput.cursor,
  }),
  output: z.object({
    events: z.array(shownEvent),
    tasks: z.array(agendaTask),
    timezone: z.string(),
    today: z.string().optional().describe("In the owner's zone"),
    warnings: z.array(z.string()).optional(),
    ...pageOutput,
  }),
  async run(hub, { from, to, timezone, cursor }) {
    if (cursor && !/^\d{1,6}$/.test(cursor)) throw badCursor();
    const { today } = await hub.grant();
    const first = from ?? today;
    const last = to ?? new Date(Date.parse(first.slice(0, 10)) + WEEK_MS - 1).toISOString().slice(0, 10);
    const agenda = await hub.call("getAgenda", { from: first, to: last, timezone });
    const warnings = fitItems(agenda.warnings, WARNING_BYTES);
    const skip = Number(cursor ?? 0);
    // Tasks come first, so that a full calendar does not hide them.
    const rest = [...agenda.tasks, ...agenda.events].slice(skip);
    const show = withLocalStart(agenda.timezone);
    const briefly = rest
      .slice(0, 300)
      .map((item) => ({ ...("start" in item ? show(item) : item), title: clipText(item.title, TITLE_BYTES) }));
    const items = fitItems(briefly, RESULT_BYTES - FRAME_BYTES - sizeOf(warnings));
    const more = items.length < rest.length && {
      nextCursor: String(skip + items.length),
      note: `Cut to fit ${RESULT_SIZE}. For more, call again with nextCursor as cursor, or ask for a shorter range.`,
    };
    return {
      events: items.filter((item) => "start" in item),
      tasks: items.filter((item) => "dueDate" in item),
      timezone: agenda.timezone,
      today,
      truncated: agenda.truncated || Boolean(more),
      ...(warnings.length > 0 && { warnings }),
      ...more,
    };
  },
});
