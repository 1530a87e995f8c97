import { ABILITIES, type Finding, justSay, lacking } from "../finding.ts";
import type { Job } from "../job.ts";
import { answer } from "../skills/answer.ts";
import type { Message } from "../skills/message.ts";
import { type Question, readQuestion } from "../skills/read-question.ts";
import { summarize } from "../skills/summarize.ts";
import { addDays, dayOf, spokenSpan } from "../text/local-time.ts";
import { bullets, countShared, firstBullets, keywordsOf } from "../text/words.ts";
import { describeAppointment, readCalendar } from "./calendar.ts";
import { citationOf, findSources, wholeTextOf } from "./sources.ts";
import { describeTask, readOpenTasks } from "./tasks.ts";

const MAX_LINES = 30;
const MAX_KEYWORDS = 6;

/** Answers a question from the pod's data, and proposes nothing. */
export async function query(job: Job, message: Message): Promise<Finding> {
  const question = await job.thinker.use(readQuestion, message);
  if (question.about === "calendar") return listEvents(job, question);
  const keywords = keywordsOf(question.keywords.join(" "))
    .filter(({ length }) => length < 100)
    .slice(0, MAX_KEYWORDS);
  if (question.about === "tasks") return listTasks(job, question, keywords);
  if (keywords.length === 0) return justSay(ABILITIES, "The message has nothing to look up.");
  if (!job.scopes.some((scope) => ["notes", "tasks", "projects", "calendar"].includes(scope)))
    return lacking("entities");

  const sources = await findSources(job, question.keywords.join(" "), keywords);
  const searched = `I searched for: ${keywords.join(", ")}.`;
  const [best] = sources;
  if (!best) return justSay("I found nothing on that in what I may read.", searched);
  if (question.about === "summary") {
    const text = await wholeTextOf(job, best);
    const { summary, keyPoints } = await job.thinker.use(summarize, { title: best.label, text });
    return justSay(`${best.label}: ${summary}\n${bullets(keyPoints)}\n\n${citationOf(job, [best])}`, searched, 0.7);
  }
  const quoted = sources.map(({ label, text, related }) => ({ label, text, related }));
  const written = await job.thinker.use(answer, { ...message, keywords, sources: quoted });
  return justSay(`${written.answer}\n\n${citationOf(job, sources)}`, searched, 0.7);
}

async function listEvents(job: Job, { start, end }: Question): Promise<Finding> {
  if (!job.scopes.includes("calendar")) return lacking("calendar");
  const first = start?.slice(0, 10) ?? dayOf(job.now);
  const last = end && end >= first ? end.slice(0, 10) : addDays(first, start ? 0 : 7);
  const events = (await readCalendar(job, first, last)).map(describeAppointment);
  return justSay(
    listing(`Your calendar for ${spokenSpan(first, last)}`, events),
    "I read the calendar for those days.",
  );
}

async function listTasks(job: Job, { start, end }: Question, keywords: string[]): Promise<Finding> {
  if (!job.scopes.includes("tasks")) return lacking("tasks");
  const last = (end ?? start)?.slice(0, 10);
  const tasks = (await readOpenTasks(job))
    .filter(({ due }) => !last || (due && due.slice(0, 10) <= last))
    .filter(({ title, preview }) => keywords.length === 0 || countShared(keywords, `${title} ${preview}`) > 0);
  const heading = `Open tasks${keywords.length > 0 ? " on that" : ""}${last ? ` due by ${spokenSpan(last, null)}` : ""}`;
  return justSay(listing(heading, tasks.map(describeTask)), "I read the tasks that are not done or cancelled.");
}

function listing(heading: string, lines: string[]): string {
  return lines.length === 0 ? `${heading}: nothing.` : `${heading}:\n${firstBullets(lines, MAX_LINES)}`;
}
