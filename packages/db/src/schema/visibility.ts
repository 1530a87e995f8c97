import type { Kit } from "./kit.ts";
import type { RuleMatch } from "./shapes.ts";

/** The owner's visibility rules, and an index of what each one matches, so that a read tests a row by one lookup. */
export function visibilityTables({ table, index, primaryKey, text, integer, json }: Kit) {
  const match = () => ({
    userId: text("user_id").notNull(),
    entityId: text("entity_id").notNull(),
    ruleId: text("rule_id").notNull(),
  });

  const visibilityRules = table(
    "visibility_rules",
    {
      userId: text("user_id").notNull(),
      id: text("id").notNull(),
      seq: integer("seq").notNull(),
      createdAt: text("created_at").notNull(),
      effect: text("effect").$type<"hide" | "only">().notNull(),
      /** With none, the rule holds for every hub token. */
      serviceId: text("service_id"),
      match: json("match").$type<RuleMatch>().notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  /** Deleted entities are here too, by their last state, since events and proposals still name them. */
  const ruleEntities = table("rule_entities", match(), (t) => [
    primaryKey({ columns: [t.userId, t.entityId, t.ruleId] }),
    index("rule_entities_by_rule").on(t.userId, t.ruleId, t.entityId),
  ]);

  /** How many live entities of one type the very same rules match. A row is removed when its count reaches 0. */
  const ruleTallies = table(
    "rule_tallies",
    {
      userId: text("user_id").notNull(),
      /** A digest of the type and the rules. */
      id: text("id").notNull(),
      type: text("type").notNull(),
      ruleIds: json("rule_ids").$type<string[]>().notNull(),
      count: integer("count").notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  /** The tally in which an entity is counted. */
  const talliedEntities = table(
    "tallied_entities",
    {
      userId: text("user_id").notNull(),
      entityId: text("entity_id").notNull(),
      tallyId: text("tally_id").notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.entityId] })],
  );

  /** Every document that a hidden entity has, or has had. */
  const ruleDocuments = table("rule_documents", { ...match(), documentId: text("document_id").notNull() }, (t) => [
    primaryKey({ columns: [t.userId, t.documentId, t.ruleId, t.entityId] }),
    index("rule_documents_by_entity").on(t.userId, t.entityId, t.ruleId, t.documentId),
  ]);

  return { visibilityRules, ruleEntities, ruleTallies, talliedEntities, ruleDocuments };
}
