// The pod's limits that the pages depend on. The client does not export them, so a test holds these to the pod's own.

/** In characters. */
export const MAX_TITLE = 2000;
export const MAX_QUERY = 1000;
/** Records in one page of a list. */
export const MAX_PAGE = 1000;
/** Types that one `relations.get` can filter by. */
export const MAX_RELATION_TYPES = 50;
/** An attached file. */
export const FILE_MEGABYTES = 25;
/** All that one import uploads. */
export const UPLOAD_MEGABYTES = 25;
