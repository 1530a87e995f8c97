import type { Kit } from "./kit.ts";
import type { ActionError, Analysis, JsonObject, MergeBase, Review } from "./shapes.ts";

/** Services and what passes between them and the owner, projected from the log. */
export function serviceTables({ table, index, uniqueIndex, primaryKey, text, integer, real, json }: Kit) {
  const identity = () => ({
    userId: text("user_id").notNull(),
    id: text("id").notNull(),
    seq: integer("seq").notNull(),
    createdAt: text("created_at").notNull(),
  });
  const submission = () => ({
    ...identity(),
    serviceId: text("service_id"),
    requestId: text("request_id").notNull(),
    confidence: real("confidence"),
    reasoning: text("reasoning"),
  });

  const services = table(
    "services",
    {
      ...identity(),
      serviceId: text("service_id").notNull(),
      name: text("name").notNull(),
      description: text("description"),
      webhookUrl: text("webhook_url"),
      capabilities: json("capabilities").$type<string[]>().notNull(),
      scopes: json("scopes").$type<string[]>().notNull(),
      pricing: text("pricing").$type<"free" | "paid">().notNull(),
      version: text("version").notNull(),
      status: text("status").$type<"active" | "inactive">().notNull(),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] }), uniqueIndex("services_by_name").on(t.userId, t.serviceId)],
  );

  const reviewRules = table(
    "review_rules",
    {
      ...identity(),
      serviceId: text("service_id").notNull(),
      eventTypes: json("event_types").$type<string[]>().notNull(),
      minConfidence: real("min_confidence"),
    },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  const routes = table(
    "routes",
    { ...identity(), eventType: text("event_type").notNull(), capability: text("capability").notNull() },
    (t) => [primaryKey({ columns: [t.userId, t.id] })],
  );

  const insights = table(
    "insights",
    {
      ...submission(),
      type: text("type").$type<"action_plan" | "analysis" | "suggestion" | "automation">().notNull(),
      analysis: json("analysis").$type<Analysis>(),
      proposalIds: json("proposal_ids").$type<string[]>().notNull(),
      eventIds: json("event_ids").$type<string[]>().notNull(),
      errors: json("errors").$type<ActionError[]>().notNull(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      index("insights_in_order").on(t.userId, t.seq),
      index("insights_by_service").on(t.userId, t.serviceId, t.seq),
      index("insights_by_request").on(t.userId, t.requestId),
    ],
  );

  const proposals = table(
    "proposals",
    {
      ...submission(),
      /** Whose proposal it is: `service:` and a `serviceId` or, for a key bound to no service, `key:` and its id. */
      proposer: text("proposer").notNull(),
      insightId: text("insight_id"),
      deliveryId: text("delivery_id"),
      idempotencyKey: text("idempotency_key"),
      eventId: text("event_id").notNull(),
      eventType: text("event_type").notNull(),
      command: text("command").notNull(),
      targetType: text("target_type").$type<"entity" | "relation" | "document" | "view">().notNull(),
      targetId: text("target_id").notNull(),
      dependsOn: json("depends_on").$type<string[]>().notNull(),
      duplicateOf: json("duplicate_of").$type<string[]>().notNull(),
      status: text("status").$type<"pending" | "validated" | "rejected">().notNull(),
      review: json("review").$type<Review>(),
      /** The events that its approval appended: those after `appliedAfterSeq`, `appliedCount` of them. */
      appliedAfterSeq: integer("applied_after_seq"),
      appliedCount: integer("applied_count"),
      revertedAt: text("reverted_at"),
      /** The call that it came in, whose proposals are reviewed together. */
      groupId: text("group_id").notNull().default(""),
      base: json("base").$type<MergeBase>(),
      /** Finds proposals to create an entity of the same type and title. */
      twinKey: text("twin_key"),
      request: json("request").$type<JsonObject>().notNull(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      index("proposals_in_order").on(t.userId, t.seq),
      index("proposals_by_status").on(t.userId, t.status, t.seq),
      index("proposals_by_proposer").on(t.userId, t.proposer, t.status, t.seq),
      index("proposals_by_target").on(t.userId, t.targetId, t.proposer, t.seq),
      index("proposals_by_delivery").on(t.userId, t.deliveryId, t.seq),
      index("proposals_by_group").on(t.userId, t.groupId, t.seq),
      index("proposals_by_twin_key").on(t.userId, t.twinKey, t.status),
      index("proposals_by_insight").on(t.userId, t.insightId, t.seq),
      index("proposals_by_idempotency_key").on(t.userId, t.proposer, t.idempotencyKey),
    ],
  );

  const inboxItems = table(
    "inbox_items",
    {
      ...identity(),
      provider: text("provider").notNull(),
      externalId: text("external_id").notNull(),
      title: text("title").notNull(),
      status: text("status").$type<"received" | "analyzed">().notNull(),
      analyzedAt: text("analyzed_at"),
      data: json("data").$type<JsonObject>().notNull(),
      analysis: json("analysis").$type<JsonObject>(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      index("inbox_items_in_order").on(t.userId, t.seq),
      index("inbox_items_by_status").on(t.userId, t.status, t.seq),
      uniqueIndex("inbox_items_once").on(t.userId, t.provider, t.externalId),
      // A callback with a wrong key names no user, and is audited for the item's owner.
      index("inbox_items_by_id").on(t.id),
    ],
  );

  const threads = table(
    "threads",
    { ...identity(), title: text("title").notNull(), updatedAt: text("updated_at").notNull() },
    (t) => [primaryKey({ columns: [t.userId, t.id] }), index("threads_in_order").on(t.userId, t.seq)],
  );

  const messages = table(
    "messages",
    {
      ...identity(),
      threadId: text("thread_id").notNull(),
      role: text("role").$type<"user" | "assistant">().notNull(),
      serviceId: text("service_id"),
      /** The call that carries a user's message, or that an assistant's message answers. */
      deliveryId: text("delivery_id").notNull(),
      content: text("content").notNull(),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      index("messages_by_thread").on(t.userId, t.threadId, t.seq),
      index("messages_by_delivery").on(t.userId, t.deliveryId),
    ],
  );

  return { services, reviewRules, routes, insights, proposals, inboxItems, threads, messages };
}
