import { foldName, readStatus } from "../fit/vocabulary.ts";
import { isDate } from "./dated-row.ts";
import { SAMPLED_ROWS } from "./recognise-type.ts";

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

function shareOf<Item>(items: Item[], test: (item: Item) => unknown): number {
  return items.filter((item) => test(item)).length / (items.length || 1);
}

/** A date, a time, an amount or a telephone number: a value of an entity, and so not the end of a relation. */
function isAttribute(value: string): boolean {
  if (/^\d+$/.test(value)) return false;
  return (
    /^[-+]?\d*[.,]\d+$|^\d\d?:\d\d|^\+[\d ()-]{7,}$|^\(?\d{3}\)?[ -]\d{3}-\d{4}$/.test(value) ||
    (/\d/.test(value) && isDate(value))
  );
}

/** One token that is no word: it has a digit, an underscore or a scheme, or is a single letter or a short code. */
function isId(value: string): boolean {
  return !/\s/.test(value) && /[\d_@/]|.:.|^.$|^[A-Z]{2,3}$/u.test(value);
}

/** Whether two columns could name the ends of relations: they hold ids, or the names in one come again in the other. */
function areEnds(sources: string[], targets: string[], leastShared: number): boolean {
  if ([sources, targets].some((values) => shareOf(values.slice(0, SAMPLED_ROWS), isAttribute) > 0.5)) return false;
  const isAddress = (values: string[]): boolean => shareOf(values, (value) => value.includes("@")) > 0.5;
  if (isAddress(sources) !== isAddress(targets)) return false;
  if (shareOf(sources, isId) >= 0.7 && shareOf(targets, isId) >= 0.7) return true;
  const [few, many] = [new Set(sources), new Set(targets)].sort((a, b) => a.size - b.size);
  return shareOf([...(few ?? [])], (value) => many?.has(value)) >= leastShared;
}

/** `knows`, `_hypernym`, `isLocatedIn` or a URI, but not a task's `in_progress`. */
function arePredicates(types: string[]): boolean {
  if (shareOf(types, readStatus) > 0.5) return false;
  const isSpelledSo = (value: string): boolean =>
    /^\S*(?:_\p{L}|\/\p{L}|\p{L}:\p{L})\S*$|^\p{Ll}+\p{Lu}\S*$/u.test(value);
  return (
    shareOf(
      types,
      (value) =>
        RELATION_WORDS.has(foldName(value)) || (value.length < 300 && isSpelledSo(value) && !value.includes("@")),
    ) >= 0.25
  );
}

/**
 * The columns of an edge list without a header, if the values leave no doubt. With `isProse` the rows were split at
 * spaces and may be sentences, which share words by chance, so the columns must overlap more.
 */
export function guessColumns(rows: string[][], width: number, isProse = false): string[] | undefined {
  const [first, second, third] = [valuesOf(rows, 0), valuesOf(rows, 1), valuesOf(rows, 2)];
  const leastShared = isProse ? 0.5 : 0.2;
  if (width === 2) return areEnds(first, second, leastShared) ? ["source", "target"] : undefined;
  if (width !== 3) return undefined;
  const holds = (types: string[], targets: string[]): boolean =>
    shareOf(types.slice(0, SAMPLED_ROWS), isAttribute) <= 0.5 &&
    areEnds(first, targets, arePredicates(types) ? 0 : leastShared);
  const middle = evidence(second, first, third);
  const last = evidence(third, first, second);
  if (middle > 2 * last) return holds(second, third) ? ["source", "type", "target"] : undefined;
  return last > 2 * middle && holds(third, second) ? ["source", "target", "type"] : undefined;
}

/** Whether the first row stands out as a header would: words above numbers or ids, or new values above ones that recur. */
export function firstRowStandsOut(rows: string[][]): boolean {
  const [first = [], ...rest] = rows;
  if (rest.length < 2 || first.some((cell) => NUMBER.test(cell))) return false;
  const counts = new Map<string, number>();
  for (const cell of rows.flat()) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const recurs = (cells: string[]): boolean => cells.some((cell) => (counts.get(cell) ?? 0) > 1);
  if (recurs(first)) return false;
  if (first.some((_, column) => allNumbers(valuesOf(rest, column)))) return true;
  if (!first.some(isId) && (shareOf(rest.flat(), isId) > 0.6 || shareOf(rest, recurs) > 0.9)) return true;
  return rest.length >= 10 && rest.every(recurs);
}
