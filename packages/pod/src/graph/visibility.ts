import type { Dialect, Params, Placeholder, SQL } from "@datapod/db";
import { and, isOneOf, not, sql } from "@datapod/db";

/** What a reader may see of the graph. Every read that a service can reach takes one; the owner's is `EVERYTHING`. */
export interface Visibility {
  types: string[] | "all";
  /** What one of these rules matches is hidden. */
  hideRuleIds: string[];
  /** If there are any, what none of these rules matches is hidden. */
  onlyRuleIds: string[];
  relations: boolean;
  /** Whose documents may be read: anyone's, those of the visible entities, or nobody's. */
  text: "all" | "entities" | "none";
}

export const EVERYTHING: Visibility = { types: "all", hideRuleIds: [], onlyRuleIds: [], relations: true, text: "all" };

export function hasRules({ hideRuleIds, onlyRuleIds }: Visibility): boolean {
  return hideRuleIds.length + onlyRuleIds.length > 0;
}

export function seesEveryEntity(visibility: Visibility): boolean {
  return visibility.types === "all" && !hasRules(visibility);
}

export function seesType({ types }: Visibility, type: string): boolean {
  return types === "all" || types.includes(type);
}

/** The same visibility, narrowed to these types if any are given. */
export function ofTypes(visibility: Visibility, wanted: string[] | undefined): Visibility {
  return wanted ? { ...visibility, types: wanted.filter((type) => seesType(visibility, type)) } : visibility;
}

/** The same rules, whatever the type: for ids and documents, which some scopes read apart from their entity. */
export function ofAnyType(visibility: Visibility): Visibility {
  return { ...visibility, types: "all" };
}

/** A visibility as the arguments of a prepared query. What narrows nothing is left out, and so costs nothing. */
export interface VisibilityArgs {
  visibleTypes?: string[];
  hideRuleIds?: string[];
  onlyRuleIds?: string[];
}

export function visibilityArgs({ types, hideRuleIds, onlyRuleIds }: Visibility): VisibilityArgs {
  return {
    visibleTypes: types === "all" ? undefined : types,
    hideRuleIds: hideRuleIds.length > 0 ? hideRuleIds : undefined,
    onlyRuleIds: onlyRuleIds.length > 0 ? onlyRuleIds : undefined,
  };
}

type Args = Omit<Params<VisibilityArgs>, "shape">;
type Column = { getSQL(): SQL };

// `|| ''` hides an index, so that the planner reads the row's few matches instead of looking up every rule or type.
function isMatched(dialect: Dialect, userId: Placeholder, id: Column, ruleIds: Placeholder): SQL {
  return sql`exists (select 1 from rule_entities matched where matched.user_id = ${userId}
    and matched.entity_id = ${id} and ${isOneOf(dialect, sql`matched.rule_id || ''`, ruleIds)})`;
}

/** The condition that the rules let an entity through. It holds for deleted entities too. */
export function passesRules(dialect: Dialect, p: Args, id: Column): SQL | undefined {
  return and(
    p.hideRuleIds && not(isMatched(dialect, p.userId, id, p.hideRuleIds)),
    p.onlyRuleIds && isMatched(dialect, p.userId, id, p.onlyRuleIds),
  );
}

/** The condition that the query's row of `entities` is visible. */
export function isVisible(dialect: Dialect, p: Args): SQL | undefined {
  const { id, type } = dialect.t.entities;
  return and(p.visibleTypes && isOneOf(dialect, sql`${type} || ''`, p.visibleTypes), passesRules(dialect, p, id));
}

function hasEntity(dialect: Dialect, p: Args, ...conditions: (SQL | undefined)[]): SQL {
  return sql`exists (select 1 from entities known where ${and(
    sql`known.user_id = ${p.userId}`,
    p.visibleTypes && isOneOf(dialect, sql`known.type || ''`, p.visibleTypes),
    ...conditions,
  )})`;
}

/** The condition that the entity with this id, such as the end of a relation, is visible. */
export function isVisibleId(dialect: Dialect, p: Args, id: Column): SQL | undefined {
  return and(p.visibleTypes && hasEntity(dialect, p, sql`known.id = ${id}`), passesRules(dialect, p, id));
}

/** The condition that no hidden entity has, or has had, the document. A visible entity may share one that has. */
export function isUnhiddenDocument(dialect: Dialect, p: Args, documentId: Column): SQL | undefined {
  return (
    p.hideRuleIds &&
    sql`not exists (select 1 from rule_documents matched where matched.user_id = ${p.userId}
      and matched.document_id = ${documentId} and ${isOneOf(dialect, sql`matched.rule_id || ''`, p.hideRuleIds)})`
  );
}

export interface DocumentArgs extends VisibilityArgs {
  /** Set where a document is visible only through an entity that has it. */
  byEntity?: true;
}

export function documentArgs(visibility: Visibility): DocumentArgs {
  const { text, onlyRuleIds } = visibility;
  const types = text === "entities" ? visibility.types : text === "all" ? "all" : [];
  return {
    ...visibilityArgs({ ...visibility, types }),
    byEntity: text !== "all" || onlyRuleIds.length > 0 || undefined,
  };
}

/** The condition that a document may be read, with the arguments of {@link documentArgs}. */
export function isVisibleDocument(dialect: Dialect, p: Args & { byEntity?: Placeholder }, id: Column): SQL | undefined {
  return and(
    isUnhiddenDocument(dialect, p, id),
    p.byEntity && hasEntity(dialect, p, sql`known.document_id = ${id}`, passesRules(dialect, p, sql`known.id`)),
  );
}
