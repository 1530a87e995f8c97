import type { EntitySummary } from "@datapod/hub-protocol";
import { create, type Finding, idFor, justSay, lacking, link } from "../finding.ts";
import { type Job, WEEKDAYS } from "../job.ts";
import type { Command } from "../skills/read-command.ts";
import { addDays, dayOf, spoken, spokenSpan } from "../text/local-time.ts";
import { bullets, capitalize, firstBullets, shorten, wordsOf } from "../text/words.ts";
import { type Appointment, describeAppointment, readCalendar, touches } from "./calendar.ts";
import { findFreeDay, findFreeStretch, type Stretch } from "./free-days.ts";

const USUAL_DAYS = 5;
const SATURDAY = 6;
const MAX_EVENTS_SHOWN = 8;
/** With no date given, a trip is sought between these many days from now. */
const OPEN_WINDOW = { from: 14, to: 104 };
const FURTHEST_DAYS = 3 * 366;

/** Proposes a project, its tasks and a calendar event, all on days that the calendar leaves free. */
export async function planTrip(job: Job, asked: Command): Promise<Finding> {
  const place = shorten(asked.subject, 100);
  if (!place) return justSay('Where to? Ask again with the place, as in "Plan a trip to Oslo".', "It names no place.");
  if (!job.scopes.includes("calendar")) return lacking("calendar");
  const { travel } = job.preferences;
  const today = dayOf(job.now);
  const days = asked.days ?? travel?.days ?? USUAL_DAYS;
  const within = windowOf(asked, today, days);
  if (within.last < within.first || within.last > addDays(today, FURTHEST_DAYS)) {
    return justSay(
      "I plan trips from tomorrow to three years ahead. Ask again with such a date.",
      "It is out of range.",
    );
  }

  const calendar = await readCalendar(job, today, within.last);
  const inTheWay = calendar.filter((event) => touches(event, within.first, within.last));
  const weekday = days === 2 ? SATURDAY : travel?.leaveOn && WEEKDAYS.indexOf(travel.leaveOn) + 1;
  const trip = findFreeStretch(inTheWay, within, days, weekday);
  const sought = `${days} free ${days === 1 ? "day" : "days"} in a row from ${spokenSpan(within.first, within.last)}`;
  if (!trip) {
    const text = `There are no ${sought}, so I propose nothing.${listOf("\n\nIn the way:", inTheWay)}`;
    return justSay(`${text}\n\nAsk again with fewer days or other dates.`, `The calendar has no ${sought}.`);
  }

  const source = asked.days ? "you asked for" : travel?.days ? "in your preferences" : "that I take when none is given";
  const startsOn = capitalize(WEEKDAYS[(new Date(trip.first).getUTCDay() + 6) % 7] ?? "");
  const reasoning =
    `I looked for ${sought}, the length ${source}, and took the first that start on a ${startsOn}. ` +
    `Calendar events in that time: ${inTheWay.length}. The tasks are due on free days too.`;
  const { actions, text } = await draft(job, place, trip, calendar);
  return { actions, reasoning, confidence: asked.start ? 0.85 : 0.6, text: text + listOf("\n\nIt avoids:", inTheWay) };
}

function windowOf({ start, end }: Command, today: string, days: number): Stretch {
  if (!start) return { first: addDays(today, OPEN_WINDOW.from), last: addDays(today, OPEN_WINDOW.to + days) };
  const first = start.slice(0, 10);
  return { first: first > today ? first : addDays(today, 1), last: end?.slice(0, 10) ?? addDays(first, days - 1) };
}

async function draft(
  job: Job,
  place: string,
  { first, last }: Stretch,
  calendar: Appointment[],
): Promise<Pick<Finding, "actions" | "text">> {
  const { from, stay = "a place to stay" } = job.preferences.travel ?? {};
  const before = { first: dayOf(job.now), last: addDays(first, -1) };
  const tasks = [
    { role: "travel", title: `Book travel ${from ? `from ${from} ` : ""}to ${place}`, daysAhead: 42 },
    ...(last > first ? [{ role: "stay", title: `Book ${stay} in ${place}`, daysAhead: 35 }] : []),
    { role: "sights", title: `Choose what to do in ${place}`, daysAhead: 14 },
    { role: "pack", title: `Pack for ${place}`, daysAhead: 1 },
  ].map((task) => ({ ...task, dueDate: findFreeDay(calendar, before, addDays(first, -task.daysAhead)) }));

  const title = `Trip to ${place}`;
  const parentId = idFor(job, "project");
  const known = await knownAbout(job, place);
  const days = { startTime: first, endTime: last, location: place };
  const actions = [
    create({ id: parentId, type: "project", title, metadata: { destination: place, startDate: first, endDate: last } }),
    create({ id: idFor(job, "event"), type: "event", title, parentId, metadata: days }),
    ...tasks.map(({ role, title, dueDate }) =>
      create({ id: idFor(job, role), type: "task", title, parentId, metadata: { status: "todo", dueDate } }),
    ),
    ...(last > first ? [link(idFor(job, "stay"), "depends_on", idFor(job, "travel"))] : []),
    ...known.map(({ id }) => link(parentId, "relates_to", id)),
  ];
  const lines = [
    ...tasks.map(({ title, dueDate }) => (dueDate ? `${title}, by ${spoken(dueDate)}` : title)),
    ...known.map(({ type, title }) => `A link to the ${type} "${title}"`),
  ];
  return { actions, text: `For your approval: a trip to ${place}, ${spokenSpan(first, last)}.\n${bullets(lines)}` };
}

/** Notes and people that mention the place. */
async function knownAbout({ hub }: Job, place: string): Promise<EntitySummary[]> {
  const hits = await hub.search({ query: `"${wordsOf(place).join(" ")}"`, limit: 20 });
  return hits.filter(({ type }) => type === "note" || type === "person").slice(0, 3);
}

function listOf(heading: string, events: Appointment[]): string {
  return events.length > 0 ? `${heading}\n${firstBullets(events.map(describeAppointment), MAX_EVENTS_SHOWN)}` : "";
}
