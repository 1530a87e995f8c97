import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { follow, openConsole, press, text, texts } from "./support/browser.ts";
import { addNote, editorOf, PICTURE, textOf } from "./support/notes.ts";

test("what is typed while the editor loads, or while a file uploads, lands where it was meant", async () => {
  const pod = await startPod();
  await addNote(pod, "Plan", "dig");
  const page = await openConsole(pod, "/entity?id=Plan");
  await text(page.locator(".prose")).toBe("dig");
  const hold = async (address: RegExp) => {
    let release = () => {};
    const released = new Promise<void>((resolve) => {
      release = resolve;
    });
    await page.route(address, (route) => released.then(() => route.continue()));
    return release;
  };
  const loadEditor = await hold(/\.js$/);
  await page.keyboard.type("ego, ");
  loadEditor();
  await editorOf(page).waitFor();
  await page.keyboard.type("see ");

  const upload = await hold(/\/files\?/);
  const file = { name: "bed.png", mimeType: "image/png", buffer: PICTURE };
  await page.locator(".toolbar input[type=file]").setInputFiles(file);
  await page.keyboard.type(" and ");
  await page.keyboard.press("Control+Enter");
  upload();
  await page.locator(".prose img").waitFor();
  expect(await textOf(pod, "Plan")).toBe("go, see ![[bed.png]] and dig");
});

test("the marks of a conflict are not saved by saving again", async () => {
  const pod = await startPod();
  await addNote(pod, "Bag", "hat");
  const page = await openConsole(pod, "/entity?id=Bag");
  await press(page, "Edit text");
  await editorOf(page).pressSequentially("sun ");
  await pod.entities.update("Bag", { content: "cap" });
  await page.keyboard.press("Control+s");
  await text(page.getByRole("alert")).toContain("Not saved yet");
  await expect.poll(() => page.getByRole("button", { name: "Save" }).getAttribute("aria-busy")).toBe("false");
  await page.keyboard.press("Control+s");
  await press(page, "Keep mine");
  await press(page, "Save");
  await text(page.locator(".prose")).toBe("sun hat");
  expect((await pod.entities.get("Bag")).contentVersion).toBe(3);
});

test("a conflict is settled while the editor is still loading", async () => {
  const pod = await startPod();
  await addNote(pod, "Bag", "hat");
  const page = await openConsole(pod, "/entity?id=Bag");
  await page.route(/code-editor.*\.js$/, () => {});
  await press(page, "Edit text");
  await page.keyboard.type("sun ");
  await pod.entities.update("Bag", { content: "cap" });
  await press(page, "Save");
  await press(page, "Keep mine");
  await expect.poll(() => page.getByLabel("Text, while the editor loads").inputValue()).toBe("sun hat");
  await press(page, "Save");
  await expect.poll(() => textOf(pod, "Bag")).toBe("sun hat");
});

test("a new note's text survives Back and a reload, until it is created", async () => {
  const pod = await startPod();
  const page = await openConsole(pod, "/trash");
  page.on("dialog", (question) => question.accept());
  await follow(page, "Explore");
  await press(page, "New entity");
  await page.getByLabel("Document").fill("A long thought");
  await page.goBack();
  await page.goto("/explore");
  await press(page, "New entity");
  await page.getByLabel("Title").fill("Thought");
  await press(page, "Create");
  await text(page.locator(".prose")).toBe("A long thought");
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("thought");
});

test("a reload asks first while a field is not saved, and saves it", async () => {
  const pod = await startPod();
  await pod.add("person", "ada");
  const page = await openConsole(pod, "/entity?id=ada");
  await page.getByLabel("Job title").click();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  await page.keyboard.type("Baker");
  const asked = page.waitForEvent("dialog");
  void page.reload().catch(() => {});
  await (await asked).dismiss();
  await page.clock.runFor(50);
  await expect.poll(async () => (await pod.entities.get("ada")).metadata).toEqual({ jobTitle: "Baker" });
});

test("Relations leaves out links and backlinks until they are asked for", async () => {
  const pod = await startPod();
  await addNote(pod, "Roses", "");
  await addNote(pod, "Week", "[[Roses]]");
  await pod.add("project", "garden");
  await pod.relations.create("garden", "Roses", "parent_of");
  const page = await openConsole(pod, "/entity?id=Roses");
  await texts(page.locator(".relation .kind")).toEqual(["parent of"]);
  await press(page, "Show 1 link");
  await texts(page.locator(".relation .kind")).toEqual(["links to", "parent of"]);
  const related = await pod.relations.getRelated("Roses", { types: ["parent_of", "blocks"] });
  expect(related.map(({ id }) => id)).toEqual(["garden"]);
});
