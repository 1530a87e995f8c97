import { figure, median, report } from "../rounds.ts";
import type { Timed } from "./case.ts";
import { ENGINES, type Engine } from "./pods.ts";

/** Times are in milliseconds. */
export interface Measured extends Timed {
  onSmall: number;
  onLarge: number;
  /** Another user's longest wait beside it, for a read. */
  wait?: number;
}

export interface Run {
  engine: Engine;
  measured: Measured[];
  /** The other user's longest wait with nothing beside. */
  alone: number;
  megabytes?: number;
  startSeconds?: number;
}

const growthOf = ({ onSmall, onLarge }: Measured): number => onLarge / onSmall;
const waitOf = ({ wait = 0 }: Measured): number => wait;
const pagesOf = ({ measured }: Run): Measured[] => measured.filter(({ grows }) => !grows);
const readsOf = ({ measured }: Run): Measured[] => measured.filter(({ isWrite }) => !isWrite);

function worstOf(all: Measured[], measure: (one: Measured) => number, unit: string): string {
  const [worst] = all.toSorted((a, b) => measure(b) - measure(a));
  return worst ? `${figure(measure(worst))} ${unit} (${worst.label})` : "";
}

function within(all: Measured[], measure: (one: Measured) => number, limits: number[]): string {
  return `${limits.map((limit) => all.filter((one) => measure(one) <= limit).length).join(" and ")} of ${all.length}`;
}

const SUMMARY: Record<string, (run: Run) => string> = {
  "Page-sized reads and single writes, the median": (run) => `${figure(median(pagesOf(run).map(growthOf)))} ×`,
  "Those within 2 × and within 1.1 ×": (run) => within(pagesOf(run), growthOf, [2, 1.1]),
  "The worst of them": (run) => worstOf(pagesOf(run), growthOf, "×"),
  "Search for common words, the worst": ({ measured }) =>
    worstOf(
      measured.filter(({ of }) => of?.includes("common words")),
      growthOf,
      "×",
    ),
  "Another user's longest wait beside any read": (run) => worstOf(readsOf(run), waitOf, "ms"),
  "Reads beside which it is within 100 and within 20 ms": (run) => within(readsOf(run), waitOf, [100, 20]),
  "That user's longest wait when alone": ({ alone }) => `${figure(alone)} ms`,
  "Peak memory under mixed load": ({ megabytes }) => (megabytes ? `${figure(megabytes)} MB` : ""),
  "Start-up, median of five": ({ startSeconds }) => (startSeconds ? `${figure(startSeconds)} s` : ""),
};

function rowOf(runs: Run[], at: number): Record<string, string> {
  const cells = runs.flatMap(({ engine, measured }) => {
    const one = measured[at] as Measured;
    return [
      ["Call", one.label],
      [`${ENGINES[engine]}, ms`, figure(one.onLarge)],
      [`${ENGINES[engine]}, growth`, `${figure(growthOf(one))} ×`],
      [`${ENGINES[engine]}, wait, ms`, one.wait === undefined ? "" : figure(one.wait)],
    ];
  });
  return Object.fromEntries(cells);
}

export function reportAll(runs: Run[]): void {
  const cases = runs[0]?.measured ?? [];
  const rowsOf = (isGrowing: boolean): Record<string, string>[] =>
    cases.flatMap(({ grows }, at) => (Boolean(grows) === isGrowing ? [rowOf(runs, at)] : []));
  report("Ten years: page-sized reads and single writes", rowsOf(false));
  report("Ten years: calls that grow with the data", rowsOf(true));
  report(
    "Ten years against one",
    Object.entries(SUMMARY).map(([work, of]) => ({
      Work: work,
      ...Object.fromEntries(runs.map((run) => [ENGINES[run.engine], of(run)])),
    })),
  );
}
