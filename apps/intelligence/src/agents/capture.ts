import type { Action } from "@datapod/hub-protocol";
import { create, type Finding, idFor, justSay, link, notUnderstood } from "../finding.ts";
import type { Job } from "../job.ts";
import type { Message } from "../skills/message.ts";
import { ASKS_TO_KEEP, type Item, readItems } from "../skills/read-items.ts";
import { fromLocal, hasTime, minuteOf, spoken, spokenSpan, toStored } from "../text/local-time.ts";
import { bullets, capitalize, withoutCourtesy } from "../text/words.ts";
import { describeAppointment, overlaps, readCalendar } from "./calendar.ts";
import { findPeople } from "./people.ts";

const MAX_ITEMS = 25;

/** Turns a message into tasks, events, notes and projects. */
export async function capture(job: Job, message: Message): Promise<Finding> {
  const { items } = await job.thinker.use(readItems, message);
  if (items.length === 0) return justSay("I found nothing to keep in that.", "It names no task, event or note.", 0.5);
  // The rules make a note of whatever they cannot place. That is only right where a note was asked for.
  const isGuess = items.every(({ type }) => type === "note") && !ASKS_TO_KEEP.test(withoutCourtesy(message.message));
  if (isGuess && job.thinker.usesRules) return notUnderstood(job);
  const { actions, lines } = await proposeItems(job, items);
  const text = `For your approval:\n${bullets(lines)}`;
  return { text, actions, confidence: 0.85, reasoning: "The message gives something to keep." };
}

/** The actions that create the items and link them to the people that they name, and a line on each for the owner. */
export async function proposeItems(job: Job, items: Item[]): Promise<{ actions: Action[]; lines: string[] }> {
  const actions: Action[] = [];
  const lines: string[] = [];
  for (const [at, item] of items.slice(0, MAX_ITEMS).entries()) {
    const { type, title, content } = item;
    const id = idFor(job, `item ${at}`);
    const { metadata, when, clashes = [] } = await timingOf(job, item);
    const { people, unclear } = await findPeople(job, item.people);
    actions.push(
      create({ id, type, title, content: content ?? undefined, metadata }),
      ...people.map((person) => link(id, type === "event" ? "attended_by" : "mentions", person.id)),
    );
    const remarks = [
      people.length > 0 && `Linked to ${people.map((person) => person.title).join(", ")}.`,
      ...unclear.map((choice) => `Not linked to ${choice}: I cannot tell who is meant.`),
      clashes.length > 0 && `It clashes with ${clashes.join(", ")}.`,
    ];
    lines.push([`${capitalize(type)} "${title}"${when}.`, ...remarks.filter(Boolean)].join(" "));
  }
  if (items.length > MAX_ITEMS) lines.push(`I take ${MAX_ITEMS} at a time, and left out the rest.`);
  return { actions, lines };
}

async function timingOf(job: Job, item: Item): Promise<{ metadata: object; when: string; clashes?: string[] }> {
  const { type, start, isUrgent } = item;
  const { now } = job;
  if (type === "task") {
    const metadata = {
      status: "todo",
      ...(isUrgent && { priority: "high" }),
      ...(start && { dueDate: toStored(start, now) }),
    };
    return { metadata, when: start ? `, due ${spoken(start)}` : "" };
  }
  if (type !== "event" || !start) return { metadata: {}, when: "" };

  const anHourOn = minuteOf(fromLocal(start, now).plus({ hours: 1 }));
  const end = item.end && item.end > start ? item.end : hasTime(start) ? anHourOn : start;
  const calendar = job.scopes.includes("calendar") ? await readCalendar(job, start.slice(0, 10), end.slice(0, 10)) : [];
  return {
    metadata: { startTime: toStored(start, now), endTime: toStored(end, now) },
    when: `, ${spokenSpan(start, end)}`,
    clashes: calendar
      .filter((event) => overlaps(event, start, end))
      .slice(0, 5)
      .map(describeAppointment),
  };
}
