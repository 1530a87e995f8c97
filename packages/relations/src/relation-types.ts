/**
 * The relation types that every pod knows.
 *
 * @example
 * RELATION_TYPES.includes("depends_on"); // true
 */
export const RELATION_TYPES = [
  "assigned_to",
  "mentions",
  "links_to",
  "parent_of",
  "relates_to",
  "tagged_with",
  "created_by",
  "attended_by",
  "depends_on",
  "blocks",
] as const;

/**
 * One of {@link RELATION_TYPES}.
 *
 * @example
 * const labels: Partial<Record<BuiltInRelationType, string>> = { blocks: "Blocks" };
 */
export type BuiltInRelationType = (typeof RELATION_TYPES)[number];

/**
 * Any relation type. An editor suggests the built-in ones.
 *
 * @example
 * const types: RelationType[] = ["depends_on", "mentored_by"];
 */
export type RelationType = BuiltInRelationType | (string & {});
