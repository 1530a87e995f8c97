import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";
import { faultsOf } from "./support/faults.ts";

const fieldsOf = (pod: TestPod, id: string) => expect.poll(async () => (await pod.entities.get(id)).metadata);

test("a task is made and changed with controls, in the owner's zone, and its list shows status and due date", async () => {
  const pod = await startPod();
  await pod.preferences.update({ timezone: "America/New_York" });
  const page = await openConsole(pod, "/explore", { timezoneId: "Asia/Tokyo" });
  await page.getByRole("searchbox").waitFor();
  await page.keyboard.press("c");
  await page.keyboard.type("Call the bank");
  await page.getByLabel("Priority").selectOption("High");
  await fill(page, "Due", "2091-07-01");
  expect(await faultsOf(page)).toEqual([]);
  await submit(page, "Create");
  const [{ id, title, metadata }] = await pod.entities.list();
  expect([title, metadata]).toEqual(["Call the bank", { priority: "high", dueDate: "2091-07-01" }]);

  await page.getByLabel("Status").selectOption("In progress");
  await fill(page, "Due, time of day", "21:30");
  await follow(page, "Explore");
  await fieldsOf(pod, id).toEqual({ priority: "high", status: "in_progress", dueDate: "2091-07-02T01:30:00Z" });
  await texts(page.locator(".entity-row")).toEqual(["Call the bank high in progress 1 Jul 2091, 21:30"]);
});

test("an event keeps its length when it is moved, and an end before its start is refused in words", async () => {
  const pod = await startPod();
  const metadata = { startTime: "2031-07-01T09:00", endTime: "2031-07-01T10:30", timezone: "Europe/Lisbon" };
  await pod.entities.create({ id: "e", type: "event", title: "Lesson", metadata });
  const page = await openConsole(pod, "/entity?id=e");
  await fill(page, "Starts", "2031-12-01");
  const moved = { ...metadata, startTime: "2031-12-01T09:00:00Z", endTime: "2031-12-01T10:30:00Z" };
  await fieldsOf(pod, "e").toEqual(moved);
  await fill(page, "Ends", "2031-11-01");
  await text(page.locator(".toast")).toContain("cannot end before it starts");
  await expect.poll(() => page.getByLabel("Ends", { exact: true }).inputValue()).toBe("2031-12-01");

  // Half a date is no date, and clears nothing.
  await page.getByLabel("Starts", { exact: true }).press("Backspace");
  await page.getByLabel("Repeats").selectOption("Every week");
  await fieldsOf(pod, "e").toEqual({ ...moved, recurrence: "FREQ=WEEKLY" });
  expect(await faultsOf(page)).toEqual([]);
});

test("a person gains an address and a birthday with no year, and a value that fits no control is left alone", async () => {
  const pod = await startPod();
  const metadata = { emails: ["ada@example.com"], phones: { home: 5 } };
  await pod.entities.create({ id: "ada", type: "person", title: "Ada", metadata });
  const page = await openConsole(pod, "/entity?id=ada", { colorScheme: "dark", viewport: { width: 360, height: 740 } });
  await page.getByLabel("Email 2").pressSequentially("a@work.example");
  await fill(page, "Day of birth", "29");
  await page.getByLabel("Month of birth").selectOption("February");
  const changed = { ...metadata, emails: ["ada@example.com", "a@work.example"], birthday: "--02-29" };
  await fieldsOf(pod, "ada").toEqual(changed);
  expect(await faultsOf(page)).toEqual([]);

  await page.reload();
  await press(page, "Edit");
  await fill(page.getByRole("dialog"), "Job title", "Analyst");
  await submit(page, "Save");
  await fieldsOf(pod, "ada").toEqual({ ...changed, jobTitle: "Analyst" });
});
