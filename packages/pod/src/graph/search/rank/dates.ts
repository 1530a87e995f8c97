import { DAY, utcToLocal } from "@datapod/formats";
import type { Corpus } from "../index/corpus.ts";
import { startingWith, type WordRange } from "../index/pages.ts";
import { PostingReader } from "../index/postings.ts";
import { DATE_MARK, datesIn, type NamedDate, relativeDatesIn } from "../text/dates.ts";
import type { Concept } from "./concepts.ts";
import type { Graph } from "./graph.ts";
import type { Scores } from "./top.ts";

/** People write of a day some days before or after it. */
const SLACK_DAYS = 7;
/** A date multiplies the score of the words by up to two, and adds this. */
const DATE_WEIGHT = 0.3;
/**
 * The bonus for an entry of that day if the query is only a date, so that it outranks entries that merely share a word
 * with the date.
 */
const DAY_ALONE_WEIGHT = 3;
const MAX_DATES = 8;

/** The first and the last day, as midnight in UTC. */
function boundsOf({ month, day, days = 1 }: NamedDate, year: number): [number, number] {
  const first = Date.UTC(year, (month ?? 1) - 1, day ?? 1);
  return [first, day ? first + (days - 1) * DAY : Date.UTC(year, month ?? 12, 0)];
}

function rangeOf(date: NamedDate): WordRange {
  if (!date.year) return startingWith(DATE_MARK);
  const [first, last] = boundsOf(date, date.year);
  const spell = (time: number): string => DATE_MARK + new Date(time).toISOString().slice(0, 10);
  return { from: spell(first - (SLACK_DAYS + 1) * DAY), to: spell(last + (SLACK_DAYS + 2) * DAY) };
}

/** From 1 for a day or an hour of the index that is within the date, down to 0 for one that is far from it. */
function nearnessOf(date: NamedDate, indexed: string, zone: string): number {
  const daysFrom = (day: string): number => {
    const [first, last] = boundsOf(date, date.year ?? Number(day.slice(0, 4)));
    return Math.max(0, first - Date.parse(day), Date.parse(day) - last) / DAY;
  };
  let days = daysFrom(indexed.slice(0, 10));
  if (indexed.length > 10 && days <= SLACK_DAYS + 1)
    days = daysFrom(utcToLocal(`${indexed}:30:00Z`, zone).slice(0, 10));
  const nearness = days === 0 ? 1 : days <= SLACK_DAYS ? 2 / (2 + days) : 0;
  return date.month ? nearness : nearness / 2;
}

/**
 * Boosts the entries of the dates that a query names. A day, or a month with its year, also matches entries that have
 * no word of the query.
 */
export async function addDates(
  corpus: Corpus,
  graph: Graph,
  { query, now }: { query: string; now: number },
  concepts: Concept[],
  scores: Scores,
): Promise<void> {
  const [absolute, relative] = [datesIn(query), relativeDatesIn(query)];
  if (absolute.length + relative.length === 0) return;
  const zone = await graph.zone();
  const dates = [...absolute, ...relative.map((from) => from(utcToLocal(now, zone).slice(0, 10)))].slice(0, MAX_DATES);
  const found = await corpus.lookUp(dates.map(rangeOf));
  const lifts = new Float64Array(corpus.size);
  const isDayAlone = dates.every(({ day }) => day) && concepts.every(({ isDate }) => isDate);
  const isAlone = scores.every((score) => score === 0);
  for (const [at, date] of dates.entries()) {
    const finds = isAlone || Boolean(date.day || (date.month && date.year));
    for (const list of found[at] ?? []) {
      const nearness = nearnessOf(date, list.word.slice(DATE_MARK.length), zone);
      for (const posting = new PostingReader(list); nearness > 0 && posting.next(); ) {
        const { entry } = posting;
        if (!corpus.counts(posting) || (scores[entry] === 0 && !(finds && nearness >= (date.month ? 1 : 0.5))))
          continue;
        lifts[entry] = Math.max(lifts[entry] as number, nearness);
      }
    }
  }
  for (let entry = 0; entry < corpus.size; entry++) {
    const lift = lifts[entry] as number;
    const weight = isDayAlone && lift === 1 ? DAY_ALONE_WEIGHT : DATE_WEIGHT;
    if (lift > 0) scores[entry] = (scores[entry] as number) * (1 + lift) + weight * lift;
  }
}
