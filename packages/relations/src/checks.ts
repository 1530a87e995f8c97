function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "number" || value === null || value === undefined) return String(value);
  return `a value of type ${typeof value}`;
}

/** A code point is one or two UTF-16 units, so only text between the two bounds needs counting. */
function isLongerThan(text: string, maxLength: number): boolean {
  return text.length > maxLength && (text.length > 2 * maxLength || [...text].length > maxLength);
}

export function checkName(what: string, value: unknown, maxLength: number): void {
  if (typeof value !== "string") throw new TypeError(`The ${what} must be a string, but is ${describe(value)}.`);
  if (value === "") throw new RangeError(`The ${what} must not be empty.`);
  if (isLongerThan(value, maxLength)) {
    throw new RangeError(
      `The ${what} ${describe(value)} is longer than ${maxLength} characters. Shorten it, or raise maxLength.`,
    );
  }
}

export function checkCount(what: string, value: number, least: number): void {
  if (value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && value >= least)) return;
  throw new RangeError(`${what} must be a whole number of ${least} or more, or Infinity, but is ${describe(value)}.`);
}

export function checkDirection(value: unknown): void {
  if (value === "source" || value === "target" || value === "both") return;
  throw new RangeError(`direction must be "source", "target" or "both", but is ${describe(value)}.`);
}

export function checkTypes(value: unknown): void {
  if (value === undefined || Array.isArray(value)) return;
  throw new TypeError(`types must be an array, but is ${describe(value)}.`);
}
