import { sql } from "drizzle-orm";
import type { Kit } from "./kit.ts";
import type { Actor, JsonObject } from "./shapes.ts";

/** The owner's data, projected from the log. `seq` is that of the event that created the row, and orders lists. */
export function graphTables({ engine, table, index, uniqueIndex, primaryKey, foreignKey, text, integer, json }: Kit) {
  const userId = () => text("user_id").notNull();
  const origin = () => ({
    createdBy: json("created_by").$type<Actor>().notNull(),
    createdAt: text("created_at").notNull(),
  });
  const identity = () => ({ userId: userId(), id: text("id").notNull(), seq: integer("seq").notNull(), ...origin() });
  const revision = () => ({ version: integer("version").notNull(), updatedAt: text("updated_at").notNull() });
  const relation = () => ({
    ...identity(),
    sourceEntityId: text("source_id").notNull(),
    targetEntityId: text("target_id").notNull(),
    type: text("type").notNull(),
    restoredAt: text("restored_at"),
  });
  const edition = () => ({
    size: integer("size").notNull(),
    fileName: text("file_name"),
    mimeType: text("mime_type"),
  });

  const entities = table(
    "entities",
    {
      ...identity(),
      ...revision(),
      type: text("type").notNull(),
      title: text("title").notNull(),
      documentId: text("document_id"),
      description: text("description"),
      metadata: json("metadata").$type<JsonObject>().notNull(),
      /** Its file within a folder of notes, such as `Journal/2031-04-09.md`. */
      path: text("path"),
      /** Its document's version. */
      contentVersion: integer("content_version"),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      index("entities_in_order").on(t.userId, t.seq),
      index("entities_by_type").on(t.userId, t.type, t.seq),
      index("entities_by_created").on(t.userId, t.createdAt, t.seq),
      index("entities_by_updated").on(t.userId, t.updatedAt, t.seq),
      index("entities_by_path").on(t.userId, t.path).where(sql`path is not null`),
      index("entities_by_document").on(t.userId, t.documentId),
    ],
  );

  /** An entity's title and metadata as rows, so that they filter and sort by index, and alike on both engines. */
  const entityFields = table(
    "entity_fields",
    {
      userId: userId(),
      entityId: text("entity_id").notNull(),
      field: text("field").notNull(),
      position: integer("position").notNull(),
      sortKey: text("sort_key").notNull(),
      value: text("value").notNull(),
      /** The entity's `seq`, by which a view breaks ties. */
      seq: integer("seq").notNull().default(0),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.entityId, t.field, t.position] }),
      index("entity_fields_by_value").on(t.userId, t.field, t.sortKey, t.seq, t.entityId),
    ],
  );

  /**
   * How many entities have each type, and how many are directly in each folder, so that no read has to count them. A
   * row is removed when its count reaches 0.
   */
  const entityTallies = table(
    "entity_tallies",
    {
      userId: userId(),
      kind: text("kind").$type<"type" | "folder">().notNull(),
      /** A folder's name ends in a slash. */
      name: text("name").notNull(),
      count: integer("count").notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.kind, t.name] })],
  );

  const relations = table("relations", relation(), (t) => [
    primaryKey({ columns: [t.userId, t.id] }),
    index("relations_by_source_type").on(t.userId, t.sourceEntityId, t.type, t.seq),
    index("relations_by_target_type").on(t.userId, t.targetEntityId, t.type, t.seq),
    index("relations_by_type").on(t.userId, t.type, t.seq),
    // SQLite writes a whole page of each such index with every relation, so it makes do with fewer: the unique one
    // also finds the relations between two entities, and the typed ones those of any type.
    ...(engine === "sqlite"
      ? [uniqueIndex("relations_unique").on(t.userId, t.sourceEntityId, t.targetEntityId, t.type)]
      : [
          uniqueIndex("relations_unique").on(t.userId, t.sourceEntityId, t.type, t.targetEntityId),
          index("relations_by_source").on(t.userId, t.sourceEntityId, t.seq),
          index("relations_by_target").on(t.userId, t.targetEntityId, t.seq),
          index("relations_between").on(t.userId, t.sourceEntityId, t.targetEntityId, t.seq),
        ]),
    ...(["sourceEntityId", "targetEntityId"] as const).map((end) =>
      foreignKey({
        name: `relations_${t[end].name}`,
        columns: [t.userId, t[end]],
        foreignColumns: [entities.userId, entities.id],
      }),
    ),
  ]);

  /** One row for each past period in which a relation existed. */
  const pastRelations = table(
    "past_relations",
    {
      ...relation(),
      endedSeq: integer("ended_seq").notNull(),
      endedAt: text("ended_at").notNull(),
      /** The entity whose deletion took the relation along, until the relation is restored. */
      deletedWith: text("deleted_with"),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id, t.endedSeq] }),
      index("past_relations_by_source").on(t.userId, t.sourceEntityId, t.seq),
      index("past_relations_by_target").on(t.userId, t.targetEntityId, t.seq),
    ],
  );

  const documents = table(
    "documents",
    {
      ...identity(),
      ...revision(),
      ...edition(),
      title: text("title").notNull(),
      type: text("type").$type<"markdown" | "code" | "text" | "file">().notNull(),
      language: text("language"),
      preview: text("preview").notNull(),
      deletedAt: text("deleted_at"),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] }), index("documents_in_order").on(t.userId, t.seq)],
  );

  const documentVersions = table(
    "document_versions",
    {
      userId: userId(),
      documentId: text("document_id").notNull(),
      version: integer("version").notNull(),
      ...origin(),
      ...edition(),
      fileId: text("file_id"),
      content: text("content"),
    },
    (t) => [primaryKey({ columns: [t.userId, t.documentId, t.version] })],
  );

  const views = table(
    "views",
    { ...identity(), ...revision(), definition: json("definition").$type<JsonObject>().notNull() },
    (t) => [primaryKey({ columns: [t.userId, t.id] }), index("views_in_order").on(t.userId, t.seq)],
  );

  const preferences = table("preferences", {
    userId: text("user_id").primaryKey(),
    preferences: json("preferences").$type<JsonObject>().notNull(),
  });

  return {
    entities,
    entityFields,
    entityTallies,
    relations,
    pastRelations,
    documents,
    documentVersions,
    views,
    preferences,
  };
}
