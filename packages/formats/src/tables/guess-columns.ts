import { foldName } from "../fit/known-fields.ts";

const NUMBER = /^[-+]?[\d.,]*\d(?:e[-+]?\d+)?$/i;
const RELATION_WORDS = new Set(
  "assignedto mentions linksto parentof relatesto taggedwith createdby attendedby dependson blocks knows likes isa partof worksat".split(
    " ",
  ),
);

function valuesOf(rows: string[][], column: number): string[] {
  return rows.map((cells) => cells[column] ?? "").filter((value) => value !== "");
}

function allNumbers(values: string[]): boolean {
  return values.every((value) => NUMBER.test(value));
}

/** How many signs say that `type` holds relation types, and the other two columns entities. */
function evidence(type: string[], source: string[], target: string[]): number {
  if (allNumbers(type)) return 0;
  const [types, sources, targets] = [new Set(type), new Set(source), new Set(target)];
  const meets = (values: string[], others: Set<string>): boolean => values.some((value) => others.has(value));
  return [
    type.some((value) => RELATION_WORDS.has(foldName(value))),
    meets(source, targets) && !meets(type, sources) && !meets(type, targets),
    allNumbers(source) && allNumbers(target),
    types.size * 3 <= Math.min(sources.size, targets.size),
  ].filter(Boolean).length;
}

/** The columns of an edge list without a header, where the values leave no doubt. */
export function guessColumns(rows: string[][], width: number): string[] | undefined {
  if (width === 2) return ["source", "target"];
  if (width !== 3) return undefined;
  const [first, second, third] = [valuesOf(rows, 0), valuesOf(rows, 1), valuesOf(rows, 2)];
  const middle = evidence(second, first, third);
  const last = evidence(third, first, second);
  if (middle > 2 * last) return ["source", "type", "target"];
  return last > 2 * middle ? ["source", "target", "type"] : undefined;
}

/** Whether the first row stands out as a header would: words above numbers, or new values above ones that recur. */
export function firstRowStandsOut(rows: string[][]): boolean {
  const [first = [], ...rest] = rows;
  if (rest.length < 2 || first.some((cell) => NUMBER.test(cell))) return false;
  const counts = new Map<string, number>();
  for (const cell of rows.flat()) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const recurs = (cells: string[]): boolean => cells.some((cell) => (counts.get(cell) ?? 0) > 1);
  if (recurs(first)) return false;
  return first.some((_, column) => allNumbers(valuesOf(rest, column))) || (rest.length >= 10 && rest.every(recurs));
}
