DROP INDEX `relations_by_source`;--> statement-breakpoint
DROP INDEX `relations_by_target`;--> statement-breakpoint
DROP INDEX `relations_between`;--> statement-breakpoint
DROP INDEX `relations_unique`;--> statement-breakpoint
CREATE UNIQUE INDEX `relations_unique` ON `relations` (`user_id`,`source_id`,`target_id`,`type`);