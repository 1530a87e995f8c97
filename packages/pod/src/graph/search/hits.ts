import { clip, previewOf } from "../../base/clip.ts";
import type { EntityRow } from "../entities/entity.ts";
import { aliasesOf, entryOf, metadataValues, ownTags } from "./index/entry.ts";
import { FIELD } from "./index/postings.ts";
import { bestStretch, type Highlight, highlightsIn, type Matcher, snippetOf } from "./snippet.ts";
import { matcherOf, type Sought } from "./text/matches.ts";
import { INDEXED_CHARACTERS, type Word, wordsOf } from "./text/words.ts";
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
  tags: Tag[],
  matcher: Matcher,
  { nearAt, quotesTitle }: { nearAt?: number; quotesTitle: boolean },
): Quote {
  const fromDocument = { documentId: entity.documentId ?? undefined };
  const description = entity.description ?? "";
  const [described, written] = [bestStretch(matcher(description)), bestStretch(matcher(content))];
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
    const { first } = bestStretch(matcher(text));
    const source = text === tagTitles ? { tagIds: tags.map(({ id }) => id) } : {};
    if (first) return { snippet: snippetOf(text, first, matcher, text !== entity.title), source };
  }
  const near = nearAt !== undefined && snippetOf(content.slice(nearAt), undefined, matcher, isMarkdown);
  if (near) return { snippet: content.slice(0, nearAt).trim() ? `…${near}` : near, source: fromDocument };
  const start = snippetOf(description || content, undefined, matcher, Boolean(description) || isMarkdown);
  return { snippet: start || previewOf(entity.title), source: start && !description ? fromDocument : {} };
}

/** A `wordsOf` that splits each text once, since a snippet, its highlights and `matchesAll` read the same texts. */
function cachedWordsOf(): (text: string) => Word[] {
  const known = new Map<string, Word[]>();
  return (text) => {
    const words = known.get(text) ?? wordsOf(text);
    known.set(text, words);
    return words;
  };
}

/** The texts that `match: "all"` searches. Those that may be split already come first. */
function* searchedTexts({ entity, content }: WithText, tags: Tag[]): Generator<string> {
  yield clip(entity.title, INDEXED_CHARACTERS);
  yield content;
  for (const text of entryOf(entity, null).texts.slice(FIELD.title + 1, FIELD.content)) yield text.trimStart();
  for (const { title } of tags) yield title;
}

function hasEveryTerm(texts: Iterable<string>, matcher: Matcher, termCount: number): boolean {
  const seen = new Set<number>();
  for (const text of texts) {
    for (const { concept } of matcher(text)) seen.add(concept);
    if (seen.size === termCount) return true;
  }
  return false;
}

/** Makes a function that shows an entity as a result. With `terms`, it tells whether the entity has them all. */
export function hitMaker(sought: Sought[], terms?: Sought[]): (found: WithText, tags: Tag[], nearAt?: number) => Hit {
  const [findSought, findTerms] = [matcherOf(sought), matcherOf(terms ?? [])];
  return (found, tags, nearAt) => {
    const { entity } = found;
    const split = cachedWordsOf();
    const matcher: Matcher = (text) => findSought(split(text));
    const { snippet, source } = quote(found, tags, matcher, { nearAt, quotesTitle: !terms });
    const [highlights, titleHighlights] = [highlightsIn(snippet, matcher), highlightsIn(entity.title, matcher)];
    // On Node 20, a literal that adds fields after a spread costs over ten times as much as `Object.assign`.
    const hit: Hit = Object.assign({}, entity, { snippet, source, highlights, titleHighlights });
    if (terms)
      hit.matchesAll = hasEveryTerm(searchedTexts(found, tags), (text) => findTerms(split(text)), terms.length);
    return hit;
  };
}
