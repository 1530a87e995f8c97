import type { Row } from "@datapod/db";

type Positions = NonNullable<Row<"audit">["positions"]>[number];

/** Where each of `ids` stands in `list`, which must hold them all. Consecutive positions become one range. */
export function positionsIn(list: string[], ids: string[]): Positions {
  if (ids.length === 0) return [];
  const places = new Map<string, number>();
  for (let at = 0; at < list.length; at++) places.set(list[at] as string, at);
  const positions: Positions = [];
  for (let at = 0; at < ids.length; ) {
    const first = places.get(ids[at++] as string) as number;
    let last = first;
    while (at < ids.length && ids[at] === list[last + 1]) [at, last] = [at + 1, last + 1];
    positions.push(first === last ? first : [first, last]);
  }
  return positions;
}

export function idsAt(list: string[], positions: Positions): string[] {
  return positions.flatMap((at) => (typeof at === "number" ? (list[at] as string) : list.slice(at[0], at[1] + 1)));
}
