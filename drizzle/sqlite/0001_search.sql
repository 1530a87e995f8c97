-- The words are split and folded before they get here. The ascii tokenizer keeps every other character as it is.
CREATE TABLE `search_entries` (
	`id` integer PRIMARY KEY,
	`user_id` text NOT NULL,
	`entity_id` text NOT NULL,
	`title` text NOT NULL,
	`summary` text NOT NULL,
	`tags` text NOT NULL,
	`content` text NOT NULL,
	UNIQUE(`user_id`, `entity_id`)
);
--> statement-breakpoint
CREATE VIRTUAL TABLE `search_index` USING fts5(
	title, summary, tags, content,
	content = 'search_entries', content_rowid = 'id', tokenize = 'ascii', detail = none, columnsize = 0
);
--> statement-breakpoint
CREATE TRIGGER `search_entries_insert` AFTER INSERT ON `search_entries` BEGIN
	INSERT INTO search_index(rowid, title, summary, tags, content)
	VALUES (new.id, new.title, new.summary, new.tags, new.content);
END;
--> statement-breakpoint
CREATE TRIGGER `search_entries_delete` AFTER DELETE ON `search_entries` BEGIN
	INSERT INTO search_index(search_index, rowid, title, summary, tags, content)
	VALUES ('delete', old.id, old.title, old.summary, old.tags, old.content);
END;
--> statement-breakpoint
CREATE TRIGGER `search_entries_update` AFTER UPDATE ON `search_entries` BEGIN
	INSERT INTO search_index(search_index, rowid, title, summary, tags, content)
	VALUES ('delete', old.id, old.title, old.summary, old.tags, old.content);
	INSERT INTO search_index(rowid, title, summary, tags, content)
	VALUES (new.id, new.title, new.summary, new.tags, new.content);
END;
