import { destination, type Logger, pino } from "pino";

export type { Logger };

/** JSON lines on standard error. They hold ids and fixed words, never content, keys or query strings. */
export function createLog(level: string): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  const stream = destination({ fd: 2, sync: true });
  // A full disk or a closed pipe must not take the pod down with its log.
  stream.on("error", () => {});
  return pino({ level, base: undefined, formatters, timestamp: pino.stdTimeFunctions.isoTime }, stream);
}

/** What may be logged of an error. Its message is left out, because it can quote what a user wrote. */
export function faultOf(error: unknown): { name: string; code?: unknown; stack: string[] } {
  if (!(error instanceof Error)) return { name: typeof error, stack: [] };
  if (error.cause instanceof Error) return faultOf(error.cause);
  const frames = (error.stack ?? "").replace(error.message, "").split("\n").slice(1);
  return { name: error.name, code: (error as NodeJS.ErrnoException).code, stack: frames.map((frame) => frame.trim()) };
}
