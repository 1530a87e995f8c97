CREATE TABLE `settings` (
	`name` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `users` (
	`user_id` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`created_at` text NOT NULL,
	`last_seq` integer NOT NULL,
	`last_audit_seq` integer NOT NULL,
	`last_write_at` text NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_by_name` ON `users` (`name`);--> statement-breakpoint
CREATE TABLE `api_keys` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`hash` text NOT NULL,
	`kind` text NOT NULL,
	`parent_id` text,
	`name` text NOT NULL,
	`scopes` text NOT NULL,
	`service_id` text,
	`created_at` text NOT NULL,
	`expires_at` text,
	`revoked_at` text,
	PRIMARY KEY(`user_id`, `id`),
	FOREIGN KEY (`user_id`) REFERENCES `users`(`user_id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `api_keys_by_hash` ON `api_keys` (`hash`);--> statement-breakpoint
CREATE TABLE `hub_tokens` (
	`user_id` text NOT NULL,
	`request_id` text NOT NULL,
	`key_id` text,
	`service_id` text,
	`delivery_id` text,
	`scopes` text NOT NULL,
	`expires_at` text NOT NULL,
	`insight_digest` text,
	PRIMARY KEY(`user_id`, `request_id`)
);
--> statement-breakpoint
CREATE INDEX `hub_tokens_by_expiry` ON `hub_tokens` (`expires_at`);--> statement-breakpoint
CREATE TABLE `service_contacts` (
	`user_id` text NOT NULL,
	`service_id` text NOT NULL,
	`api_key` text,
	`signing_secret` text NOT NULL,
	`last_active_at` text NOT NULL,
	`failures` integer NOT NULL,
	`last_error` text,
	PRIMARY KEY(`user_id`, `service_id`)
);
--> statement-breakpoint
CREATE TABLE `events` (
	`user_id` text NOT NULL,
	`seq` integer NOT NULL,
	`id` text NOT NULL,
	`event_type` text NOT NULL,
	`schema_version` integer NOT NULL,
	`subject_id` text NOT NULL,
	`correlation_id` text NOT NULL,
	`actor` text NOT NULL,
	`created_at` text NOT NULL,
	`data` text NOT NULL,
	PRIMARY KEY(`user_id`, `seq`)
);
--> statement-breakpoint
CREATE INDEX `events_by_subject` ON `events` (`user_id`,`subject_id`,`seq`);--> statement-breakpoint
CREATE INDEX `events_by_type` ON `events` (`user_id`,`event_type`,`seq`);--> statement-breakpoint
CREATE TABLE `files` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`document_id` text NOT NULL,
	`bytes` blob NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE TABLE `audit` (
	`user_id` text NOT NULL,
	`seq` integer NOT NULL,
	`action` text NOT NULL,
	`operation` text NOT NULL,
	`outcome` text NOT NULL,
	`service_id` text,
	`key_id` text,
	`request_id` text,
	`scopes` text NOT NULL,
	`entity_ids` text NOT NULL,
	`record_ids` text NOT NULL,
	`created_at` text NOT NULL,
	PRIMARY KEY(`user_id`, `seq`)
);
--> statement-breakpoint
CREATE INDEX `audit_by_service` ON `audit` (`user_id`,`service_id`,`seq`);--> statement-breakpoint
CREATE INDEX `audit_by_request` ON `audit` (`user_id`,`request_id`,`seq`);--> statement-breakpoint
CREATE TABLE `audit_entities` (
	`user_id` text NOT NULL,
	`entity_id` text NOT NULL,
	`seq` integer NOT NULL,
	PRIMARY KEY(`user_id`, `entity_id`, `seq`)
);
--> statement-breakpoint
CREATE TABLE `deliveries` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`kind` text NOT NULL,
	`capability` text NOT NULL,
	`event_type` text NOT NULL,
	`subject_id` text NOT NULL,
	`any_scope` text NOT NULL,
	`caused_by` text NOT NULL,
	`service_id` text,
	`status` text NOT NULL,
	`attempts` integer NOT NULL,
	`next_attempt_at` text,
	`request_id` text,
	`last_error` text,
	`created_at` text NOT NULL,
	`updated_at` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `deliveries_by_status` ON `deliveries` (`user_id`,`status`,`id`);--> statement-breakpoint
CREATE INDEX `deliveries_by_service` ON `deliveries` (`user_id`,`service_id`,`id`);--> statement-breakpoint
CREATE INDEX `deliveries_by_subject` ON `deliveries` (`user_id`,`subject_id`,`id`);--> statement-breakpoint
CREATE INDEX `deliveries_due` ON `deliveries` (`next_attempt_at`);--> statement-breakpoint
CREATE TABLE `entities` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_by` text NOT NULL,
	`created_at` text NOT NULL,
	`version` integer NOT NULL,
	`updated_at` text NOT NULL,
	`type` text NOT NULL,
	`title` text NOT NULL,
	`document_id` text,
	`description` text,
	`metadata` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `entities_in_order` ON `entities` (`user_id`,`seq`);--> statement-breakpoint
CREATE INDEX `entities_by_type` ON `entities` (`user_id`,`type`,`seq`);--> statement-breakpoint
CREATE INDEX `entities_by_document` ON `entities` (`user_id`,`document_id`);--> statement-breakpoint
CREATE TABLE `entity_fields` (
	`user_id` text NOT NULL,
	`entity_id` text NOT NULL,
	`field` text NOT NULL,
	`position` integer NOT NULL,
	`sort_key` text NOT NULL,
	`value` text NOT NULL,
	PRIMARY KEY(`user_id`, `entity_id`, `field`, `position`)
);
--> statement-breakpoint
CREATE INDEX `entity_fields_by_value` ON `entity_fields` (`user_id`,`field`,`sort_key`,`entity_id`);--> statement-breakpoint
CREATE TABLE `relations` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_by` text NOT NULL,
	`created_at` text NOT NULL,
	`source_id` text NOT NULL,
	`target_id` text NOT NULL,
	`type` text NOT NULL,
	`restored_at` text,
	PRIMARY KEY(`user_id`, `id`),
	FOREIGN KEY (`user_id`,`source_id`) REFERENCES `entities`(`user_id`,`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`user_id`,`target_id`) REFERENCES `entities`(`user_id`,`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `relations_unique` ON `relations` (`user_id`,`source_id`,`type`,`target_id`);--> statement-breakpoint
CREATE INDEX `relations_by_source` ON `relations` (`user_id`,`source_id`,`seq`);--> statement-breakpoint
CREATE INDEX `relations_by_target` ON `relations` (`user_id`,`target_id`,`seq`);--> statement-breakpoint
CREATE INDEX `relations_by_source_type` ON `relations` (`user_id`,`source_id`,`type`,`seq`);--> statement-breakpoint
CREATE INDEX `relations_by_target_type` ON `relations` (`user_id`,`target_id`,`type`,`seq`);--> statement-breakpoint
CREATE INDEX `relations_between` ON `relations` (`user_id`,`source_id`,`target_id`,`seq`);--> statement-breakpoint
CREATE INDEX `relations_by_type` ON `relations` (`user_id`,`type`,`seq`);--> statement-breakpoint
CREATE TABLE `past_relations` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_by` text NOT NULL,
	`created_at` text NOT NULL,
	`source_id` text NOT NULL,
	`target_id` text NOT NULL,
	`type` text NOT NULL,
	`restored_at` text,
	`ended_seq` integer NOT NULL,
	`ended_at` text NOT NULL,
	`deleted_with` text,
	PRIMARY KEY(`user_id`, `id`, `ended_seq`)
);
--> statement-breakpoint
CREATE INDEX `past_relations_by_source` ON `past_relations` (`user_id`,`source_id`,`seq`);--> statement-breakpoint
CREATE INDEX `past_relations_by_target` ON `past_relations` (`user_id`,`target_id`,`seq`);--> statement-breakpoint
CREATE TABLE `documents` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_by` text NOT NULL,
	`created_at` text NOT NULL,
	`version` integer NOT NULL,
	`updated_at` text NOT NULL,
	`size` integer NOT NULL,
	`file_name` text,
	`mime_type` text,
	`title` text NOT NULL,
	`type` text NOT NULL,
	`language` text,
	`preview` text NOT NULL,
	`deleted_at` text,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `documents_in_order` ON `documents` (`user_id`,`seq`);--> statement-breakpoint
CREATE TABLE `document_versions` (
	`user_id` text NOT NULL,
	`document_id` text NOT NULL,
	`version` integer NOT NULL,
	`created_by` text NOT NULL,
	`created_at` text NOT NULL,
	`size` integer NOT NULL,
	`file_name` text,
	`mime_type` text,
	`file_id` text,
	`content` text,
	PRIMARY KEY(`user_id`, `document_id`, `version`)
);
--> statement-breakpoint
CREATE TABLE `views` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_by` text NOT NULL,
	`created_at` text NOT NULL,
	`version` integer NOT NULL,
	`updated_at` text NOT NULL,
	`definition` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `views_in_order` ON `views` (`user_id`,`seq`);--> statement-breakpoint
CREATE TABLE `preferences` (
	`user_id` text PRIMARY KEY NOT NULL,
	`preferences` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `services` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`service_id` text NOT NULL,
	`name` text NOT NULL,
	`description` text,
	`webhook_url` text,
	`capabilities` text NOT NULL,
	`scopes` text NOT NULL,
	`pricing` text NOT NULL,
	`version` text NOT NULL,
	`status` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE UNIQUE INDEX `services_by_name` ON `services` (`user_id`,`service_id`);--> statement-breakpoint
CREATE TABLE `review_rules` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`service_id` text NOT NULL,
	`event_types` text NOT NULL,
	`min_confidence` real,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE TABLE `routes` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`event_type` text NOT NULL,
	`capability` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE TABLE `insights` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`service_id` text,
	`request_id` text NOT NULL,
	`confidence` real,
	`reasoning` text,
	`type` text NOT NULL,
	`analysis` text,
	`proposal_ids` text NOT NULL,
	`event_ids` text NOT NULL,
	`errors` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `insights_in_order` ON `insights` (`user_id`,`seq`);--> statement-breakpoint
CREATE INDEX `insights_by_request` ON `insights` (`user_id`,`request_id`);--> statement-breakpoint
CREATE TABLE `proposals` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`service_id` text,
	`request_id` text NOT NULL,
	`confidence` real,
	`reasoning` text,
	`proposer` text NOT NULL,
	`insight_id` text,
	`delivery_id` text,
	`idempotency_key` text,
	`event_id` text NOT NULL,
	`event_type` text NOT NULL,
	`command` text NOT NULL,
	`target_type` text NOT NULL,
	`target_id` text NOT NULL,
	`target_version` text,
	`depends_on` text NOT NULL,
	`duplicate_of` text NOT NULL,
	`status` text NOT NULL,
	`review` text,
	`applied_after_seq` integer,
	`applied_count` integer,
	`reverted_at` text,
	`request` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `proposals_in_order` ON `proposals` (`user_id`,`seq`);--> statement-breakpoint
CREATE INDEX `proposals_by_status` ON `proposals` (`user_id`,`status`,`seq`);--> statement-breakpoint
CREATE INDEX `proposals_by_proposer` ON `proposals` (`user_id`,`proposer`,`status`,`seq`);--> statement-breakpoint
CREATE INDEX `proposals_by_target` ON `proposals` (`user_id`,`target_id`,`proposer`,`seq`);--> statement-breakpoint
CREATE INDEX `proposals_by_delivery` ON `proposals` (`user_id`,`delivery_id`,`seq`);--> statement-breakpoint
CREATE INDEX `proposals_by_insight` ON `proposals` (`user_id`,`insight_id`,`seq`);--> statement-breakpoint
CREATE INDEX `proposals_by_idempotency_key` ON `proposals` (`user_id`,`proposer`,`idempotency_key`);--> statement-breakpoint
CREATE TABLE `inbox_items` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`provider` text NOT NULL,
	`external_id` text NOT NULL,
	`title` text NOT NULL,
	`status` text NOT NULL,
	`analyzed_at` text,
	`data` text NOT NULL,
	`analysis` text,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `inbox_items_in_order` ON `inbox_items` (`user_id`,`seq`);--> statement-breakpoint
CREATE UNIQUE INDEX `inbox_items_once` ON `inbox_items` (`user_id`,`provider`,`external_id`);--> statement-breakpoint
CREATE INDEX `inbox_items_by_id` ON `inbox_items` (`id`);--> statement-breakpoint
CREATE TABLE `threads` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`title` text NOT NULL,
	`updated_at` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `threads_in_order` ON `threads` (`user_id`,`seq`);--> statement-breakpoint
CREATE TABLE `messages` (
	`user_id` text NOT NULL,
	`id` text NOT NULL,
	`seq` integer NOT NULL,
	`created_at` text NOT NULL,
	`thread_id` text NOT NULL,
	`role` text NOT NULL,
	`service_id` text,
	`delivery_id` text NOT NULL,
	`content` text NOT NULL,
	PRIMARY KEY(`user_id`, `id`)
);
--> statement-breakpoint
CREATE INDEX `messages_by_thread` ON `messages` (`user_id`,`thread_id`,`seq`);--> statement-breakpoint
CREATE INDEX `messages_by_delivery` ON `messages` (`user_id`,`delivery_id`);