CREATE TABLE "entity_tallies" (
	"user_id" text COLLATE "C" NOT NULL,
	"kind" text COLLATE "C" NOT NULL,
	"name" text COLLATE "C" NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "entity_tallies_user_id_kind_name_pk" PRIMARY KEY("user_id","kind","name")
);
--> statement-breakpoint
CREATE TABLE "rule_tallies" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	"type" text COLLATE "C" NOT NULL,
	"rule_ids" text NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "rule_tallies_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
CREATE TABLE "tallied_entities" (
	"user_id" text COLLATE "C" NOT NULL,
	"entity_id" text COLLATE "C" NOT NULL,
	"tally_id" text COLLATE "C" NOT NULL,
	CONSTRAINT "tallied_entities_user_id_entity_id_pk" PRIMARY KEY("user_id","entity_id")
);
--> statement-breakpoint
CREATE INDEX "audit_by_action" ON "audit" USING btree ("user_id","action","seq") WHERE action <> 'read' and action <> 'mint';--> statement-breakpoint
CREATE INDEX "insights_by_service" ON "insights" USING btree ("user_id","service_id","seq");--> statement-breakpoint
CREATE INDEX "inbox_items_by_status" ON "inbox_items" USING btree ("user_id","status","seq");--> statement-breakpoint
CREATE INDEX "rule_entities_by_rule" ON "rule_entities" USING btree ("user_id","rule_id","entity_id");--> statement-breakpoint
CREATE INDEX "sync_files_by_kind" ON "sync_files" USING btree ("user_id","kind","is_removed","source_id");--> statement-breakpoint
CREATE INDEX "sync_files_in_conflict" ON "sync_files" USING btree ("user_id","source_id","conflict_at") WHERE conflict_at is not null;--> statement-breakpoint
INSERT INTO "entity_tallies" ("user_id", "kind", "name", "count")
SELECT "user_id", 'type', "type", count(*) FROM "entities" GROUP BY "user_id", "type";--> statement-breakpoint
-- Trimming every character but the slash from the end of a path leaves its folder.
INSERT INTO "entity_tallies" ("user_id", "kind", "name", "count")
SELECT "user_id", 'folder', rtrim("path", replace("path", '/', '')), count(*) FROM "entities"
WHERE "path" LIKE '%/%' GROUP BY 1, 3;
