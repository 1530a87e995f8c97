CREATE TABLE `audit_lists` (
	`user_id` text NOT NULL,
	`seq` integer NOT NULL,
	`part` integer NOT NULL,
	`low_key` integer,
	`high_key` integer,
	`entity_ids` text NOT NULL,
	`record_ids` text NOT NULL,
	PRIMARY KEY(`user_id`, `seq`, `part`)
);
--> statement-breakpoint
CREATE INDEX `audit_lists_by_low_key` ON `audit_lists` (`user_id`,`low_key`,`seq`) WHERE low_key is not null;--> statement-breakpoint
CREATE INDEX `audit_lists_by_high_key` ON `audit_lists` (`user_id`,`high_key`,`seq`) WHERE high_key is not null;--> statement-breakpoint
CREATE TABLE `used_request_ids` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
ALTER TABLE `audit` ADD `positions` text;--> statement-breakpoint
ALTER TABLE `audit` ADD `repeats_seq` integer;--> statement-breakpoint
CREATE INDEX `audit_by_list` ON `audit` (`user_id`,`repeats_seq`,`seq`) WHERE repeats_seq is not null;