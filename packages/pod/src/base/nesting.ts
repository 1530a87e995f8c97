import { quoteLongIntegers } from "@datapod/formats";

export const DEEPEST_NESTING = 64;

const [QUOTE, BACKSLASH, OPEN, CLOSE] = [0x22, 0x5c, 0x7b, 0x7d];
/** Setting this bit makes a square bracket a curly one. */
const CURLY = 0x20;

/** Looks at JSON before it is parsed, so that nothing afterwards recurses without bound. */
export function isNestedTooDeep(json: string, deepest = DEEPEST_NESTING): boolean {
  let depth = 0;
  for (let at = 0, isInString = false; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (isInString) at += Number(code === BACKSLASH);
    else if ((code | CURLY) === CLOSE) depth--;
    else if ((code | CURLY) === OPEN && ++depth > deepest) return true;
  }
  return false;
}

/** Parses a caller's JSON. A whole number that would be rounded becomes text, as in an imported file. */
export function parseJson(json: string): unknown {
  return JSON.parse(quoteLongIntegers(json));
}

/** Every string in a JSON value, at any depth. */
export function* stringsIn(value: unknown): Generator<string> {
  if (typeof value === "string") yield value;
  else if (typeof value === "object" && value) for (const inner of Object.values(value)) yield* stringsIn(inner);
}
