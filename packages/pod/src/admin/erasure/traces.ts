/** The ids of everything that an erasure takes content out of. */
export interface Traces {
  documentIds: string[];
  /** Proposals about what is erased: they lose their request and all their text. */
  proposalIds: string[];
  /**
   * Proposals about something else whose text mentions it: they lose their reasoning and the reason for a rejection.
   */
  quotingProposalIds: string[];
  insightIds: string[];
  messageIds: string[];
  /** Inbox items, which lose their analysis. */
  itemIds: string[];
}

export const NO_TRACES: Traces = {
  documentIds: [],
  proposalIds: [],
  quotingProposalIds: [],
  insightIds: [],
  messageIds: [],
  itemIds: [],
};
