import {
  DESTRUCTIVE_WORDS,
  FILE_MEGABYTES,
  MAX_DECISIONS,
  MAX_PAGE,
  MAX_QUERY,
  MAX_REJECTION_REASON,
  MAX_RELATION_TYPES,
  MAX_TITLE,
  MAX_TITLE_IDS,
  MAX_UPLOAD_FILES,
  SIGN_IN_LINK_MINUTES,
  UPLOAD_MEGABYTES,
} from "@datapod/hub-protocol/limits";

const limits = {
  titleLength: MAX_TITLE,
  queryLength: MAX_QUERY,
  rejectionReasonLength: MAX_REJECTION_REASON,
  /** Records in one page of a list. */
  pageSize: MAX_PAGE,
  /** Types that one `relations.get` can filter by. */
  relationTypes: MAX_RELATION_TYPES,
  /** Proposals in one `approveMany`, or another call that decides several. */
  decisions: MAX_DECISIONS,
  /** Ids in one `entities.titles`. */
  titleIds: MAX_TITLE_IDS,
  /** A proposal that takes this many words out of a text `destroys`. */
  destructiveWords: DESTRUCTIVE_WORDS,
  /** One file that is sent to `/files`. */
  fileMegabytes: FILE_MEGABYTES,
  /** All that is sent to `/import` at once. */
  uploadMegabytes: UPLOAD_MEGABYTES,
  uploadFiles: MAX_UPLOAD_FILES,
  signInLinkMinutes: SIGN_IN_LINK_MINUTES,
};

/**
 * The pod's limits that a frontend needs before it calls. Lengths are in characters.
 * @example <input maxLength={LIMITS.titleLength} />
 */
export const LIMITS: Readonly<typeof limits> = limits;
