import type { Sample } from "./load.ts";

export interface Pace {
  rounds: number;
  seconds: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Runs each side once to warm up, and then in rounds whose order alternates, so that drift falls on all alike. */
export async function alternate<Side extends string>(
  rounds: number,
  sides: Record<Side, () => Promise<Sample>>,
): Promise<Record<Side, Sample[]>> {
  const names = Object.keys(sides) as Side[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]])) as Record<Side, Sample[]>;
  for (let round = -1; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      const sample = await sides[name]();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return samples;
}

export function figure(value: number): string {
  return value.toLocaleString(
    "en",
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 1 ? 3 : 2 },
  );
}

/** The median of the rounds' ratios, and their range. */
export function ratio(above: Sample[], below: Sample[], measure: keyof Sample): string {
  const ratios = above.map((sample, round) => sample[measure] / (below[round] as Sample)[measure]);
  return `${figure(median(ratios))} × (${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))})`;
}

export function medianP50(samples: Sample[]): string {
  return figure(median(samples.map(({ p50 }) => p50)));
}

/** The columns that every timed row has. */
export function columns(samples: Sample[]): Record<string, string> {
  const of = (measure: keyof Sample): string => figure(median(samples.map((sample) => sample[measure])));
  return { "calls/s": of("perSecond"), "p50, ms": of("p50"), "p99, ms": of("p99") };
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Prints rows as a Markdown table. */
export function report(title: string, rows: Record<string, string>[]): void {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |`;
  const body = rows.map((row) => line(names.map((name) => row[name] ?? "")));
  console.log([`\n## ${title}\n`, line(names), `|${"---|".repeat(names.length)}`, ...body].join("\n"));
}
