-- The words are split and folded before they get here, so no parser or dictionary is involved.
CREATE TABLE "search_entries" (
	"user_id" text COLLATE "C" NOT NULL,
	"entity_id" text COLLATE "C" NOT NULL,
	"title" text COLLATE "C" NOT NULL,
	"summary" text COLLATE "C" NOT NULL,
	"tags" text COLLATE "C" NOT NULL,
	"content" text COLLATE "C" NOT NULL,
	"words" tsvector GENERATED ALWAYS AS (
		array_to_tsvector(array_remove(string_to_array("title" || "summary" || "tags" || "content", ' '), ''))
	) STORED,
	PRIMARY KEY("user_id", "entity_id")
);
--> statement-breakpoint
CREATE INDEX "search_index" ON "search_entries" USING gin ("words");
