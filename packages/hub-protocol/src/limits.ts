// The limits that more than one schema, client or transport depends on. Lengths are in characters.
// This file imports nothing, so that the owner's client can bundle it.

/** Of an id, an entity type or a relation type. */
export const MAX_NAME = 128;
export const MAX_TITLE = 2000;
export const MAX_DESCRIPTION = 100_000;
export const MAX_QUERY = 1000;
export const MAX_REASONING = 20_000;
export const MAX_CURSOR = 2000;

/** Records in one page of a list. */
export const MAX_PAGE = 1000;
/** Actions in one insight or one `proposeMany`. */
export const MAX_ACTIONS = 100;
/** Names in one `getGraph`. */
export const MAX_GRAPH_NAMES = 2000;
/** Entities that one `getContext` may start from. */
export const MAX_CONTEXT_ENTITIES = 50;

/** Types that one read of relations can filter by. */
export const MAX_RELATION_TYPES = 50;

/** A token's longest lifetime, which is also its default. */
export const TOKEN_SECONDS = 300;

// These concern only the owner's calls.

/** Proposals that one call can decide. */
export const MAX_DECISIONS = 1000;
/** Of the reason for a rejection. */
export const MAX_REJECTION_REASON = 2000;
/** Ids in one `entities.titles`. */
export const MAX_TITLE_IDS = 200;
/** About a sentence. A change that takes this many words out of a text is destructive, and fewer are a rewording. */
export const DESTRUCTIVE_WORDS = 20;
/** One uploaded file. */
export const FILE_MEGABYTES = 25;
/** All that one import uploads. */
export const UPLOAD_MEGABYTES = 25;
export const MAX_UPLOAD_FILES = 20_000;
/** How long a sign-in link works. */
export const SIGN_IN_LINK_MINUTES = 15;
