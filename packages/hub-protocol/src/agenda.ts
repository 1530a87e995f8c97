import { z } from "zod";
import { NOT_A_TIME, toUtc } from "./values.ts";

/** The shapes of calendar reads. */

function isZone(name: string): boolean {
  try {
    // Only newer runtimes take an offset such as +01:00 for a zone.
    return /^[a-z][\w/+-]{0,63}$/i.test(name) && Boolean(new Intl.DateTimeFormat("en", { timeZone: name }));
  } catch {
    return false;
  }
}

const timezone = z
  .string()
  .refine(isZone, "must be an IANA time zone, such as Europe/Lisbon")
  .describe("An IANA time zone, such as Europe/Lisbon");

/** A date or a time that is not converted to UTC on parsing, since its zone is only known later. */
export const localTime = z
  .string()
  .refine((value) => toUtc(value) !== undefined, NOT_A_TIME)
  .describe("An ISO 8601 date or time");

export const agendaInput = {
  from: localTime.describe("The first day, or the first moment"),
  to: localTime.describe("The last day, or the moment before which the range ends"),
  timezone: timezone.optional().describe("The IANA zone in which days begin; by default the owner's"),
};

export const agendaEvent = z.object({
  entityId: z.string(),
  title: z.string(),
  start: z.string().describe("In UTC, or a date if `allDay`"),
  end: z.string().describe("Exclusive"),
  allDay: z.boolean(),
  location: z.string().optional(),
});

export const agendaTask = z.object({
  entityId: z.string(),
  title: z.string(),
  dueDate: z.string().describe("A date, or a time in UTC"),
  status: z.string().nullable(),
  priority: z.union([z.string(), z.int().min(0).max(5)]).nullable(),
});

export const agenda = z.object({
  events: z.array(agendaEvent).describe("One for each occurrence, in order of `start`"),
  tasks: z.array(agendaTask).describe("Those due in the range, done or not, the soonest first"),
  timezone: z.string().describe("The zone in which days were taken"),
  truncated: z.boolean().describe("Whether a limit left some out"),
  warnings: z.array(z.string()).describe("What was left out or could not be read, and why"),
});

/** One occurrence of an event. */
export type AgendaEvent = z.infer<typeof agendaEvent>;
/** A task that is due. */
export type AgendaTask = z.infer<typeof agendaTask>;

/** The filters that go by the calendar. */
export const dateFilters = {
  dateRange: z.object({ start: localTime, end: localTime }).optional(),
  timezone: timezone.optional().describe("The zone of the filters' dates and of all-day events; by default UTC"),
};

interface DateFilters {
  dateRange?: { start: string; end: string };
  updatedAfter?: string;
  timezone?: string;
}

/** Without a `timezone`, the filters' times are in UTC. With one, the pod converts them and checks their order. */
export function inUtcByDefault<Schema extends z.ZodType<DateFilters>>(filters: Schema): Schema {
  const utc = (value: string, dayAs?: "end"): string => toUtc(value, dayAs) ?? value;
  return filters
    .overwrite((given) => {
      const { dateRange, updatedAfter, timezone } = given;
      if (timezone !== undefined) return given;
      const range = dateRange && { dateRange: { start: utc(dateRange.start), end: utc(dateRange.end, "end") } };
      return { ...given, ...range, ...(updatedAfter && { updatedAfter: utc(updatedAfter) }) };
    })
    .refine(({ dateRange, timezone }) => timezone !== undefined || !dateRange || dateRange.start <= dateRange.end, {
      path: ["dateRange"],
      message: "start must not be after end",
    });
}
