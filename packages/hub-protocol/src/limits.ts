// The protocol's limits that more than one schema, client or transport depends on. Lengths are in characters.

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

/** A token's longest lifetime, which is also its default. */
export const TOKEN_SECONDS = 300;
