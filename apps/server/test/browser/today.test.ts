import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";
import { faultsOf } from "./support/faults.ts";

const NOON = Date.parse("2031-04-09T12:00:00Z");
const day = (fromToday: number) => new Date(NOON + fromToday * 86_400_000).toISOString().slice(0, 10);
const add = (pod: TestPod, type: string, id: string, metadata: object) =>
  pod.entities.create({ id, type, title: id, metadata });
const fieldsOf = (pod: TestPod, id: string) => expect.poll(async () => (await pod.entities.get(id)).metadata);
const IN_UTC = { timezoneId: "UTC" };

test("the bare address opens Today, or Review while a proposal waits, and Review stays once that is approved", async () => {
  const pod = await startPod();
  const page = await openConsole(pod);
  await texts(page.locator("h1")).toEqual(["Today"]);
  await text(page.locator("main")).toContain("Your pod is empty");
  await page.goto("/?tab=approved");
  await texts(page.locator("h1")).toEqual(["Review"]);

  const service = await pod.addService();
  await service.submit([{ eventType: "task.creation.requested", data: { title: "Oil the gate" } }]);
  await page.goto("/");
  await press(page, "Approve");
  await page.getByText("Nothing to review").waitFor();
});

test("Today is the owner's day, in the zone that they set, and moves on at midnight", async () => {
  const pod = await startPod();
  await pod.preferences.update({ timezone: "America/Los_Angeles" });
  await add(pod, "event", "Dinner", { startTime: "2031-04-10T02:00:00Z", endTime: "2031-04-10T04:00:00Z" });
  await add(pod, "event", "Bins", { startTime: "2030-01-02", recurrence: "FREQ=WEEKLY" });
  await add(pod, "task", "Late", { dueDate: "2031-04-08" });
  await add(pod, "task", "Dropped", { dueDate: "2031-04-08", status: "cancelled" });
  await add(pod, "task", "Due", { dueDate: "2031-04-09" });
  await add(pod, "task", "Soon", { dueDate: "2031-04-10" });
  const page = await openConsole(pod, "/explore", { timezoneId: "Asia/Tokyo" });
  await page.clock.install({ time: "2031-04-09T18:30:00-07:00" });
  await page.goto("/today");
  const part = (name: string) => page.getByRole("region", { name, exact: true });
  await texts(part("Agenda").locator("li")).toEqual(["All day Bins", "19:00 – 21:00 Dinner in 30 min"]);
  await texts(part("Overdue").locator("a")).toEqual(["Late"]);
  await texts(part("Due today").locator("a")).toEqual(["Due"]);
  await texts(part("Due next").locator("li")).toEqual(["Soon Tomorrow"]);
  expect(await faultsOf(page)).toEqual([]);

  await page.clock.fastForward("06:00:00");
  await texts(part("Overdue").locator("a")).toEqual(["Due", "Late"]);
  await press(page, /Time zone/);
  await page.getByRole("dialog").getByRole("combobox").selectOption("Pacific/Honolulu");
  expect(await faultsOf(page)).toEqual([]);
  await submit(page, "Save");
  await texts(part("Due today").locator("a")).toEqual(["Due"]);
  expect(await pod.preferences.get()).toEqual({ timezone: "Pacific/Honolulu" });
});

test("one click ticks a task off and one undoes it, and a repeating task comes round again", async () => {
  const pod = await startPod();
  pod.clock.advance(NOON - Date.now());
  await add(pod, "task", "Late", { dueDate: day(-3), status: "blocked" });
  await add(pod, "task", "Water", { dueDate: day(0), recurrence: "FREQ=DAILY" });
  const page = await openConsole(pod, "/explore", IN_UTC);
  await page.clock.install({ time: NOON });
  await page.goto("/today");
  await page.getByLabel("Done: Late").check();
  await fieldsOf(pod, "Late").toEqual({ dueDate: day(-3), status: "done" });
  await texts(page.locator("[data-closed=true] a")).toEqual(["Late"]);
  await press(page, "Undo");
  await fieldsOf(pod, "Late").toEqual({ dueDate: day(-3), status: "blocked" });

  await page.getByLabel("Done: Water").dblclick();
  await text(page.locator(".toast")).toContain("Next due: Tomorrow");
  await texts(page.getByRole("region", { name: "Due next" }).locator("a")).toEqual(["Water"]);
  await fieldsOf(pod, "Water").toEqual({ dueDate: day(1), recurrence: "FREQ=DAILY" });
  await pod.entities.update("Water", { metadata: { dueDate: day(5) } });
  await press(page, "Undo");
  await text(page.locator(".toast")).toContain("has been changed again");

  await page.keyboard.press("j");
  await page.keyboard.press("x");
  await text(page.locator(".toast")).toContain("“Late” is done");
  await page.keyboard.press("Control+z");
  await fieldsOf(pod, "Late").toMatchObject({ status: "blocked" });

  await fill(page, "Add a task for today", "<b>Post</b> it");
  await page.keyboard.press("Enter");
  await texts(page.getByRole("region", { name: "Due today" }).locator("a")).toEqual(["<b>Post</b> it"]);
});

test("Today tells what each service read, searched for and had applied by a rule", async () => {
  const pod = await startPod();
  await add(pod, "task", "Oil the gate", {});
  await pod.addService(undefined, { name: "Idle", serviceId: "idle" });
  const service = await pod.addService(["entities"], { name: "Keeper", serviceId: "keeper" });
  await pod.rpc.reviewRules.create.mutate({ serviceId: "keeper", eventTypes: ["task.completion.requested"] });
  await service.hub.search.query({ token: (await service.mint()).token, query: "gate" });
  await service.submit([
    { eventType: "task.completion.requested", data: { entityId: "Oil the gate" } },
    { eventType: "task.creation.requested", data: { title: "Paint it" } },
  ]);
  const page = await openConsole(pod, "/today", { colorScheme: "dark", viewport: { width: 360, height: 740 } });
  await text(page.getByRole("region", { name: "Since yesterday" })).toBe(
    "Since yesterday Keeper Proposed 2 changes: 1 waiting, 1 applied by a rule Mark Oil the gate as done Read 1 entity Searched for “gate”",
  );
  expect(await faultsOf(page)).toEqual([]);
  await follow(page, "1 waiting");
  await text(page.locator("main")).toContain("Paint it");
});
