import { DAY } from "../time/zone.ts";

const MINUTE = 60_000;
const LONGEST_DURATION = 3660 * DAY;
const UNITS: [RegExp, number][] = [
  [/^(?:s|secs?|seconds?)$/, 1000],
  [/^(?:m|mins?|minut(?:es?|en|os?))$/, MINUTE],
  [/^(?:h|hrs?|hours?|std|stunden?|heures?|horas?)$/, 60 * MINUTE],
  [/^(?:d|days?|tage?|jours?|días?)$/, DAY],
  [/^(?:w|wks?|weeks?|wochen?|semaines?|semanas?)$/, 7 * DAY],
];
const AMOUNT = /(\d+(?:[.,]\d+)?) ?(\p{L}*)\.?(?:,? (?:and )?)?/gu;

/** A column's folded name, with the unit that it may give, as in `Duration (min)`. */
export const DURATION_HEADING = /^(?:duration|dauer|durée|duración)(?:in|en)?(\p{L}{0,8})$/u;

export function unitOf(word: string): number | undefined {
  return UNITS.find(([names]) => names.test(word))?.[1];
}

/** In milliseconds: `90 min`, `1h30`, `1.5 hours`, `1:30` or `PT1H30M`. `columnUnit` is that of a bare number. */
export function readDuration(cell: string, columnUnit?: number): number | undefined {
  if (cell.length > 40) return undefined;
  const text = cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^(\d+):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/, (_, h, m, s = 0) => `${h}h${m}m${s}s`)
    .replace(/^p(\d+[wd])?(?:t|$)/, "$1")
    .replace(/(?<=\d ?h ?)\d\d$/, "$&m");
  if (text === "" || text.replace(AMOUNT, "") !== "") return undefined;
  // A bare multiple of 5 from 15 up is minutes. Any other bare number, such as 2, could be hours or days.
  const bareUnit = columnUnit ?? (/^\d*[05]$/.test(text) && Number(text) >= 15 ? MINUTE : undefined);
  let total = 0;
  for (const [, amount = "", word] of text.matchAll(AMOUNT)) {
    total += Number(amount.replace(",", ".")) * ((word ? unitOf(word) : bareUnit) ?? Number.NaN);
  }
  return total <= LONGEST_DURATION ? Math.round(total) : undefined;
}
