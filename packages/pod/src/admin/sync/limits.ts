/** The limits of the sync procedures, to which `datapod sync` cuts what it sends. */
export const SYNC_LIMITS = {
  /** A note's tags, its blank properties and its embeds, each. */
  mentions: 1000,
  tagLength: 120,
  embedLength: 4000,
  /** Missing files, and imported notes, that a new file may have been renamed from. */
  renameCandidates: 200,
  /** The notes by which a folder is recognised after it has moved. */
  sampledNotes: 100,
  warnings: 100,
};
