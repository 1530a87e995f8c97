import { expect, test } from "vitest";
import type { Entity } from "../pod/records.ts";
import { type Lane, lanesOf, valueAfterMove } from "./lanes.ts";

const card = (type: string, metadata: object): Entity => ({ type, metadata }) as Entity;
const shown = (lanes: Lane[]): string[] => lanes.filter(({ isShown }) => isShown).map(({ label }) => label);

test("a board of tasks has the usual lanes even when they are empty, but not those that its filter keeps out", () => {
  const tasks = [card("task", { status: "blocked" }), card("task", {})];
  expect(shown(lanesOf(tasks, "metadata.status", {}))).toEqual(["No status", "Todo", "In progress", "Blocked", "Done"]);
  const where = [{ field: "metadata.status", op: "ne", value: "done" } as const];
  expect(shown(lanesOf(tasks, "metadata.status", { where }))).not.toContain("Done");
});

test("a move keeps a number a number, and the other items of a list", () => {
  const books = [card("book", { shelf: 10 }), card("book", { shelf: [2, "loan"] })];
  const [none, two, ten] = lanesOf(books, "metadata.shelf", {}) as [Lane, Lane, Lane];
  expect(valueAfterMove(10, ten, two)).toBe(2);
  expect(valueAfterMove([2, "loan"], two, ten)).toEqual(["loan", 10]);
  expect(valueAfterMove([2], two, none)).toBeNull();
});
