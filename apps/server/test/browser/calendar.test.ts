import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { fill, openConsole, press, submit, texts } from "./support/browser.ts";

test("a calendar has each occurrence on the owner's days, wherever the browser is", async () => {
  const pod = await startPod();
  await pod.preferences.update({ timezone: "America/Los_Angeles" });
  const add = (title: string, metadata: object) => pod.entities.create({ type: "event", title, metadata });
  await add("Dinner", { startTime: "2031-04-10T02:00:00Z" });
  await add("Fair", { startTime: "2031-04-14", endTime: "2031-04-15" });
  await add("Rent", { startTime: "2030-01-25", recurrence: "FREQ=MONTHLY" });
  await pod.rpc.views.create.mutate({ id: "v", name: "Calendar", layout: "calendar", filter: { types: ["event"] } });
  const page = await openConsole(pod, "/view?id=v&month=2031-04", { timezoneId: "Asia/Tokyo" });
  await texts(page.locator(".calendar li:has(a) b")).toEqual(["9", "14", "15", "25"]);
  await texts(page.locator(".calendar a")).toEqual([
    expect.stringMatching(/^(7:00\sPM|19:00) Dinner$/),
    "Fair",
    "Fair",
    "Rent",
  ]);
});

test("the browser's zone is offered to a pod that has none, and a task is overdue only after its day there", async () => {
  const pod = await startPod();
  for (const dueDate of ["2031-04-07", "2031-04-08"])
    await pod.entities.create({ type: "task", title: dueDate, metadata: { dueDate } });
  const page = await openConsole(pod, "/transfer", { timezoneId: "America/Los_Angeles" });
  await press(page, "Use America/Los_Angeles");
  await expect.poll(() => pod.preferences.get()).toEqual({ timezone: "America/Los_Angeles" });
  await page.clock.setFixedTime("2031-04-08T18:00:00-07:00");
  await page.goto(`${pod.url}/explore`);
  await texts(page.locator("li:has(.badge.bad) a")).toEqual(["2031-04-07"]);
});

test("a calendar of events needs no date field, even one saved with the due date, and leads to a month that has some", async () => {
  const pod = await startPod();
  await pod.entities.create({ type: "event", title: "Fair", metadata: { startTime: "2011-04-14" } });
  await pod.entities.create({ type: "task", title: "Pack", metadata: { dueDate: "2011-04-13" } });
  const filter = { types: ["event"] };
  await pod.rpc.views.create.mutate({
    id: "old",
    name: "O",
    layout: "calendar",
    filter,
    dateField: "metadata.dueDate",
  });
  const page = await openConsole(pod, "/views");
  await press(page, "New view");
  await fill(page, "Name", "Events");
  await page.getByLabel("Layout").selectOption("Calendar");
  await fill(page, "Types", "event");
  await submit(page, "Save");
  await press(page, "Go back to April 2011");
  await texts(page.locator(".calendar a")).toEqual(["Fair"]);
  await page.goto("/view?id=old&month=2011-04");
  await texts(page.locator(".calendar a")).toEqual(["Fair"]);
  await page.goto("/calendar?month=2011-04");
  await texts(page.locator(".calendar a")).toEqual(["Pack", "Fair"]);
});
