CREATE TABLE "audit_lists" (
	"user_id" text COLLATE "C" NOT NULL,
	"seq" bigint NOT NULL,
	"part" bigint NOT NULL,
	"low_key" bigint,
	"high_key" bigint,
	"entity_ids" text NOT NULL,
	"record_ids" text NOT NULL,
	CONSTRAINT "audit_lists_user_id_seq_part_pk" PRIMARY KEY("user_id","seq","part")
);
--> statement-breakpoint
CREATE TABLE "used_request_ids" (
	"user_id" text COLLATE "C" NOT NULL,
	"id" text COLLATE "C" NOT NULL,
	CONSTRAINT "used_request_ids_user_id_id_pk" PRIMARY KEY("user_id","id")
);
--> statement-breakpoint
ALTER TABLE "audit" ADD COLUMN "positions" text;--> statement-breakpoint
ALTER TABLE "audit" ADD COLUMN "repeats_seq" bigint;--> statement-breakpoint
CREATE INDEX "audit_lists_by_low_key" ON "audit_lists" USING btree ("user_id","low_key","seq") WHERE low_key is not null;--> statement-breakpoint
CREATE INDEX "audit_lists_by_high_key" ON "audit_lists" USING btree ("user_id","high_key","seq") WHERE high_key is not null;--> statement-breakpoint
CREATE INDEX "audit_by_list" ON "audit" USING btree ("user_id","repeats_seq","seq") WHERE repeats_seq is not null;