import { HubError } from "@datapod/hub-protocol";
import { submit } from "../finding.ts";
import { beginJob, type Call } from "../job.ts";
import { triage } from "../skills/triage.ts";
import { fromStored, momentOf, toStored } from "../text/local-time.ts";
import { bullets, namesIn, shorten } from "../text/words.ts";
import { proposeItems } from "./capture.ts";
import { findPeople } from "./people.ts";

const MAX_CHARACTERS = 10_000;
const MAX_ITEMS = 5;
/** Providers name their fields freely. These usually hold the text, and these the people. */
const TEXT_FIELDS = /^(body|text|content|snippet|description|message|summary|notes?)$/i;
const PEOPLE_FIELDS = /^(from|sender|author|organi[sz]er|attendees|participants)$/i;

/** Sorts an inbox item, and proposes the tasks and events that it asks for. */
export async function analyzeInboxItem(call: Call): Promise<{ analysis: object }> {
  const { item, data = {} } = call.body;
  if (!item) throw new HubError("BAD_REQUEST", "This call needs an inbox item. Use inbox.receive.", { status: 400 });
  const job = await beginJob(call);
  const text = textIn(data, TEXT_FIELDS) || textIn(data, /./);
  const start = fromStored(data.startTime ?? data.start, job.now) ?? null;
  const end = fromStored(data.endTime ?? data.end, job.now) ?? null;
  const sorted = await job.thinker.use(triage, { ...momentOf(job.now), title: item.title, text, start, end });
  const senders = namesIn(textIn(data, PEOPLE_FIELDS));
  const items = sorted.items.slice(0, MAX_ITEMS).map((one) => ({ ...one, people: [...senders, ...one.people] }));
  const { people } = await findPeople(job, [...senders, ...namesIn(`${item.title}\n${text}`)]);

  const { category, priority } = sorted;
  const reasoning = `"${item.title}" from ${item.provider} reads as: ${category}, of ${priority} priority.`;
  if (items.length > 0) {
    const { actions, lines } = await proposeItems(job, items);
    await submit(job, item.title, { actions, text: bullets(lines), confidence: 0.7, reasoning });
  }
  return {
    analysis: {
      summary: shorten(sorted.summary, 1000),
      category,
      priority,
      dates: items.flatMap(({ start }) => (start ? toStored(start, job.now) : [])),
      people: people.map(({ id, title }) => ({ id, name: title })),
      reasoning: `${reasoning} ${job.thinker.method}`,
    },
  };
}

function textIn(data: Record<string, unknown>, fields: RegExp): string {
  const stringsOf = (value: unknown): string[] => {
    if (typeof value === "string") return [value];
    return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsOf) : [];
  };
  const values = Object.entries(data).flatMap(([name, value]) => (fields.test(name) ? stringsOf(value) : []));
  return shorten(values.join("\n\n"), MAX_CHARACTERS);
}
