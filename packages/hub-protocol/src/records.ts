import { z } from "zod";
import { agendaEvent } from "./agenda.ts";
import { anyObject } from "./values.ts";

/** What a service is shown of the pod's records. */

const timestamp = z.iso.datetime();
const abridged = z.boolean().optional().describe("Set if a large reply left out its larger fields");
const dates = { createdAt: timestamp, updatedAt: timestamp };

export const entitySummary = z.object({
  id: z.string(),
  type: z.string(),
  title: z.string(),
  preview: z
    .string()
    .describe("The start of the description or, with the scope `content` or `documents`, of the document"),
  metadata: anyObject,
  documentId: z.string().nullable(),
  contentVersion: z.int().nullable().describe("Its document's version"),
  path: z.string().nullable().describe("Its file within a folder of notes"),
  version: z.int(),
  ...dates,
  occurrences: z.array(agendaEvent).optional().describe("Of a repeating event, those in the call's `dateRange`"),
  truncated: z.boolean().optional().describe("Whether it has more occurrences there"),
  warning: z.string().optional().describe("Why its occurrences may not be all"),
  abridged,
});

const highlights = z.array(z.object({ start: z.int(), end: z.int() })).describe("Matches, in UTF-16 offsets");
export const searchHit = entitySummary.extend({
  snippet: z.string(),
  highlights,
  titleHighlights: highlights,
  matchesAll: z.boolean().optional().describe('With `match: "best"`: whether it has every word of the query'),
});

export const passage = z.object({
  entityId: z.string(),
  text: z.string(),
  offset: z.number().describe("Where it starts in its source, in UTF-16 units"),
  source: z.enum(["content", "description"]).describe("The entity's document, or its description"),
});

export const relationSummary = z.object({
  id: z.string(),
  sourceEntityId: z.string(),
  targetEntityId: z.string(),
  type: z.string(),
  createdAt: timestamp,
});

export const documentSummary = z.object({
  id: z.string(),
  title: z.string(),
  type: z.enum(["markdown", "code", "text", "file"]),
  language: z.string().nullable(),
  preview: z.string(),
  version: z.int(),
  size: z.int().describe("In bytes"),
  fileName: z.string().nullable(),
  mimeType: z.string().nullable(),
  ...dates,
});

export const threadSummary = z.object({ id: z.string(), title: z.string(), ...dates });

export const message = z.object({
  id: z.string(),
  role: z.enum(["user", "assistant"]),
  content: z.string(),
  createdAt: timestamp,
});

export const inboxItem = z.object({
  id: z.string(),
  provider: z.string(),
  externalId: z.string(),
  title: z.string(),
  status: z.enum(["received", "analyzed"]),
  data: anyObject,
  createdAt: timestamp,
  abridged,
});

export const proposalStatus = z.enum(["pending", "validated", "rejected"]);

export const proposalReceipt = z.object({
  proposalId: z.string(),
  targetId: z.string().describe("The id of what it makes or changes; later actions may refer to it"),
  status: proposalStatus.describe("`validated` if a review rule has applied it already"),
  duplicateOf: z
    .array(z.string())
    .describe("Readable entities, or the service's own pending ones, with the same type and title"),
  groupId: z.string().describe("The same for the proposals of one call"),
  reviewUrl: z.string().describe("The page on which the owner reviews that group. It holds no credential."),
});

export const proposalSummary = z.object({
  id: z.string(),
  status: proposalStatus,
  eventType: z.string(),
  targetType: z.enum(["entity", "relation", "document", "view"]),
  targetId: z.string().describe("Empty, as are its texts, once the owner has hidden what it is about"),
  request: anyObject,
  confidence: z.number().nullable(),
  reasoning: z.string().nullable(),
  review: z.object({ by: z.enum(["owner", "rule"]), at: timestamp, reason: z.string().nullable() }).nullable(),
  revertedAt: timestamp.nullable(),
  createdAt: timestamp,
});

/** An entity as a service sees it. */
export type EntitySummary = z.infer<typeof entitySummary>;
/** An entity found by a search, with the text around the match. */
export type SearchHit = z.infer<typeof searchHit>;
/** A stretch of an entity's text, exactly as it is written. */
export type Passage = z.infer<typeof passage>;
/** A relation as a service sees it. */
export type RelationSummary = z.infer<typeof relationSummary>;
/** A document without its text. */
export type DocumentSummary = z.infer<typeof documentSummary>;
/** What the pod answers to a proposed change. */
export type ProposalReceipt = z.infer<typeof proposalReceipt>;
/** One of a service's own proposals, with the owner's decision. */
export type ProposalSummary = z.infer<typeof proposalSummary>;
