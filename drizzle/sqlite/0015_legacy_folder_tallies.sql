-- Counts the notes of release 0.1.0, whose id is their path, in their folders too.
DELETE FROM "entity_tallies" WHERE "kind" = 'folder';--> statement-breakpoint
-- Trimming every character but the slash from the end of a path leaves its folder.
INSERT INTO "entity_tallies" ("user_id", "kind", "name", "count")
SELECT "user_id", 'folder', rtrim("file", replace("file", '/', '')), count(*) FROM (
	SELECT "user_id", coalesce("path", "id") AS "file" FROM "entities"
	WHERE "path" IS NOT NULL OR (
		"created_by" LIKE '%"type":"import"%' AND ("type" = 'note' OR "document_id" IS NOT NULL)
		AND '/' || "id" || '/' NOT LIKE '%//%'
	)
) AS "files"
WHERE "file" LIKE '%/%' GROUP BY 1, 3;
