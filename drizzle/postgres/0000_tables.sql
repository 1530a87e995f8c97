CREATE TABLE "settings" (
	"name" text COLLATE "C" PRIMARY KEY NOT NULL,
	"value" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "users" (
	"user_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"last_seq" bigint NOT NULL,
	"last_audit_seq" bigint NOT NULL,
	"last_write_at" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"hash" text COLLATE "C" NOT NULL,
	"kind" text COLLATE "C" NOT NULL,
	"parent_id" text COLLATE "C",
	"name" text COLLATE "C" NOT NULL,
	"scopes" text NOT NULL,
	"service_id" text COLLATE "C",
	"created_at" text COLLATE "C" NOT NULL,
	"expires_at" text COLLATE "C",
	"revoked_at" text COLLATE "C",
	CONSTRAINT "api_keys_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "hub_tokens" (
	"user_id" text COLLATE "C" NOT NULL,
	"request_id" text COLLATE "C" NOT NULL,
	"key_id" text COLLATE "C",
	"service_id" text COLLATE "C",
	"delivery_id" text COLLATE "C",
	"scopes" text NOT NULL,
	"expires_at" text COLLATE "C" NOT NULL,
	"insight_digest" text COLLATE "C",
	CONSTRAINT "hub_tokens_user_id_request_id_pk" PRIMARY KEY("user_id","request_id")
);
--> statement-breakpoint
CREATE TABLE "service_contacts" (
	"user_id" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C" NOT NULL,
	"api_key" text COLLATE "C",
	"signing_secret" text COLLATE "C" NOT NULL,
	"last_active_at" text COLLATE "C" NOT NULL,
	"failures" bigint NOT NULL,
	"last_error" text COLLATE "C",
	CONSTRAINT "service_contacts_user_id_service_id_pk" PRIMARY KEY("user_id","service_id")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"user_id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"event_type" text COLLATE "C" NOT NULL,
	"schema_version" bigint NOT NULL,
	"subject_id" text COLLATE "C" NOT NULL,
	"correlation_id" text COLLATE "C" NOT NULL,
	"actor" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"data" text NOT NULL,
	CONSTRAINT "events_user_id_seq_pk" PRIMARY KEY("user_id","seq")
);
--> statement-breakpoint
CREATE TABLE "files" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"document_id" text COLLATE "C" NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "files_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "audit" (
	"user_id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"action" text COLLATE "C" NOT NULL,
	"operation" text COLLATE "C" NOT NULL,
	"outcome" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C",
	"key_id" text COLLATE "C",
	"request_id" text COLLATE "C",
	"scopes" text NOT NULL,
	"entity_ids" text NOT NULL,
	"record_ids" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	CONSTRAINT "audit_user_id_seq_pk" PRIMARY KEY("user_id","seq")
);
--> statement-breakpoint
CREATE TABLE "audit_entities" (
	"user_id" text COLLATE "C" NOT NULL,
	"entity_id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	CONSTRAINT "audit_entities_user_id_entity_id_seq_pk" PRIMARY KEY("user_id","entity_id","seq")
);
--> statement-breakpoint
CREATE TABLE "deliveries" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"kind" text COLLATE "C" NOT NULL,
	"capability" text COLLATE "C" NOT NULL,
	"event_type" text COLLATE "C" NOT NULL,
	"subject_id" text COLLATE "C" NOT NULL,
	"any_scope" text NOT NULL,
	"caused_by" text NOT NULL,
	"service_id" text COLLATE "C",
	"status" text COLLATE "C" NOT NULL,
	"attempts" bigint NOT NULL,
	"next_attempt_at" text COLLATE "C",
	"request_id" text COLLATE "C",
	"last_error" text COLLATE "C",
	"created_at" text COLLATE "C" NOT NULL,
	"updated_at" text COLLATE "C" NOT NULL,
	CONSTRAINT "deliveries_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "entities" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_by" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"version" bigint NOT NULL,
	"updated_at" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"title" text COLLATE "C" NOT NULL,
	"document_id" text COLLATE "C",
	"description" text COLLATE "C",
	"metadata" text NOT NULL,
	CONSTRAINT "entities_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "entity_fields" (
	"user_id" text COLLATE "C" NOT NULL,
	"entity_id" text COLLATE "C" NOT NULL,
	"field" text COLLATE "C" NOT NULL,
	"position" bigint NOT NULL,
	"sort_key" text COLLATE "C" NOT NULL,
	"value" text COLLATE "C" NOT NULL,
	CONSTRAINT "entity_fields_user_id_entity_id_field_position_pk" PRIMARY KEY("user_id","entity_id","field","position")
);
--> statement-breakpoint
CREATE TABLE "relations" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_by" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"source_id" text COLLATE "C" NOT NULL,
	"target_id" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"restored_at" text COLLATE "C",
	CONSTRAINT "relations_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "past_relations" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_by" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"source_id" text COLLATE "C" NOT NULL,
	"target_id" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"restored_at" text COLLATE "C",
	"ended_seq" bigint NOT NULL,
	"ended_at" text COLLATE "C" NOT NULL,
	"deleted_with" text COLLATE "C",
	CONSTRAINT "past_relations_user_id_id_ended_seq_pk" PRIMARY KEY("user_id","id","ended_seq")
);
--> statement-breakpoint
CREATE TABLE "documents" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_by" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"version" bigint NOT NULL,
	"updated_at" text COLLATE "C" NOT NULL,
	"size" bigint NOT NULL,
	"file_name" text COLLATE "C",
	"mime_type" text COLLATE "C",
	"title" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"language" text COLLATE "C",
	"preview" text COLLATE "C" NOT NULL,
	"deleted_at" text COLLATE "C",
	CONSTRAINT "documents_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "document_versions" (
	"user_id" text COLLATE "C" NOT NULL,
	"document_id" text COLLATE "C" NOT NULL,
	"version" bigint NOT NULL,
	"created_by" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"size" bigint NOT NULL,
	"file_name" text COLLATE "C",
	"mime_type" text COLLATE "C",
	"file_id" text COLLATE "C",
	"content" text COLLATE "C",
	CONSTRAINT "document_versions_user_id_document_id_version_pk" PRIMARY KEY("user_id","document_id","version")
);
--> statement-breakpoint
CREATE TABLE "views" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_by" text NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"version" bigint NOT NULL,
	"updated_at" text COLLATE "C" NOT NULL,
	"definition" text NOT NULL,
	CONSTRAINT "views_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "preferences" (
	"user_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"preferences" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "services" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"description" text COLLATE "C",
	"webhook_url" text COLLATE "C",
	"capabilities" text NOT NULL,
	"scopes" text NOT NULL,
	"pricing" text COLLATE "C" NOT NULL,
	"version" text COLLATE "C" NOT NULL,
	"status" text COLLATE "C" NOT NULL,
	CONSTRAINT "services_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "review_rules" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C" NOT NULL,
	"event_types" text NOT NULL,
	"min_confidence" double precision,
	CONSTRAINT "review_rules_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "routes" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"event_type" text COLLATE "C" NOT NULL,
	"capability" text COLLATE "C" NOT NULL,
	CONSTRAINT "routes_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "insights" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C",
	"request_id" text COLLATE "C" NOT NULL,
	"confidence" double precision,
	"reasoning" text COLLATE "C",
	"type" text COLLATE "C" NOT NULL,
	"analysis" text,
	"proposal_ids" text NOT NULL,
	"event_ids" text NOT NULL,
	"errors" text NOT NULL,
	CONSTRAINT "insights_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "proposals" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C",
	"request_id" text COLLATE "C" NOT NULL,
	"confidence" double precision,
	"reasoning" text COLLATE "C",
	"proposer" text COLLATE "C" NOT NULL,
	"insight_id" text COLLATE "C",
	"delivery_id" text COLLATE "C",
	"idempotency_key" text COLLATE "C",
	"event_id" text COLLATE "C" NOT NULL,
	"event_type" text COLLATE "C" NOT NULL,
	"command" text COLLATE "C" NOT NULL,
	"target_type" text COLLATE "C" NOT NULL,
	"target_id" text COLLATE "C" NOT NULL,
	"target_version" text COLLATE "C",
	"depends_on" text NOT NULL,
	"duplicate_of" text NOT NULL,
	"status" text COLLATE "C" NOT NULL,
	"review" text,
	"applied_after_seq" bigint,
	"applied_count" bigint,
	"reverted_at" text COLLATE "C",
	"request" text NOT NULL,
	CONSTRAINT "proposals_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "inbox_items" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"provider" text COLLATE "C" NOT NULL,
	"external_id" text COLLATE "C" NOT NULL,
	"title" text COLLATE "C" NOT NULL,
	"status" text COLLATE "C" NOT NULL,
	"analyzed_at" text COLLATE "C",
	"data" text NOT NULL,
	"analysis" text,
	CONSTRAINT "inbox_items_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "threads" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"title" text COLLATE "C" NOT NULL,
	"updated_at" text COLLATE "C" NOT NULL,
	CONSTRAINT "threads_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "messages" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"created_at" text COLLATE "C" NOT NULL,
	"thread_id" text COLLATE "C" NOT NULL,
	"role" text COLLATE "C" NOT NULL,
	"service_id" text COLLATE "C",
	"delivery_id" text COLLATE "C" NOT NULL,
	"content" text COLLATE "C" NOT NULL,
	CONSTRAINT "messages_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_user" FOREIGN KEY ("user_id") REFERENCES "public"."users"("user_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "relations" ADD CONSTRAINT "relations_source_id" FOREIGN KEY ("user_id","source_id") REFERENCES "public"."entities"("user_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "relations" ADD CONSTRAINT "relations_target_id" FOREIGN KEY ("user_id","target_id") REFERENCES "public"."entities"("user_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "users_by_name" ON "users" USING btree ("name");--> statement-breakpoint
CREATE UNIQUE INDEX "api_keys_by_hash" ON "api_keys" USING btree ("hash");--> statement-breakpoint
CREATE INDEX "hub_tokens_by_expiry" ON "hub_tokens" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "events_by_subject" ON "events" USING btree ("user_id","subject_id","seq");--> statement-breakpoint
CREATE INDEX "events_by_type" ON "events" USING btree ("user_id","event_type","seq");--> statement-breakpoint
CREATE INDEX "audit_by_service" ON "audit" USING btree ("user_id","service_id","seq");--> statement-breakpoint
CREATE INDEX "audit_by_request" ON "audit" USING btree ("user_id","request_id","seq");--> statement-breakpoint
CREATE INDEX "deliveries_by_status" ON "deliveries" USING btree ("user_id","status","id");--> statement-breakpoint
CREATE INDEX "deliveries_by_service" ON "deliveries" USING btree ("user_id","service_id","id");--> statement-breakpoint
CREATE INDEX "deliveries_by_subject" ON "deliveries" USING btree ("user_id","subject_id","id");--> statement-breakpoint
CREATE INDEX "deliveries_due" ON "deliveries" USING btree ("next_attempt_at");--> statement-breakpoint
CREATE INDEX "entities_in_order" ON "entities" USING btree ("user_id","seq");--> statement-breakpoint
CREATE INDEX "entities_by_type" ON "entities" USING btree ("user_id","type","seq");--> statement-breakpoint
CREATE INDEX "entities_by_document" ON "entities" USING btree ("user_id","document_id");--> statement-breakpoint
CREATE INDEX "entity_fields_by_value" ON "entity_fields" USING btree ("user_id","field","sort_key","entity_id");--> statement-breakpoint
CREATE UNIQUE INDEX "relations_unique" ON "relations" USING btree ("user_id","source_id","type","target_id");--> statement-breakpoint
CREATE INDEX "relations_by_source" ON "relations" USING btree ("user_id","source_id","seq");--> statement-breakpoint
CREATE INDEX "relations_by_target" ON "relations" USING btree ("user_id","target_id","seq");--> statement-breakpoint
CREATE INDEX "relations_by_source_type" ON "relations" USING btree ("user_id","source_id","type","seq");--> statement-breakpoint
CREATE INDEX "relations_by_target_type" ON "relations" USING btree ("user_id","target_id","type","seq");--> statement-breakpoint
CREATE INDEX "relations_between" ON "relations" USING btree ("user_id","source_id","target_id","seq");--> statement-breakpoint
CREATE INDEX "relations_by_type" ON "relations" USING btree ("user_id","type","seq");--> statement-breakpoint
CREATE INDEX "past_relations_by_source" ON "past_relations" USING btree ("user_id","source_id","seq");--> statement-breakpoint
CREATE INDEX "past_relations_by_target" ON "past_relations" USING btree ("user_id","target_id","seq");--> statement-breakpoint
CREATE INDEX "documents_in_order" ON "documents" USING btree ("user_id","seq");--> statement-breakpoint
CREATE INDEX "views_in_order" ON "views" USING btree ("user_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "services_by_name" ON "services" USING btree ("user_id","service_id");--> statement-breakpoint
CREATE INDEX "insights_in_order" ON "insights" USING btree ("user_id","seq");--> statement-breakpoint
CREATE INDEX "insights_by_request" ON "insights" USING btree ("user_id","request_id");--> statement-breakpoint
CREATE INDEX "proposals_in_order" ON "proposals" USING btree ("user_id","seq");--> statement-breakpoint
CREATE INDEX "proposals_by_status" ON "proposals" USING btree ("user_id","status","seq");--> statement-breakpoint
CREATE INDEX "proposals_by_proposer" ON "proposals" USING btree ("user_id","proposer","status","seq");--> statement-breakpoint
CREATE INDEX "proposals_by_target" ON "proposals" USING btree ("user_id","target_id","proposer","seq");--> statement-breakpoint
CREATE INDEX "proposals_by_delivery" ON "proposals" USING btree ("user_id","delivery_id","seq");--> statement-breakpoint
CREATE INDEX "proposals_by_insight" ON "proposals" USING btree ("user_id","insight_id","seq");--> statement-breakpoint
CREATE INDEX "proposals_by_idempotency_key" ON "proposals" USING btree ("user_id","proposer","idempotency_key");--> statement-breakpoint
CREATE INDEX "inbox_items_in_order" ON "inbox_items" USING btree ("user_id","seq");--> statement-breakpoint
CREATE UNIQUE INDEX "inbox_items_once" ON "inbox_items" USING btree ("user_id","provider","external_id");--> statement-breakpoint
CREATE INDEX "inbox_items_by_id" ON "inbox_items" USING btree ("id");--> statement-breakpoint
CREATE INDEX "threads_in_order" ON "threads" USING btree ("user_id","seq");--> statement-breakpoint
CREATE INDEX "messages_by_thread" ON "messages" USING btree ("user_id","thread_id","seq");--> statement-breakpoint
CREATE INDEX "messages_by_delivery" ON "messages" USING btree ("user_id","delivery_id");