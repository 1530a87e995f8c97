import { z } from "zod";
import { dayOf, hasTime, type Moment } from "../text/local-time.ts";
import { findPeriod } from "../text/periods.ts";
import { centralSentences, sentencesOf } from "../text/sentences.ts";
import { capitalize, namesIn, shorten } from "../text/words.ts";
import type { Skill } from "../thinker.ts";
import { GATHERING, type Item, item, URGENT } from "./read-items.ts";

const result = z.object({
  summary: z.string().describe("One sentence"),
  category: z.enum(["request", "invitation", "bill", "newsletter", "information"]),
  priority: z.enum(["low", "medium", "high"]),
  items: z.array(item).describe("The tasks and events that it asks of its reader, if any"),
});

type Triage = z.infer<typeof result>;
/** An item from a calendar has its times as fields. */
type Arrival = Moment & Pick<Item, "title" | "start" | "end"> & { text: string };

const NEWSLETTER = /\b(unsubscribe|newsletter|view in browser)\b/i;
const BILL = /\b(invoice|bill|payment|amount)\b/i;
const OWED = /\b(due|overdue|pay|payable|outstanding)\b/i;
const ASKING =
  /\b(?:please|(?:can|could|would) you(?: please)?|(?:remember|don['’]t forget|you need) to) (?!find |note |do not |don['’]t |like )(.+?)[.!?]?$/i;
const ATTENDING = /\b(please|you) (join|come|attend|make it)\b/i;
const SOON_DAYS = 2;

export const triage: Skill<Arrival, Triage> = {
  name: "triage",
  instructions: "Sort this item from the person's inbox. Its priority is high if it is urgent or due within two days.",
  result,
  byRules(arrival) {
    const { title, text, now } = arrival;
    const sentences = sentencesOf(text);
    if (NEWSLETTER.test(text)) return { summary: title, category: "newsletter", priority: "low", items: [] };

    const { category, items } = demandsOf(arrival, sentences);
    const demand = sentences.find((sentence) => (category === "bill" ? OWED : ASKING).test(sentence));
    const summary = demand ?? (category === "invitation" ? title : (centralSentences(sentences, 1, title)[0] ?? title));
    const soon = dayOf(now.plus({ days: SOON_DAYS }));
    const isPressing =
      URGENT.test(`${title} ${text}`) || items.some(({ start }) => start && start.slice(0, 10) <= soon);
    return { summary, category, priority: isPressing ? "high" : items.length > 0 ? "medium" : "low", items };
  },
};

function demandsOf({ title, text, now, start, end }: Arrival, sentences: string[]): Pick<Triage, "category" | "items"> {
  const whole = `${title}\n${text}`;
  const subject = title.replace(/^((re|fwd?|invitation|reminder): *)+/i, "").trim() || "Inbox item";
  const shared = { content: null, end: null, isUrgent: URGENT.test(whole), people: namesIn(whole) };

  if (start) return { category: "invitation", items: [{ ...shared, type: "event", title: subject, start, end }] };
  if (BILL.test(whole) && OWED.test(whole)) {
    const owed = [title, ...sentences].filter((sentence) => OWED.test(sentence)).join("\n");
    const due = findPeriod(owed.slice(Math.max(0, owed.search(OWED))), now);
    const start = due?.end ?? due?.start ?? null;
    return { category: "bill", items: [{ ...shared, type: "task", title: `Pay: ${subject}`, start }] };
  }

  const items = (sentences.length > 0 ? sentences : [title]).flatMap((sentence): Item[] => {
    const asked = ASKING.exec(sentence)?.[1];
    if (!asked || ATTENDING.test(sentence)) return [];
    const due = findPeriod(asked, now);
    const start = due?.end ?? due?.start ?? null;
    return [{ ...shared, type: "task", title: capitalize(shorten(due?.rest || asked, 120)), start }];
  });
  // A time in a request is its deadline, so only the other sentences can give an event's.
  const statements = [title, ...sentences].filter((sentence) => !ASKING.test(sentence) || ATTENDING.test(sentence));
  const isGathering = statements.some((sentence) => GATHERING.test(sentence) || /\binvit/i.test(sentence));
  const times = (isGathering ? statements : [])
    .flatMap((sentence) => findPeriod(sentence, now) ?? [])
    .filter(({ start }) => hasTime(start) && start >= dayOf(now));
  if (!times[0]) return { category: items.length > 0 ? "request" : "information", items };
  const event: Item = { ...shared, type: "event", title: subject, start: times[0].start, end: times[0].end };
  return { category: "invitation", items: [event, ...items] };
}
