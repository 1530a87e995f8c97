import fc from "fast-check";
import { expect, test } from "vitest";
import { makeEntryTable } from "./entry-table.ts";

const reach = { types: ["note"], content: true, hidden: new Set([3, 9]), contentHidden: new Set([4]) };

test("a table that is made from any earlier one is the same as one made anew", () => {
  const step = fc.tuple(fc.constantFrom("save", "save", "delete", "merge", "roll back"), fc.nat(12));
  const follows = fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), (steps) => {
    const states = [[]];
    let [earlier, numbers] = [makeEntryTable([], reach), 0];
    const segmentOf = (rows) => ({ id: `s${numbers++}`, rows, removed: [] });
    const liveRows = ({ rows, removed }) => rows.filter(([, number]) => !removed.includes(number));
    for (const [kind, chosen] of steps) {
      let state = states.at(-1);
      if (kind === "roll back") state = states[chosen % states.length];
      else if (kind === "merge") {
        const start = chosen % (state.length + 1);
        const rows = state.slice(start, start + 3).flatMap(liveRows);
        state = state.toSpliced(start, 3, ...(rows.length > 0 ? [segmentOf(rows)] : []));
      } else {
        state = state.map((segment) => {
          const gone = liveRows(segment).flatMap(([seq, number]) => (seq === chosen ? number : []));
          return { ...segment, removed: [...segment.removed, ...gone] };
        });
        if (kind === "save") state.push(segmentOf([[chosen, numbers, Number(chosen === 7), 5, 1, 2, 0, 0, numbers]]));
      }
      states.push(state);
      const segments = state.map(({ id, rows, removed }) => {
        return { id, removed, head: { types: ["note", "task"], firstWords: [], table: Uint32Array.from(rows.flat()) } };
      });
      earlier = makeEntryTable(segments, reach, earlier);
      expect(earlier).toEqual(makeEntryTable(segments, reach));
      const visible = state.flatMap(liveRows).flatMap(([seq]) => ([3, 7, 9].includes(seq) ? [] : seq));
      expect([...earlier.sortedSeqs]).toEqual(visible.sort((a, b) => a - b));
    }
  });
  fc.assert(follows, { seed: 21, numRuns: 100 });
});
