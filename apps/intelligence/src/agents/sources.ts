import type { EntitySummary } from "@datapod/hub-protocol";
import type { Job } from "../job.ts";
import type { Source } from "../skills/answer.ts";
import { fromStored, spokenSpan } from "../text/local-time.ts";
import { countShared, keywordsOf, shorten } from "../text/words.ts";

type Found = Source & { entity: EntitySummary };

const MAX_SOURCES = 3;
const MAX_RELATED = 8;
const MAX_FIELDS = 4;
const WHOLE_TEXT_LENGTH = 20_000;

/** The fields that a question names, or whose value it has: a note often keeps its author or rating only there. */
function fieldsAskedFor(metadata: EntitySummary["metadata"], keywords: string[]): string[] {
  // Match by prefix, so that "directed" finds the field `director`.
  const isAsked = (word: string): boolean =>
    keywords.some((keyword) => keyword === word || (keyword.length > 3 && word.startsWith(keyword)));
  const fields = Object.entries(metadata).flatMap(([field, value]) => {
    const values = [value].flat().filter((one) => typeof one === "string" || typeof one === "number");
    const text = values
      .join(", ")
      .replace(/\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]/g, "$1")
      .replace(/\s+/g, " ");
    const isNamed = keywordsOf(field.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).some(isAsked);
    const isShown = text && (isNamed || (!text.includes("://") && countShared(keywords, text) > 0));
    return isShown ? `${field}: ${shorten(text, 200)}` : [];
  });
  return fields.slice(0, MAX_FIELDS);
}

function labelOf({ type, title, metadata }: EntitySummary, { now }: Job, keywords: string[]): string {
  const start = fromStored(metadata.startTime ?? metadata.dueDate ?? metadata.startDate, now);
  const when = start && spokenSpan(start, fromStored(metadata.endTime ?? metadata.endDate, now));
  const { status, location, email, phone, emails, phones, ...rest } = metadata;
  const others = Object.fromEntries(
    Object.entries(rest).filter(([field]) => !/^(start|end|due)(Time|Date)$/.test(field)),
  );
  const facts = [type, when, status, location, email, phone, emails, phones, fieldsAskedFor(others, keywords)].flat();
  return `${title} (${facts.filter((fact) => typeof fact === "string").join(", ")})`;
}

/** The entities that best answer a question, each with its passages, from one call of the hub. */
export async function findSources(job: Job, query: string, keywords: string[]): Promise<Found[]> {
  const { entities, passages, relations } = await job.hub.getContext({ query: shorten(query, 1000) });
  const titles = new Map(entities.map(({ id, title }) => [id, title]));
  const sources = entities.map((entity) => {
    const own = passages.filter(({ entityId }) => entityId === entity.id).sort((a, b) => a.offset - b.offset);
    const related = relations
      .map(({ sourceEntityId, targetEntityId }) => [sourceEntityId, targetEntityId])
      .filter((ends) => ends.includes(entity.id))
      .flatMap((ends) => titles.get(ends.find((id) => id !== entity.id) ?? "") ?? []);
    const text = own.map((passage) => passage.text).join("\n\n") || entity.preview;
    return { entity, label: labelOf(entity, job, keywords), text, related: related.slice(0, MAX_RELATED) };
  });
  if (!job.thinker.usesRules) return sources.slice(0, 2 * MAX_SOURCES);
  // The rule-based answer quotes every source that it gets, so keep only those that match the most keywords.
  const fitOf = ({ label, text }: Source): number => countShared(keywords, `${label} ${text}`);
  const most = Math.max(1, ...sources.map(fitOf));
  // What the question names comes before what only mentions it.
  const isNamed = ({ entity }: Found): number => Number(countShared(keywords, entity.title) === keywords.length);
  const fitting = sources.filter((source) => fitOf(source) === most).sort((a, b) => isNamed(b) - isNamed(a));
  // The pod also matches prefixes and fields that are not shown, so for a single keyword trust its best hit.
  const isFoundAlone = fitting.length === 0 && keywords.length === 1;
  return isFoundAlone ? sources.slice(0, 1) : fitting.slice(0, MAX_SOURCES);
}

/** A summary needs more than the passages that matched. */
export async function wholeTextOf({ hub, scopes }: Job, { entity: { documentId }, text }: Found): Promise<string> {
  if (!documentId || !scopes.some((scope) => scope === "content" || scope === "documents")) return text;
  return shorten((await hub.getDocument({ documentId })).document.content ?? text, WHOLE_TEXT_LENGTH);
}

/** Markdown links to the sources' pages in the console. */
export function citationOf({ body }: Job, sources: Found[]): string {
  const links = sources.map(({ entity: { id, title } }) => {
    const label = shorten(title.replace(/\s+/g, " "), 100).replace(/[\\[\]*_`<&~]/g, "\\$&");
    return `[${label}](${body.dataPodUrl}/entity?${new URLSearchParams({ id })})`;
  });
  return `${links.length === 1 ? "Source" : "Sources"}: ${links.join(", ")}`;
}
