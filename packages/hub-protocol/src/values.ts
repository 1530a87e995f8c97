import { z } from "zod";
import { MAX_CURSOR, MAX_NAME, MAX_PAGE, MAX_RELATION_TYPES } from "./limits.ts";

/** A JSON object with any keys. */
export type JsonObject = { [key: string]: unknown };

const UNSTORABLE = "must not hold a NUL character or a lone surrogate";

function isStorable(value: string): boolean {
  return !value.includes("\0") && value.isWellFormed();
}

/** Text that both databases store unchanged. */
export function text(max: number): z.ZodString {
  return z
    .string()
    .max(max, `must be at most ${max.toLocaleString("en")} characters`)
    .refine(isStorable, UNSTORABLE);
}

export function filledText(max: number): z.ZodString {
  return text(max).min(1, "must not be empty");
}

/** An id, an entity type or a relation type. */
export const name = filledText(MAX_NAME);

function flawIn(value: unknown): string | undefined {
  if (typeof value === "string") return isStorable(value) ? undefined : UNSTORABLE;
  if (typeof value === "number") return Number.isFinite(value) ? undefined : "must not hold a number that large";
  if (typeof value !== "object" || value === null) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    const flaw = flawIn(key) ?? flawIn(inner);
    if (flaw) return flaw;
  }
  return undefined;
}

/** Any JSON value whose texts and numbers are ones that the pod takes. */
export const jsonValue = z.unknown().superRefine((value, context) => {
  const message = flawIn(value);
  if (message) context.addIssue({ code: "custom", message });
});

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function objectSchema(findFlaw: (value: JsonObject) => string | undefined): z.ZodType<JsonObject, JsonObject> {
  // `z.record` would copy the object and drop a key named `__proto__`.
  return z
    .any()
    .superRefine((value: unknown, context) => {
      const message = isJsonObject(value) ? findFlaw(value) : "must be an object";
      if (message) context.addIssue({ code: "custom", message, continue: false });
    })
    .meta({ type: "object" });
}

/** An object whose content is checked later, or was when it was stored. */
export const anyObject = objectSchema(() => undefined);

export function isLargerThan(value: JsonObject, kilobytes: number): boolean {
  return new TextEncoder().encode(JSON.stringify(value)).length > kilobytes * 1024;
}

export function jsonObject(maxKilobytes: number): z.ZodType<JsonObject, JsonObject> {
  return objectSchema((value) =>
    isLargerThan(value, maxKilobytes) ? `must be at most ${maxKilobytes} kB of JSON` : flawIn(value),
  );
}

const isoTime = z.union([z.iso.date(), z.iso.datetime({ offset: true, local: true })]);

/** An ISO 8601 date or time in its one UTC spelling, which sorts as text. One with no zone is read as UTC. */
export function toUtc(value: unknown, dayAs: "start" | "end" = "start"): string | undefined {
  if (typeof value !== "string" || !/^\d{4}-\d\d-\d\d/.test(value)) return undefined;
  // The seconds are optional in ISO 8601, with or without a zone.
  const full = value.replace(/(T\d\d:\d\d)(?!:)/, "$1:00");
  if (!isoTime.safeParse(full).success) return undefined;
  if (full.length === 10) return `${full}T${dayAs === "start" ? "00:00:00.000" : "23:59:59.999"}Z`;
  const utc = new Date(/(Z|[+-]\d\d:\d\d)$/.test(full) ? full : `${full}Z`).toISOString();
  return /^\d{4}-/.test(utc) ? utc : undefined;
}

export const NOT_A_TIME = "must be an ISO 8601 date or time, such as 2031-04-09 or 2031-04-09T14:30:00Z";

/** A moment. A bare date stands for the start or the end of that day. */
export function time(dayAs: "start" | "end" = "start"): z.ZodType<string, string> {
  return z
    .string()
    .refine((value) => toUtc(value) !== undefined, NOT_A_TIME)
    .overwrite((value) => toUtc(value, dayAs) ?? value)
    .describe("An ISO 8601 date or time");
}

export const limit = z.int().min(1).max(MAX_PAGE).default(100);
export const page = { limit, cursor: text(MAX_CURSOR).nullish() };

const ENDS = ["source", "target", "both"] as const;
type End = (typeof ENDS)[number];

export const direction = z.enum(ENDS).default("both");

/** tRPC's infinite queries overwrite `direction` with `forward` or `backward`, so a paged call also takes it as `end`. */
export const pagedDirection = {
  end: z.enum(ENDS).optional().describe("The end of the relations that the entity is at; `both` unless given"),
  direction: z
    .enum([...ENDS, "forward", "backward"])
    .overwrite((given) => (given === "forward" || given === "backward" ? "both" : given))
    .default("both")
    .describe("The same as `end`. `forward` and `backward` count as none") as z.ZodDefault<
    z.ZodType<End, End | "forward" | "backward">
  >,
};

/** For an input with {@link pagedDirection}: once it is parsed, `direction` holds the value of either name. */
export function endAsDirection<Input extends z.ZodType<{ end?: End; direction: End }>>(input: Input): Input {
  return input
    .refine(({ end, direction }) => !end || direction === "both" || direction === end, {
      path: ["end"],
      message: "is another name for direction, so give only one of them",
    })
    .overwrite((given) => ({ ...given, direction: given.end ?? given.direction }));
}

export const searchMatch = z
  .enum(["all", "best"])
  .default("all")
  .describe("`all` finds what has every word. `best` ranks whatever answers the query, which may be a question.");
export const confidence = z.number().min(0).max(1);
export const relationTypes = z.array(name).min(1).max(MAX_RELATION_TYPES).optional();
