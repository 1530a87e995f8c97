import { previewOf } from "../../base/clip.ts";
import type { EntityRow } from "../entities/entity.ts";
import { aliasesOf, entryOf, metadataValues, ownTags } from "./index/entry.ts";
import { FIELD } from "./index/postings.ts";
import { bestStretch, type Highlight, highlightsIn, type Matcher, snippetOf } from "./snippet.ts";
import { matcherOf, type Sought } from "./text/matches.ts";
import { type Word, wordsOf } from "./text/words.ts";
import type { WithText } from "./texts.ts";

export interface Match {
  snippet: string;
  highlights: Highlight[];
  titleHighlights: Highlight[];
  /** Whether `match: "all"` finds it too. Only `best` gives this. */
  matchesAll?: boolean;
}

/** Where a snippet is from, if not from the entity's own fields. */
type Source = { documentId?: string; tagIds?: string[] };
export type Hit = EntityRow & Match & { source: Source };
type Tag = { id: string; title: string };
type Quote = { snippet: string; source: Source };

/**
 * Chooses a snippet, in this order: the best passage of the description or document, a name or value that matches, the
 * passage nearest in meaning (at `nearAt`), the start of the text.
 */
function quote(
  { entity, content, isMarkdown }: WithText,
  words: Word[],
  tags: Tag[],
  matcher: Matcher,
  { nearAt, quotesTitle }: { nearAt?: number; quotesTitle: boolean },
): Quote {
  const fromDocument = { documentId: entity.documentId ?? undefined };
  const description = entity.description ?? "";
  const [described, written] = [bestStretch(matcher(wordsOf(description))), bestStretch(matcher(words))];
  if (described.first && described.worth >= written.worth) {
    return { snippet: snippetOf(description, described.first, matcher, true), source: {} };
  }
  if (written.first) return { snippet: snippetOf(content, written.first, matcher, isMarkdown), source: fromDocument };
  const tagTitles = tags.map(({ title }) => title).join(", ");
  for (const text of [
    quotesTitle ? entity.title : "",
    ownTags(entity),
    tagTitles,
    ...aliasesOf(entity),
    ...metadataValues(entity),
  ]) {
    const { first } = bestStretch(matcher(wordsOf(text)));
    const source = text === tagTitles ? { tagIds: tags.map(({ id }) => id) } : {};
    if (first) return { snippet: snippetOf(text, first, matcher, text !== entity.title), source };
  }
  const near = nearAt !== undefined && snippetOf(content.slice(nearAt), undefined, matcher, isMarkdown);
  if (near) return { snippet: content.slice(0, nearAt).trim() ? `…${near}` : near, source: fromDocument };
  const start = snippetOf(description || content, undefined, matcher, Boolean(description) || isMarkdown);
  return { snippet: start || previewOf(entity.title), source: start && !description ? fromDocument : {} };
}

/** Makes a function that shows an entity as a result. With `terms`, it tells whether the entity has them all. */
export function hitMaker(sought: Sought[], terms?: Sought[]): (found: WithText, tags: Tag[], nearAt?: number) => Hit {
  const [matcher, termMatcher] = [matcherOf(sought), matcherOf(terms ?? [])];
  return (found, tags, nearAt) => {
    const { entity, content } = found;
    const words = wordsOf(content);
    const { snippet, source } = quote(found, words, tags, matcher, { nearAt, quotesTitle: !terms });
    const marks = { highlights: highlightsIn(snippet, matcher), titleHighlights: highlightsIn(entity.title, matcher) };
    if (!terms) return { ...entity, snippet, source, ...marks };
    const others = [...entryOf(entity, null).texts.slice(0, FIELD.content), ...tags.map(({ title }) => title)];
    const matches = [words, ...others.map(wordsOf)].flatMap(termMatcher);
    const matchesAll = new Set(matches.map(({ concept }) => concept)).size === terms.length;
    return { ...entity, snippet, source, ...marks, matchesAll };
  };
}
