import type { DateTime } from "luxon";
import { z } from "zod";
import { daysBetween, localTime } from "../text/local-time.ts";
import { findPeriod } from "../text/periods.ts";
import { capitalize, withoutCourtesy } from "../text/words.ts";
import type { Skill } from "../thinker.ts";
import type { Message } from "./message.ts";

const result = z.object({
  action: z.enum(["plan_trip", "complete_task", "move_task", "other"]),
  subject: z.string().describe("The destination, or the words that name the task. Empty if the message has none"),
  start: localTime.nullable().describe("The first day on which the trip may start, or the task's new due date"),
  end: localTime.nullable().describe("The last day on which the trip may end: for a month, its last day"),
  days: z.int().min(1).max(365).nullable().describe("The trip's length, if the message gives it or its exact dates"),
});

export type Command = z.infer<typeof result>;

const JOURNEY = "trip|holiday|vacation|visit|getaway|travel|weekend";
const PATTERNS: [Command["action"], RegExp][] = [
  [
    "plan_trip",
    new RegExp(`^(?:plan|organi[sz]e|arrange) (?=.*\\b(?:${JOURNEY}|(?:days|nights|weeks?) in)\\b)(.*)`, "i"),
  ],
  ["plan_trip", /^i(?: want|['’]d like| would like) to (?:go|travel|fly) (to .*)/i],
  ["complete_task", /^(?:mark|set) (.*?) (?:as |to )?(?:done|completed?|finished)\W*$/i],
  ["complete_task", /^(?:complete|tick off|check off|done:|i(?:['’]ve| have)? (?:finished|completed|done)) (.*)/i],
  ["move_task", /^(?:move|postpone|reschedule|push|delay) (.*)/i],
  ["other", /^(?:plan|delete|remove|erase|rename|undo) (.*)/i],
];

const NUMBERS = ["a", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
const LENGTH = new RegExp(`(?:for )?(?<!in )\\b(\\d{1,2}|one|${NUMBERS.join("|")})[- ](day|night|week)s?\\b`, "i");
const PLACE =
  /\b(?:to|in|visit(?! to)) (?!visit )(.+?)(?= (?:for|in|on|from|with|during|around|sometime|and)\b|[,!?]|\.?$)/i;
const PLACE_FIRST = new RegExp(`^(?:(?:my|our|an?|the) )*(?!(?:my|our|an?|the) )(.+?) (?:${JOURNEY})\\b`, "i");
/** A trip "in May" that is asked for late in May is next year's. */
const DAYS_TO_PLAN_IN = 14;

export function commandNamedIn(text: string): { action: Command["action"]; words: string } | undefined {
  for (const [action, pattern] of PATTERNS) {
    const words = pattern.exec(text.slice(0, 1000).replace(/\s+/g, " "))?.[1];
    if (words !== undefined) return { action, words };
  }
  return undefined;
}

export const readCommand: Skill<Message, Command> = {
  name: "command",
  instructions: "Say what the message asks to have done. Dates are never in the past. Leave out what it does not say.",
  result,
  byRules({ message, now }) {
    const { action = "other", words = "" } = commandNamedIn(withoutCourtesy(message)) ?? {};
    if (action === "plan_trip") return tripOf(words, now);
    const period = action === "move_task" ? findPeriod(words, now) : undefined;
    return { action, subject: period?.rest ?? words, start: period?.start ?? null, end: null, days: null };
  },
};

function tripOf(words: string, now: DateTime): Command {
  const withoutLength = words.replace(LENGTH, "").replace(/ +/g, " ");
  const period = findPeriod(withoutLength, now, DAYS_TO_PLAN_IN);
  const rest = (period?.rest ?? withoutLength).trim();
  const place = PLACE.exec(rest)?.[1] ?? PLACE_FIRST.exec(rest)?.[1] ?? "";
  const subject = place === place.toLowerCase() ? place.split(" ").map(capitalize).join(" ") : place;
  const { start = null, end = null } = period ?? {};
  const span = start && end ? daysBetween(start.slice(0, 10), end.slice(0, 10)) + 1 : 0;
  const hasExactDates = /\d/.test(withoutLength.replace(/\d{4}(?!-)/g, "")) || span === 2;
  const days = lengthIn(words) ?? ((hasExactDates && span) || (/\bweekend\b/i.test(words) ? 2 : null));
  return { action: "plan_trip", subject, start, end, days };
}

function lengthIn(words: string): number | undefined {
  const [, amount = "", unit] = LENGTH.exec(words.toLowerCase()) ?? [];
  if (!unit) return undefined;
  const count = Number(amount) || NUMBERS.indexOf(amount) + 1 || 1;
  return unit === "week" ? count * 7 : count + Number(unit === "night");
}
