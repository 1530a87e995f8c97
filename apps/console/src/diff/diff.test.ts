import { expect, test } from "vitest";
import { foldsOf, linesOf } from "./lines.ts";
import { piecesOf } from "./words.ts";

const marks = (text: string, other: string, isOld: boolean) =>
  piecesOf(text, other, isOld).flatMap((piece) => (piece.isChanged ? piece.text : []));

test.each([
  ["Pay 40 euros by Monday.", "Pay 400 euros by next Friday.", ["40", "Monday"], ["400", "next Friday"]],
  ["明天去东京开会", "明天去大阪开会", ["东京"], ["大阪"]],
  ["Well done 👍🏽", "Well done 👍🏿", ["👍🏽"], ["👍🏿"]],
  ["- [ ] Post it", "- [x] Post it", [" "], ["x"]],
])("from %s to %s, only the changed words are marked", (old, next, removed, added) => {
  expect([marks(old, next, true), marks(next, old, false)]).toEqual([removed, added]);
});

test("a text that differs in too many places to compare is still shown whole", () => {
  const text = (word: string) => Array.from({ length: 900 }, (_, at) => `${word}${at} and`).join(" ");
  const pieces = piecesOf(text("a"), text("b"), true);
  expect(pieces.map((piece) => piece.text).join("")).toBe(text("a"));
});

test("a reworded line is paired with its earlier self, past lines that are only removed", () => {
  const lines = ["-Old heading", "-Buy six eggs today", "+Buy ten eggs today", " The end"];
  expect(linesOf([{ oldStart: 7, newStart: 9, lines }]).map(({ number, partner }) => [number, partner])).toEqual([
    [7, undefined],
    [8, "Buy ten eggs today"],
    [9, "Buy six eggs today"],
    [10, undefined],
  ]);
});

test("a long removal is folded, and the line that replaces it is not", () => {
  const lines = [...Array.from({ length: 250 }, (_, at) => `-Entry ${at}`), "+A summary."];
  expect(foldsOf(linesOf([{ oldStart: 1, newStart: 1, lines }]))).toEqual([{ start: 6, end: 250 }]);
});
