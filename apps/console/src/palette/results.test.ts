import { expect, test } from "vitest";
import { type Result, rank } from "./results.ts";

const result = (label: string, words?: string): Result => ({
  key: label,
  label,
  words,
  kind: "",
  icon: "",
  target: "",
});
const labels = (results: Result[]): string[] => results.map(({ label }) => label);

test("a name that is typed out comes first, then names that begin so, then what the search found in a text", () => {
  const places = [result("Books to read"), result("Review"), result("Library", "books")];
  const entities = [result("Shelves"), result("Old books"), result("Bóoks"), result("Shelves")];
  expect(labels(rank(places, entities, "books"))).toEqual([
    "Bóoks",
    "Books to read",
    "Old books",
    "Library",
    "Shelves",
  ]);
});

test("punctuation alone finds no place", () => {
  expect(rank([result("Review")], [], "(*")).toEqual([]);
});
