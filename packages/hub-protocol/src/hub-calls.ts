import { z } from "zod";
import { agenda, agendaInput, dateFilters, inUtcByDefault, localTime } from "./agenda.ts";
import { actionSchema, insightSchema, reasoning } from "./insight.ts";
import { MAX_ACTIONS, MAX_CONTEXT_ENTITIES, MAX_GRAPH_NAMES, MAX_QUERY, MAX_TITLE, TOKEN_SECONDS } from "./limits.ts";
import {
  documentSummary,
  entitySummary,
  inboxItem,
  message,
  passage,
  proposalReceipt,
  proposalStatus,
  proposalSummary,
  relationSummary,
  searchHit,
  threadSummary,
} from "./records.ts";
import { hubScopes } from "./scopes.ts";
import {
  anyObject,
  confidence,
  direction,
  endAsDirection,
  limit,
  name,
  page,
  pagedDirection,
  relationTypes,
  searchMatch,
  text,
} from "./values.ts";

const token = z.string().describe("A hub token");
const nextCursor = z.string().nullable();
const truncated = z.boolean().describe("Whether some records are `abridged`, since the reply is large");
const entities = z.array(entitySummary);
const entityLabel = entitySummary.pick({ id: true, type: true, title: true });
const relations = z.array(relationSummary);
const messages = z.array(message);
const receipts = z.array(proposalReceipt).describe("One for each action that is not in `errors`, in order");
const actionErrors = z.array(z.object({ actionIndex: z.int(), error: z.string() }));

/**
 * The input and output of each `hub.*` procedure.
 *
 * @example
 * const input = hubSchemas.search.input.parse({ token, query: "lisbon" });
 */
