import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { follow, openConsole, press, submit, text, texts } from "./support/browser.ts";
import { addNote, PICTURE, textOf } from "./support/notes.ts";

const FILLER = "A line of filler.\n\n".repeat(80);

test("a wikilink opens its note at its heading, and one with no target offers to create it", async () => {
  const pod = await startPod();
  await addNote(pod, "Garden/Roses", `${FILLER}## When & how?\n\nIn March.\n\n${FILLER}[[#When & how?|up]]`);
  await addNote(pod, "Week", "See [[roses#When & how?]] and [[Garden/Pests]].", { next: ["[[Roses]]"] });
  const page = await openConsole(pod, "/entity?id=Week");
  await follow(page, "roses › When & how?");
  const heading = page.getByRole("heading", { name: "When & how?" });
  const isInSight = async () => ((await heading.boundingBox())?.y ?? -1) > 0 && (await heading.boundingBox()).y < 300;
  await expect.poll(isInSight).toBe(true);
  for (const _ of ["once", "again"]) {
    await page.mouse.wheel(0, 10);
    await follow(page, "up");
    await expect.poll(isInSight).toBe(true);
  }
  const backlinks = page.getByRole("region", { name: "Backlinks" });
  await texts(backlinks.locator("li > *")).toEqual([
    "Week",
    "See roses › When & how? and Garden/Pests.",
    "Next: Roses",
  ]);

  await follow(backlinks, "Week");
  await texts(page.getByRole("region", { name: "Fields" }).getByRole("link")).toEqual(["Roses"]);
  await press(page, "Garden/Pests");
  await submit(page, "Create");
  await texts(page.locator("h1")).toEqual(["Pests"]);
  await text(backlinks).toContain("Week");
  await follow(page.getByRole("navigation", { name: "Folder" }), "Garden");
  await texts(page.getByRole("list", { name: "Entities" }).getByRole("link")).toEqual(["Pests", "Roses"]);
});

test("callouts, footnotes, attached images and embeds are shown, and a cycle of embeds ends", async () => {
  const pod = await startPod();
  await addNote(
    pod,
    "A",
    "> [!warning]- Frost\n> Cover them.\n\nSoon.[^f]\n\n![[B#Two]]\n![[dot.png|40]]\n![[lost.png]]\n\n[^f]: By Friday.",
  );
  await addNote(pod, "B", "## One\nfirst\n## Two\nsecond ![[A]]\n## Three\nthird");
  await pod.documents.upload(new File([PICTURE], "dot.png", { type: "image/png" }), { attachTo: "A" });
  const page = await openConsole(pod, "/entity?id=A");
  await texts(page.locator(".embed").first()).toEqual(["B › Two Two second A is shown above."]);
  await texts(page.locator(".callout")).toEqual(["Frost"]);
  await page.getByText("Frost").click();
  await texts(page.locator(".callout")).toEqual(["Frost Cover them."]);
  await expect
    .poll(() => page.getByAltText("dot.png").evaluate((image) => [image.naturalWidth, image.width]))
    .toEqual([1, 40]);
  await texts(page.locator(".withheld")).toEqual(["lost.png is not in your pod"]);
  await press(page, "Footnote 1");
  await texts(page.locator(":focus")).toEqual(["By Friday."]);
});

test("notes that each embed all the others show a bounded number of embeds", async () => {
  const pod = await startPod();
  const names = [..."abcdefgh"];
  for (const name of names) await addNote(pod, name, names.map((other) => `![[${other}]]`).join("\n"));
  const page = await openConsole(pod, "/entity?id=a");
  await page.getByRole("button", { name: "Show it here" }).first().waitFor();
  await expect.poll(() => page.locator(".embed .prose").count()).toBeGreaterThan(30);
  await page.locator(".prose[aria-busy=true]").first().waitFor({ state: "detached" });
  expect(await page.locator(".embed .prose").count()).toBeLessThanOrEqual(60);
});

test("a tick changes its own line, in an embed too, and keeps edits that the page has not yet seen", async () => {
  const pod = await startPod();
  await addNote(pod, "Other", "- [ ] far");
  await addNote(pod, "List", "# Mon\r\n- [ ] water\r\n# Tue\r\n- [ ] water\r\n- [ ] weed\r\n\r\n![[Other]]\r\n");
  const page = await openConsole(pod, "/nowhere");
  await page.route("**/trpc/events.subscribe*", (route) => route.abort());
  await page.goto("/entity?id=List");
  await page.getByLabel("far").waitFor();

  // From here the page's reads of the text fail, so it goes on showing the old one.
  await page.route(/documents\.get/, (route) =>
    route.request().url().includes("mergeText") ? route.continue() : route.abort(),
  );
  await page.getByLabel("far").check();
  await expect.poll(() => textOf(pod, "Other")).toBe("- [x] far");
  await pod.entities.edit("List", [{ prepend: "# Sun\n- [ ] water" }, { find: "weed", replace: "weed the beds" }]);
  await page.getByLabel("water").last().check();
  await expect
    .poll(() => textOf(pod, "List"))
    .toContain("# Sun\r\n- [ ] water\r\n# Mon\r\n- [ ] water\r\n# Tue\r\n- [x] water\r\n");
  await page.getByLabel("weed").click();
  await text(page.locator(".toast")).toContain("has just been changed elsewhere");
  expect(await textOf(pod, "List")).toContain("- [ ] weed the beds");

  await page.unroute(/documents\.get/);
  await page.reload();
  await page.getByLabel("weed the beds").dblclick();
  await page.getByLabel("water").first().check();
  await expect.poll(() => textOf(pod, "List")).toMatch(/^# Sun\r\n- \[x\] water.*- \[ \] weed the beds/s);
});

test("history shows what each version changed and restores one, and the trash restores and erases", async () => {
  const pod = await startPod();
  await addNote(pod, "Soup", "Take two leeks.\nStir.");
  await pod.entities.update("Soup", { content: "Take three leeks.\nStir." });
  const page = await openConsole(pod, "/entity?id=Soup&tab=history");
  await texts(page.locator(".diff mark")).toEqual(["two", "three"]);
  await press(page, "Restore version 1");
  await expect.poll(() => textOf(pod, "Soup")).toBe("Take two leeks.\nStir.");
  await press(page, "Undo");
  await expect.poll(() => textOf(pod, "Soup")).toBe("Take three leeks.\nStir.");

  for (const name of ["Old", "Older"]) await addNote(pod, name, name);
  for (const id of ["Old", "Older", "Soup"]) await pod.entities.delete(id);
  await page.goto("/trash");
  await press(page.getByRole("listitem").filter({ hasText: "Soup" }), "Restore");
  await texts(page.getByRole("list", { name: "Deleted entities" }).getByRole("link")).toEqual(["Older", "Old"]);
  await press(page, "Select all");
  await press(page, "Erase 2");
  await submit(page, "Erase 2");
  await text(page.locator("main")).toContain("The trash is empty");
  expect(await textOf(pod, "Soup")).toContain("three");
  await expect(pod.entities.restore("Old")).rejects.toThrow(/erased|no deleted/i);
});
