import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { momentOf } from "../text/local-time.ts";
import { readCommand } from "./read-command.ts";
import { readItems } from "./read-items.ts";
import { readQuestion } from "./read-question.ts";
import { route } from "./route.ts";
import { summarize } from "./summarize.ts";
import { triage } from "./triage.ts";

const wednesday = momentOf(DateTime.fromISO("2031-01-15T09:00", { zone: "America/New_York" }));

/** What the rules give must also be what a model may give. */
function byRules(skill, input) {
  return skill.result.parse(skill.byRules({ ...wednesday, earlier: [], ...input }));
}

test.each([
  ["Remind me to ask what time it starts?", "capture"],
  ["The boiler was serviced.", "capture"],
  ["Could you please plan a trip to Oslo?", "command"],
  ["Mark the taxes as done", "command"],
  ["what's on tomorrow", "query"],
  ["Marta's address?", "query"],
  ["Hello!", "query"],
])("%j goes to the %s agent", (message, intent) => {
  expect(byRules(route, { message }).intent).toBe(intent);
});

test.each([
  ["Remind me to call Marta on Friday at 3", { type: "task", title: "Call Marta", start: "2031-01-17T15:00" }],
  ["todo: taxes by the end of March", { type: "task", title: "Taxes", start: "2031-03-31" }],
  ["Call mum on the 9th", { type: "task", title: "Call mum", start: "2031-02-09" }],
  ["Create a task called Review notes", { type: "task", title: "Review notes", start: null }],
  ["urgent: send the contract", { type: "task", title: "Send the contract", isUrgent: true }],
  ["Dinner with Noor at 8", { type: "event", title: "Dinner with Noor", start: "2031-01-15T20:00" }],
  ["Workshop on 3 March from 2 to 4pm", { type: "event", start: "2031-03-03T14:00", end: "2031-03-03T16:00" }],
  ["Interview on 1 July at 15:00 UTC", { type: "event", start: "2031-07-01T11:00" }],
  ["Start a project called Kitchen", { type: "project", title: "Kitchen" }],
  ["The sun is out and I may swim", { type: "note", start: null }],
  ["Note: buy low. Sell high.", { type: "note", title: "Buy low", content: "buy low. Sell high." }],
  ["明日の会議について", { type: "note", title: "明日の会議について" }],
])("%j is kept as %j", (message, item) => {
  expect(byRules(readItems, { message }).items).toMatchObject([item]);
});

test("a list gives an item a line, and prose stays one note", () => {
  const types = (message) => byRules(readItems, { message }).items.map(({ type }) => type);
  expect(types("- buy milk\r\n- pay rent by Friday\r\n- lunch tomorrow")).toEqual(["task", "task", "event"]);
  expect(types("It rained all day.\nRead for hours.\nNobody came.")).toEqual(["note"]);
});

test.each([
  ["Plan my trip to Lisbon for May", "Lisbon", "2031-05-01", "2031-05-31", null],
  ["plan a 10-day trip to buenos aires in March 2032", "Buenos Aires", "2032-03-01", "2032-03-31", 10],
  ["Plan my Kyoto trip for next month", "Kyoto", "2031-02-01", "2031-02-28", null],
  ["Plan a trip to St. Louis from May 1 to May 4.", "St. Louis", "2031-05-01", "2031-05-04", 4],
  ["Plan a trip to Porto on May 20 for 3 nights", "Porto", "2031-05-20", null, 4],
  ["Plan a weekend in Rome in March", "Rome", "2031-03-01", "2031-03-31", 2],
  ["Arrange two weeks in São Paulo", "São Paulo", null, null, 14],
  ["I want to go to Paris in January", "Paris", "2031-01-01", "2031-01-31", null],
  ["Plan a trip for May", "", "2031-05-01", "2031-05-31", null],
])("%j is a trip to %j", (message, subject, start, end, days) => {
  expect(byRules(readCommand, { message })).toEqual({ action: "plan_trip", subject, start, end, days });
});

test("a trip in a month that is nearly over is next year's", () => {
  const now = DateTime.fromISO("2031-05-25");
  expect(byRules(readCommand, { message: "Plan a trip to Lisbon in May", now }).start).toBe("2032-05-01");
});

test.each([
  ["What is on next week?", { about: "calendar", start: "2031-01-20", end: "2031-01-26" }],
  ["Am I free on Friday?", { about: "calendar", start: "2031-01-17", end: "2031-01-17" }],
  ["What should I do today?", { about: "tasks", end: "2031-01-15", keywords: [] }],
  ["What's overdue?", { about: "tasks", end: "2031-01-14", keywords: [] }],
  ["When is the dentist?", { about: "anything", keywords: ["dentist"] }],
  ["Summarize the garden plan", { about: "summary", keywords: ["garden", "plan"] }],
])("%j asks for %j", (message, question) => {
  expect(byRules(readQuestion, { message })).toMatchObject(question);
});

test.each([
  ["Invoice 44", "Issued on 2 January. It is due on 30 January.", "bill", "medium", [{ start: "2031-01-30" }]],
  ["Re: beds", "Hi! Could you send the sizes by tomorrow?", "request", "high", [{ title: "Send the sizes" }]],
  ["Dinner?", "Can you come on Saturday at 7pm?", "invitation", "medium", [{ start: "2031-01-18T19:00" }]],
  ["Weekly", "Please read on by Friday. Unsubscribe here.", "newsletter", "low", []],
  ["URGENT: the lift is out", "", "information", "high", []],
])("the inbox item %j is sorted", (title, text, category, priority, items) => {
  expect(byRules(triage, { title, text })).toMatchObject({ category, priority, items });
});

test("a summary is the document's own central sentences, without its markup", () => {
  const text = `---\r\ntags: [bees]\r\n---\r\n# Bees\r\n\r\nIt was cloudy. Dr. Reis found that the **hive** lost its
[queen](https://bees.example) in winter. A hive with no queen raises no brood.\n\n\`\`\`\nhive queen hive queen\n\`\`\`
- Order a new queen for the hive.\n- Lunch was late.`;
  const { summary, keyPoints } = byRules(summarize, { title: "The hive", text });
  expect([summary, ...keyPoints]).toContain("Dr. Reis found that the hive lost its queen in winter.");
  expect(summary).toMatch(/hive.*queen|queen.*hive/);
  expect([summary, ...keyPoints].join(" ")).not.toMatch(/tags|hive queen hive|Lunch/);
});
