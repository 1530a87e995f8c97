import type { LucideIcon } from "lucide-react";

type Marks = { start: number; end: number }[];

/** A dialog that the palette or a key opens. */
export type Opened = { name: "palette" | "keys" | "zone" } | { name: "create"; type: string; title?: string };

export interface Result {
  key: string;
  label: string;
  /** What it is, such as "Page" or "task". */
  kind: string;
  /** An entity's type stands for its icon. */
  icon: LucideIcon | string;
  target: string | Opened;
  words?: string;
  shortcut?: string;
  marks?: Marks;
  detail?: string;
  detailMarks?: Marks;
}

const MAX_PLACES = 5;

function wordsIn(text: string): string[] {
  return (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** 3 for the very name, 2 for its beginning, 1 if each typed word begins one of its words, and otherwise 0. */
export function closeness(name: string, query: string): number {
  const [words, typed] = [wordsIn(name), wordsIn(query)];
  if (typed.length === 0) return 0;
  if (words.join(" ") === typed.join(" ")) return 3;
  if (words.join(" ").startsWith(typed.join(" "))) return 2;
  return Number(typed.every((start) => words.some((word) => word.startsWith(start))));
}

/**
 * One list of both. What has the typed words in its name comes first, and among equals a place, since places show before
 * the pod has answered. Otherwise entities keep the order that the pod gave them.
 */
export function rank(places: Result[], entities: Result[], query: string): Result[] {
  const scored = (result: Result): { result: Result; score: number } => ({
    result,
    score: closeness(result.label, query) || closeness(`${result.label} ${result.words ?? ""}`, query) / 4,
  });
  const best = (a: { score: number }, b: { score: number }): number => b.score - a.score;
  const matching = places
    .map(scored)
    .filter(({ score }) => score > 0)
    .sort(best)
    .slice(0, MAX_PLACES);
  const distinct = entities.filter(({ key }, at) => entities.findIndex((one) => one.key === key) === at);
  return [...matching, ...distinct.map(scored)].sort(best).map(({ result }) => result);
}
