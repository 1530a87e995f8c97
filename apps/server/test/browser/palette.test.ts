import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { openConsole, press, text, texts } from "./support/browser.ts";
import { faultsOf } from "./support/faults.ts";

async function startWithNotes() {
  const pod = await startPod();
  await pod.entities.create({ type: "note", title: "House log", content: "Ines repaired the boiler in a day." });
  await pod.entities.create({ type: "person", title: "<i>Zoë</i> Quill" });
  await pod.rpc.views.create.mutate({ name: "Reading pile" });
  await pod.addService(undefined, { name: "Trip planner" });
  return pod;
}

test("Ctrl-K opens an entity, a view, a service or a page, even when Enter comes before the answer", async () => {
  const page = await openConsole(await startWithNotes(), "/today");
  await texts(page.locator("h1")).toEqual(["Today"]);
  const found = [
    ["who repairs boilers?", "House log"],
    ["zoe qu", "<i>Zoë</i> Quill"],
    ["pile", "Reading pile"],
    ["trip pl", "Trip planner"],
    ["audit", "Access log"],
  ];
  for (const [typed, title] of found) {
    await page.keyboard.press("Control+k");
    await page.keyboard.type(typed);
    await page.keyboard.press("Enter");
    await texts(page.locator("h1")).toEqual([title]);
  }
});

test("G and a letter go to a page, ? lists the keys, and neither acts while the owner types", async () => {
  const page = await openConsole(await startWithNotes(), "/today");
  await texts(page.locator("h1")).toEqual(["Today"]);
  await page.keyboard.type("ge");
  await page.getByRole("searchbox").pressSequentially("gt?c/");
  expect(await page.getByRole("searchbox").inputValue()).toBe("gt?c/");
  await page.getByRole("searchbox").blur();
  await page.keyboard.press("?");
  await text(page.getByRole("dialog")).toMatch(/Find anything.*Approve.*Go to/);
  expect(await faultsOf(page)).toEqual([]);
});

test("on a phone a button opens the palette, which offers to write what it cannot find", async () => {
  const phone = { hasTouch: true, isMobile: true, colorScheme: "dark", viewport: { width: 360, height: 740 } } as const;
  const page = await openConsole(await startWithNotes(), "/today", phone);
  await press(page, "Find anything");
  await page.keyboard.type("boiler");
  await texts(page.locator(".palette mark")).toEqual(["boiler"]);
  expect(await faultsOf(page)).toEqual([]);
  await page.getByRole("combobox").fill("Xylophones");
  await page.getByRole("option", { name: "New note “Xylophones”" }).tap();
  await press(page, "Create");
  await texts(page.locator("h1")).toEqual(["Xylophones"]);
});
