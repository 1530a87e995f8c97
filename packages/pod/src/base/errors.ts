import { StorageUnavailableError } from "@datapod/db";
import { FormatError } from "@datapod/formats";
import { z } from "zod";

export type ErrorCode =
  | "BAD_REQUEST"
  | "UNAUTHORIZED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "CONFLICT"
  | "PAYLOAD_TOO_LARGE"
  | "TOO_MANY_REQUESTS"
  | "BAD_GATEWAY"
  | "SERVICE_UNAVAILABLE";

/** A refusal whose message is written for the caller. */
export class PodError extends Error {
  override name = "PodError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function notFound(noun: string, id: string): PodError {
  return new PodError("NOT_FOUND", `There is no ${noun} "${id}".`);
}

/** The error as a caller may see it, or `undefined` for an internal error. */
export function asPodError(error: unknown): PodError | undefined {
  if (error instanceof PodError) return error;
  if (error instanceof z.ZodError) return new PodError("BAD_REQUEST", explain(error));
  if (error instanceof FormatError) return new PodError("BAD_REQUEST", error.message);
  if (!(error instanceof StorageUnavailableError)) return undefined;
  return new PodError("SERVICE_UNAVAILABLE", error.message, { cause: error });
}

/** Returns a `PodError` instead of throwing it. Any other error is still thrown. */
export async function orRefusal<T>(work: () => Promise<T>): Promise<T | PodError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof PodError) return error;
    throw error;
  }
}

export function parse<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value);
  if (!result.success) throw new PodError("BAD_REQUEST", explain(result.error));
  return result.data;
}

/** All that a caller is told of an internal error. */
export const FAULT_MESSAGE = "The pod met a fault of its own. Its log has the details.";

const ISSUES_SHOWN = 5;

function explain({ issues }: z.ZodError): string {
  const shown = issues.slice(0, ISSUES_SHOWN).map(({ path, message }) => `${path.join(".") || "input"}: ${message}`);
  const more = issues.length > ISSUES_SHOWN ? `; and ${issues.length - ISSUES_SHOWN} more` : "";
  // A message may quote the input, such as an unknown key, and may be stored with an insight.
  return `${shown.join("; ")}${more}`.slice(0, 2000).toWellFormed().replaceAll("\0", "\\0");
}
