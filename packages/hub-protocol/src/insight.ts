import { z } from "zod";
import { MAX_ACTIONS, MAX_NAME, MAX_REASONING } from "./limits.ts";
import { anyObject, confidence, filledText, isLargerThan, jsonValue, name, text } from "./values.ts";

export const reasoning = text(MAX_REASONING);

const REMARKS_KILOBYTES = 256;

/** Hub clients give these in several shapes, so any JSON is kept as it came. */
const remarks = jsonValue
  .refine((value) => !isLargerThan({ value }, REMARKS_KILOBYTES), `must be at most ${REMARKS_KILOBYTES} kB of JSON`)
  .optional();

/**
 * One proposed change. `data` is the input of the procedure that `eventType` names.
 *
 * @example
 * actionSchema.parse({ eventType: "entities.create.requested", data: { type: "task", title: "Book flights" } });
 */
export const actionSchema = z.object({
  eventType: name,
  data: anyObject,
  subjectId: text(MAX_NAME).nullish().describe("The id of its target, where `data` names none"),
  baseVersion: z.int().min(1).optional().describe("The version of the text that a new text was made from"),
  requiresConfirmation: z.boolean().optional().describe("`true` asks for review even where a rule would skip it"),
});

/**
 * What a service concludes from one request: proposed actions, an analysis, or both.
 *
 * @example
 * insightSchema.parse({ version: "1.0", type: "suggestion", correlationId: requestId, confidence: 0.8, reasoning });
 */
export const insightSchema = z.object({
  version: z.literal("1.0"),
  type: z.enum(["action_plan", "analysis", "suggestion", "automation"]),
  correlationId: name.describe("The token's `requestId`"),
  actions: z.array(actionSchema).max(MAX_ACTIONS, `an insight takes at most ${MAX_ACTIONS} actions`).optional(),
  analysis: z
    .object({
      title: filledText(2000),
      content: text(100_000),
      keyPoints: z.array(text(2000)).max(100).optional(),
      recommendations: remarks,
      sources: remarks,
      tags: remarks,
    })
    .optional(),
  confidence,
  reasoning: reasoning.nullish(),
});

/** See {@link actionSchema}. */
export type Action = z.infer<typeof actionSchema>;
/** See {@link insightSchema}. */
export type Insight = z.infer<typeof insightSchema>;
