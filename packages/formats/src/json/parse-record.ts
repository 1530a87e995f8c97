import { MAX_NESTING } from "../fit/limits.ts";

/** A JSON value with the line it starts on, or why it could not be read. */
export interface JsonRecord {
  line: number;
  value?: unknown;
  fault?: string;
}

const TOKENS = /"[^\n]*?(?<!\\)(?:\\\\)*"|\/\/.*|\/\*[\s\S]*?\*\/|,(?=\s*[\]}])|-?\d[\d.eE+-]*/g;

/** Takes out comments and trailing commas, and quotes whole numbers that a double would round, such as 64-bit ids. */
function tidy(text: string): string {
  return text.replace(TOKENS, (token) => {
    if (token.startsWith("/") || token === ",") return "";
    return /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
}

/** Far deeper than a pod takes, and shallow enough for any recursion over the value. */
const MAX_DEPTH = 500;

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

export function parseRecord(line: number, text: string): JsonRecord {
  const record = parseLeniently(line, text);
  const tooDeep = text.length > MAX_DEPTH && isDeeperThan(record.value, MAX_DEPTH);
  return tooDeep ? { line, fault: `It is nested more than ${MAX_NESTING} levels deep.` } : record;
}

function parseLeniently(line: number, text: string): JsonRecord {
  try {
    const value: unknown = JSON.parse(text);
    if (!/[:,[]\s*-?\d{16}/.test(text)) return { line, value };
  } catch {
    // It may still be JSON as people write it by hand.
  }
  try {
    return { line, value: JSON.parse(tidy(text)) };
  } catch (error) {
    return { line, fault: `It is not valid JSON: ${(error as Error).message.replace(/\s+/g, " ")}.` };
  }
}
