import type { Kit } from "./kit.ts";

/** Users and what lets someone act as one. None of it comes from the event log, which holds no secret. */
export function accountTables({ table, index, uniqueIndex, primaryKey, foreignKey, text, integer, json }: Kit) {
  const userId = () => text("user_id").notNull();

  const settings = table("settings", { name: text("name").primaryKey(), value: text("value").notNull() });

  const users = table(
    "users",
    {
      userId: text("user_id").primaryKey(),
      name: text("name").notNull(),
      createdAt: text("created_at").notNull(),
      lastSeq: integer("last_seq").notNull(),
      lastAuditSeq: integer("last_audit_seq").notNull(),
      lastWriteAt: text("last_write_at").notNull(),
      /** Changes whenever the entities that a visibility rule matches may have, or those that share their documents. */
      matchesStamp: text("matches_stamp"),
    },
    (t) => [uniqueIndex("users_by_name").on(t.name)],
  );

  const apiKeys = table(
    "api_keys",
    {
      userId: userId(),
      id: text("id").notNull(),
      hash: text("hash").notNull(),
      kind: text("kind").$type<"key" | "session" | "link">().notNull(),
      /** For a browser session or a sign-in link, the key that it stands for. */
      parentId: text("parent_id"),
      name: text("name").notNull(),
      scopes: json("scopes").$type<string[]>().notNull(),
      serviceId: text("service_id"),
      createdAt: text("created_at").notNull(),
      expiresAt: text("expires_at"),
      revokedAt: text("revoked_at"),
    },
    (t) => [
      primaryKey({ columns: [t.userId, t.id] }),
      uniqueIndex("api_keys_by_hash").on(t.hash),
      foreignKey({ name: "api_keys_user", columns: [t.userId], foreignColumns: [users.userId] }),
    ],
  );

  /** A hub token works only while its row is here. */
  const hubTokens = table(
    "hub_tokens",
    {
      userId: userId(),
      requestId: text("request_id").notNull(),
      keyId: text("key_id"),
      serviceId: text("service_id"),
      deliveryId: text("delivery_id"),
      scopes: json("scopes").$type<string[]>().notNull(),
      expiresAt: text("expires_at").notNull(),
      /** Set once the token has ended with an insight, to recognise that insight if it is sent again. */
      insightDigest: text("insight_digest"),
    },
    (t) => [primaryKey({ columns: [t.userId, t.requestId] }), index("hub_tokens_by_expiry").on(t.expiresAt)],
  );

  /** How to reach a service and how that has gone. Both secrets are encrypted. */
  const serviceContacts = table(
    "service_contacts",
    {
      userId: userId(),
      serviceId: text("service_id").notNull(),
      apiKey: text("api_key"),
      signingSecret: text("signing_secret").notNull(),
      lastActiveAt: text("last_active_at").notNull(),
      failures: integer("failures").notNull(),
      lastError: text("last_error"),
    },
    (t) => [primaryKey({ columns: [t.userId, t.serviceId] })],
  );

  return { settings, users, apiKeys, hubTokens, serviceContacts };
}
