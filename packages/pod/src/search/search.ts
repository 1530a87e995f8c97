import {
  and,
  asc,
  desc,
  eq,
  getTableColumns,
  inArray,
  or,
  queryOnce,
  type Row,
  type Scope,
  type SQL,
  sql,
} from "@datapod/db";
import { name, page, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { previewOf } from "../clip.ts";
import { readContent } from "../documents/read.ts";
import { pacer } from "../pace.ts";
import { numberIn, type Page, toPage } from "../paging.ts";
import { linkedTags, ownTags } from "./entries.ts";
import { type Highlight, highlightsIn, snippetOf } from "./snippet.ts";
import { type Term, termsOf } from "./terms.ts";

export const searchInput = z.object({ query: text(1000), type: name.optional(), ...page });

/** What a search may look at. What it may not, neither finds nor ranks an entity, and is in no snippet. */
export interface Reach {
  types?: string[];
  tags: boolean;
  content: boolean;
}

export interface Match {
  snippet: string;
  highlights: Highlight[];
  titleHighlights: Highlight[];
}

type Hit = Row<"entities"> & Match;

const WEIGHTS = { title: 8, tags: 4, summary: 2, content: 1 };
const WHOLE_TITLE = 100;
/** Every term must match, but only the first ones rank: SQLite bounds the depth of an expression. */
const RANKED_TERMS = 32;

/** Finds the entities that hold every term, best first. */
export async function search(
  scope: Scope,
  { query, type, limit, cursor }: z.infer<typeof searchInput>,
  reach: Reach = { tags: true, content: true },
): Promise<Page<Hit>> {
  const terms = termsOf(query);
  const skipped = numberIn(cursor) ?? 0;
  if (terms.length === 0) return { rows: [], nextCursor: null };
  const found = await rank(scope, terms, reach, type, limit + 1, skipped);
  const { rows, nextCursor } = toPage(found, limit, () => skipped + limit);
  const hits: Hit[] = [];
  const pace = pacer();
  for (const entity of rows) {
    const snippet = await findSnippet(scope, entity, terms, reach);
    const highlights = highlightsIn(snippet, terms);
    hits.push({ ...entity, snippet, highlights, titleHighlights: highlightsIn(entity.title, terms) });
    await pace();
  }
  return { rows: hits, nextCursor };
}

/** The full-text index gives the candidates. Phrases and ranking are plain SQL, so both engines agree on them. */
function rank(scope: Scope, terms: Term[], reach: Reach, type: string | undefined, limit: number, offset: number) {
  const fields = (["title", "tags", "summary", "content"] as const).filter(
    (field) => field === "title" || field === "summary" || reach[field],
  );
  const words = terms.flatMap((term) =>
    term.words.map((text, at) => ({ text, prefix: term.prefix && at === term.words.length - 1 })),
  );
  return queryOnce(scope, ({ db, t: { searchEntries, entities }, hasWords }) => {
    const has = (field: keyof typeof WEIGHTS, { words, prefix }: Term): SQL =>
      sql`${searchEntries[field]} like ${`% ${words.join(" ")}${prefix ? "" : " "}%`}`;
    const points = (condition: SQL, weight: number): SQL =>
      sql`case when ${condition} then ${sql.raw(`${weight}`)} else 0 end`;
    const scores = terms
      .slice(0, RANKED_TERMS)
      .flatMap((term) => [
        ...fields.map((field) => points(has(field, term), WEIGHTS[field])),
        points(has("title", { ...term, prefix: false }), WEIGHTS.title),
      ]);
    const isWholeTitle = eq(searchEntries.title, ` ${words.map((word) => word.text).join(" ")} `);
    return db
      .select(getTableColumns(entities))
      .from(searchEntries)
      .crossJoin(entities)
      .where(
        and(
          hasWords(scope.userId, words),
          ...terms.map((term) => or(...fields.map((field) => has(field, term)))),
          eq(entities.userId, scope.userId),
          eq(entities.id, searchEntries.entityId),
          type === undefined ? undefined : eq(entities.type, type),
          reach.types && inArray(entities.type, reach.types),
        ),
      )
      .orderBy(
        desc(sql.join([points(isWholeTitle, WHOLE_TITLE), ...scores], sql` + `)),
        asc(sql`length(${searchEntries.title})`),
        desc(entities.seq),
      )
      .limit(limit)
      .offset(offset);
  });
}

async function findSnippet(scope: Scope, entity: Row<"entities">, terms: Term[], reach: Reach): Promise<string> {
  const { id, title, description, documentId } = entity;
  return (
    snippetOf(description ?? "", terms) ??
    snippetOf((reach.content && documentId && (await readContent(scope, documentId))) || "", terms) ??
    snippetOf(title, terms) ??
    snippetOf(ownTags(entity), terms) ??
    snippetOf(reach.tags ? await linkedTags(scope, id) : "", terms) ??
    previewOf(title)
  );
}
