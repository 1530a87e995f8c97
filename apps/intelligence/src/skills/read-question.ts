import { z } from "zod";
import { dayOf, localTime } from "../text/local-time.ts";
import { findPeriod } from "../text/periods.ts";
import { keywordsOf, withoutCourtesy } from "../text/words.ts";
import type { Skill } from "../thinker.ts";
import type { Message } from "./message.ts";

const result = z.object({
  about: z
    .enum(["calendar", "tasks", "summary", "anything"])
    .describe("`calendar` and `tasks` ask for a list of them, `summary` for a summary of one record"),
  start: localTime.nullable().describe("The first day that it asks about"),
  end: localTime.nullable().describe("The last day"),
  keywords: z.array(z.string()).describe("Single words to search for. None for small talk"),
});

export type Question = z.infer<typeof result>;

const TASKS = /\b(tasks?|to-?dos?|due|overdue|(need|have|left) to do|should i do)\b/i;
const CALENDAR = /\b(calendar|agenda|schedule|events|meetings|appointments|free|busy|plans|coming up|happening)\b/i;
const FILLER = /\b(list|open|left|need|next|doing|going|have|notes?)\b/gi;

export const readQuestion: Skill<Message, Question> = {
  name: "question",
  instructions: "Say what must be looked up in the person's calendar, tasks or other records to answer the message.",
  result,
  byRules({ message, now }) {
    const period = findPeriod(withoutCourtesy(message), now);
    const rest = (period?.rest ?? withoutCourtesy(message)).replace(FILLER, " ");
    const others = keywordsOf(rest.replace(TASKS, " ").replace(CALENDAR, " "));
    const days = { start: period?.start ?? null, end: period?.end ?? period?.start ?? null };
    if (/^summari[sz]e\b/i.test(rest)) return { about: "summary", ...days, keywords: keywordsOf(rest) };
    if (/\boverdue\b/i.test(rest)) days.end = dayOf(now.minus({ days: 1 }));
    if (TASKS.test(message)) return { about: "tasks", ...days, keywords: others };
    const isAgenda = others.length === 0 ? period || CALENDAR.test(rest) : period && CALENDAR.test(rest);
    return { about: isAgenda ? "calendar" : "anything", ...days, keywords: isAgenda ? [] : keywordsOf(rest) };
  },
};