export const hubSchemas = {
  generateAccessToken: {
    input: z.object({
      requestId: z.guid("must be a UUID"),
      scope: hubScopes,
      expiresIn: z.int().min(60).max(TOKEN_SECONDS).default(TOKEN_SECONDS).describe("Seconds"),
    }),
    output: z.object({ token, expiresAt: z.int().describe("Unix time in milliseconds"), requestId: z.string() }),
  },
  requestData: {
    input: z.object({
      token,
      scope: hubScopes,
      filters: inUtcByDefault(
        z.object({
          ...dateFilters,
          entityTypes: z.array(name).max(100).optional(),
          limit,
          offset: z.int().min(0).default(0),
        }),
      ).prefault({}),
    }),
    output: z.object({
      userId: z.string(),
      requestId: z.string(),
      data: z
        .object({
          preferences: anyObject,
          calendar: entities,
          notes: entities,
          tasks: entities,
          projects: entities,
          entities,
          knowledge_facts: entities,
          relations,
          documents: z.array(documentSummary),
          content: z.array(documentSummary).describe("The documents of the entities that the token reads"),
          conversations: z.array(
            threadSummary.extend({
              messages: messages.describe("The latest ten"),
              abridged: entitySummary.shape.abridged,
            }),
          ),
          inbox: z.array(inboxItem),
        })
        .partial(),
      metadata: z.object({ retrievedAt: z.iso.datetime(), scope: hubScopes, recordCount: z.int(), truncated }),
    }),
  },
  submitInsight: {
    input: z.object({ token, insight: insightSchema }),
    output: z.object({
      success: z.boolean(),
      requestId: z.string(),
      insightId: z.string(),
      eventIds: z.array(z.string()),
      eventsCreated: z.int(),
      proposalIds: z.array(z.string()),
      proposals: receipts,
      errors: actionErrors.optional(),
    }),
  },
  propose: {
    input: z.object({
      token,
      action: actionSchema,
      confidence: confidence.optional(),
      reasoning: reasoning.optional(),
      idempotencyKey: name.optional().describe("The same key again returns the first proposal"),
    }),
    output: proposalReceipt,
  },
  proposeMany: {
    input: z.object({
      token,
      actions: z.array(actionSchema).min(1).max(MAX_ACTIONS, `a call takes at most ${MAX_ACTIONS} actions`),
      confidence: confidence.optional(),
      reasoning: reasoning.optional(),
    }),
    output: z.object({ proposals: receipts, errors: actionErrors }),
  },
  getProposals: {
    input: z.object({
      token,
      status: z.enum([...proposalStatus.options, "all"]).default("all"),
      proposalIds: z.array(name).max(100).optional(),
      ...page,
    }),
    output: z.object({ proposals: z.array(proposalSummary).describe("Newest first"), nextCursor }),
  },
  queryEntities: {
    input: z.object({
      token,
      type: name.optional(),
      filters: inUtcByDefault(z.object({ updatedAfter: localTime.optional(), ...dateFilters })).default({}),
      ...page,
    }),
    output: z.object({ entities, nextCursor }),
  },
  getAgenda: { input: z.object({ token, ...agendaInput }), output: agenda },
  getEntity: {
    input: z.object({ token, id: name, limit: limit.describe("Of relations") }),
    output: z.object({
      entity: entitySummary.extend({ description: z.string().nullable() }),
      relations: relations.describe("Empty without the `relations` scope"),
      entities: entities.describe("The other ends of `relations`"),
      nextCursor: nextCursor.describe("For `getRelated`"),
    }),
  },
  search: {
    input: z.object({ token, query: text(MAX_QUERY), type: name.optional(), match: searchMatch, ...page }),
    output: z.object({ entities: z.array(searchHit), nextCursor }),
  },
  getContext: {
    input: z
      .object({
        token,
        query: text(MAX_QUERY).optional().describe("A question, or some words"),
        entityIds: z
          .array(name)
          .max(MAX_CONTEXT_ENTITIES)
          .optional()
          .describe("Entities to start from, ahead of what the query finds"),
        maxBytes: z.int().min(100).max(1_000_000).default(16_000).describe("The most JSON that the answer may be"),
      })
      .refine(({ query, entityIds }) => query !== undefined || entityIds !== undefined, {
        path: ["query"],
        message: "is needed, unless entityIds is given",
      }),
    output: z.object({
      passages: z.array(passage).describe("The most useful first"),
      entities,
      relations,
      truncated: z.boolean().describe("More was found than fitted"),
    }),
  },
  getRelated: {
    input: endAsDirection(z.object({ token, entityId: name, type: name.optional(), ...pagedDirection, ...page })),
    output: z.object({ entities, relations: relations.describe("`limit` counts these"), nextCursor }),
  },
  findPath: {
    input: z.object({ token, from: name, to: name, types: relationTypes, direction }),
    output: z.object({
      relations: relations.nullable().describe("`null` where there is no path"),
      entities,
      truncated,
    }),
  },
  getGraph: {
    input: z.object({
      token,
      names: z
        .array(text(MAX_TITLE))
        .max(MAX_GRAPH_NAMES)
        .optional()
        .describe("Only entities with exactly such a title or id"),
      contains: text(MAX_QUERY)
        .optional()
        .describe("Only those with this in their title, type or description, in any case"),
      ...page,
    }),
    output: z.object({
      entities: z.array(entityLabel.extend({ description: z.string().nullable() })).describe("Oldest first"),
      relations: relations.describe("Empty without the `relations` scope"),
      ends: z.array(entityLabel).describe("The ends of `relations` that are not in `entities`"),
      truncated: z.boolean().describe("An entity has more than the 10,000 relations that are given"),
      nextCursor,
    }),
  },
  getDocument: {
    input: z
      .object({
        token,
        documentId: name.optional(),
        entityId: name.optional(),
        continued: z
          .boolean()
          .optional()
          .describe("For a later page of a text: the merge base stays the version of the first"),
      })
      .refine((input) => !input.documentId !== !input.entityId, "give either documentId or entityId"),
    output: z.object({
      document: documentSummary.extend({ content: z.string().nullable().describe("`null` for a file") }),
    }),
  },
  getThreadContext: {
    input: z.object({ token, threadId: name, limit }),
    output: z.object({
      thread: threadSummary,
      messages: messages.describe("The latest, oldest first"),
      truncated: z.boolean().describe("Whether there are earlier messages within `limit` that did not fit"),
    }),
  },
};

/** The name of a `hub.*` procedure. */
export type HubCall = keyof typeof hubSchemas;
/** What a `hub.*` procedure takes. */
export type HubInput<Call extends HubCall> = z.input<(typeof hubSchemas)[Call]["input"]>;
/** What a `hub.*` procedure answers. */
export type HubOutput<Call extends HubCall> = z.output<(typeof hubSchemas)[Call]["output"]>;
/** The input with its defaults filled in. */
export type ParsedHubInput<Call extends HubCall> = z.output<(typeof hubSchemas)[Call]["input"]>;
