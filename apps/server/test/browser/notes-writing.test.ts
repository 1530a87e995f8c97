import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { follow, openConsole, press, text, texts } from "./support/browser.ts";
import { addNote, editorOf, PICTURE, textOf } from "./support/notes.ts";

async function typeAtEnd(page: Page, typed: string) {
  await editorOf(page).press("Control+End");
  await page.keyboard.type(typed);
}

async function complete(page: Page, typed: string, offered: RegExp[]) {
  await page.keyboard.type(typed);
  await texts(page.getByRole("option")).toEqual(offered.map((one) => expect.stringMatching(one)));
  await page.getByRole("option").last().click();
}

/** Drops or pastes a picture, or a file of that many bytes. */
function give(target: Locator, how: "drop" | "paste", name: string, size?: number) {
  const send = (element, { how, name, bytes, size }) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(size ?? bytes)], name, { type: "image/png" }));
    const { right, bottom } = element.getBoundingClientRect();
    const init = { bubbles: true, cancelable: true, composed: true, clientX: right - 30, clientY: bottom - 5 };
    element.dispatchEvent(
      how === "drop"
        ? new DragEvent(how, { ...init, dataTransfer: transfer })
        : new ClipboardEvent(how, { ...init, clipboardData: transfer }),
    );
  };
  return target.evaluate(send, { how, name, bytes: [...PICTURE], size });
}

test("the code of the editor and of the graph is fetched only when each is used", async () => {
  const pod = await startPod();
  await addNote(pod, "Plan", "**Dig**");
  const page = await openConsole(pod, "/nowhere");
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => /\.js$/.test(response.url()) && scripts.push(response.text().catch(() => "")));
  const loaded = async () => {
    const code = (await Promise.all(scripts)).join("");
    return {
      page: code.includes("Skip to content"),
      editor: code.includes("cm-scroller"),
      graph: code.includes("_cyreg"),
    };
  };
  await page.goto("/entity?id=Plan");
  await texts(page.locator(".prose strong")).toEqual(["Dig"]);
  expect(await loaded()).toEqual({ page: true, editor: false, graph: false });
  await page.keyboard.press("e");
  // Without its style sheet, which the content security policy must let through, it would not wrap like this.
  expect(await editorOf(page).evaluate((element) => getComputedStyle(element).whiteSpace)).toBe("break-spaces");
  expect(await loaded()).toEqual({ page: true, editor: true, graph: false });
  await follow(page, "Graph");
  await page.locator("canvas").first().waitFor();
  expect(await loaded()).toEqual({ page: true, editor: true, graph: true });
});

test("the editor completes names and headings, continues a list, and keeps a text's line breaks", async () => {
  const pod = await startPod();
  await addNote(pod, "Roses", "## Pruning\n## Feeding");
  await addNote(pod, "Old/Roses", "");
  await addNote(pod, "Week", "Jobs\r\n- [x] dig");
  const page = await openConsole(pod, "/entity?id=Week");
  await press(page, "Edit text");
  await typeAtEnd(page, "\n");
  await complete(page, "check /? g[[ros", [/^Roses/, /^Old\/Roses/]);
  await complete(page, " [[Roses#fe", [/^Feeding/]);
  await page.keyboard.press("Control+Enter");
  await texts(page.locator(".prose a")).toEqual(["Old/Roses", "Roses › Feeding"]);
  expect(await textOf(pod, "Week")).toBe("Jobs\r\n- [x] dig\r\n- [ ] check /? g[[Old/Roses]] [[Roses#Feeding]]");
  await texts(page.locator(":focus")).toEqual(["Edit text"]);
});

test("a draft survives Back and a reload, is not shown to another user, and is not left behind at sign-out", async () => {
  const pod = await startPod();
  const other = await pod.addOwner("other");
  await addNote(pod, "Diary", "Dear diary");
  await addNote(other, "Diary", "Not yours");
  const page = await openConsole(pod, "/explore");
  await follow(page, "Diary");
  await press(page, "Edit text");
  await typeAtEnd(page, ", a secret");
  await page.goBack();
  await page.goForward();
  await typeAtEnd(page, "!");
  await page.reload();
  await text(editorOf(page)).toBe("Dear diary, a secret!");

  await page.request.post("/session", { data: { key: other.key } });
  await page.reload();
  await press(page, "Edit text");
  await text(editorOf(page)).toBe("Not yours");
  await page.request.post("/session", { data: { key: pod.key } });
  await page.reload();
  page.once("dialog", (question) => question.dismiss());
  await press(page, "Sign out");
  await text(editorOf(page)).toBe("Dear diary, a secret!");
  page.once("dialog", (question) => question.accept());
  await press(page, "Sign out");
  await page.getByLabel("Owner key").waitFor();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("secret");
  expect(await textOf(pod, "Diary")).toBe("Dear diary");
});

test("a save merges with changes made meanwhile, and where they overlap it shows both and saves nothing", async () => {
  const pod = await startPod();
  await addNote(pod, "Bag", "hat\nmap\nsocks");
  const page = await openConsole(pod, "/entity?id=Bag");
  await press(page, "Edit text");
  await typeAtEnd(page, ", two pairs");
  await pod.entities.edit("Bag", [{ find: "hat", replace: "sun hat" }]);
  await text(page.locator(".toolbar")).toContain("changed elsewhere");
  await page.keyboard.press("Control+s");
  await text(editorOf(page)).toBe("sun hat map socks, two pairs");
  await expect.poll(() => page.getByRole("button", { name: "Save" }).getAttribute("aria-busy")).toBe("false");

  await typeAtEnd(page, " of wool");
  await pod.entities.edit("Bag", [{ find: "two", replace: "three" }]);
  await press(page, "Save");
  await text(page.getByRole("alert")).toContain("Not saved yet");
  expect(await textOf(pod, "Bag")).toBe("sun hat\nmap\nsocks, three pairs");
  await page.reload();
  await pod.entities.edit("Bag", [{ prepend: "keys" }]);
  await editorOf(page).waitFor();
  await press(page, "Keep theirs");
  await text(editorOf(page)).toBe("sun hat map socks, three pairs");
  await page.keyboard.press("Control+z");
  await press(page, "Keep both");
  await press(page, "Save");
  await page.locator(".prose").waitFor();
  expect(await textOf(pod, "Bag")).toBe("keys\nsun hat\nmap\nsocks, two pairs of wool\nsocks, three pairs");
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain("socks");
});

test("a first text that two write at once keeps both, and two tabs share one draft", async () => {
  const pod = await startPod();
  await pod.add("note", "new");
  const page = await openConsole(pod, "/entity?id=new");
  await press(page, "Write");
  await typeAtEnd(page, "mine");
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("mine");
  await pod.entities.update("new", { content: "theirs" });
  const second = await page.context().newPage();
  await second.goto("/entity?id=new");
  await typeAtEnd(second, " too");
  await text(editorOf(page)).toBe("mine too");
  await press(page, "Save");
  await text(second.locator(".prose")).toBe("theirs mine too");
});

test("a dropped or pasted file is attached under a name of its own, and embedded if it lands in the editor", async () => {
  const pod = await startPod();
  await addNote(pod, "Trip", "Maps: ");
  const page = await openConsole(pod, "/entity?id=Trip");
  const attachments = page.getByRole("region", { name: "Attachments" }).locator("li");
  await give(page.locator(".prose[aria-busy=false]"), "drop", "map [1].png");
  await texts(attachments).toEqual(["map -1-.png"]);
  await give(page.locator(".prose"), "drop", "huge.png", 26 * 1024 * 1024);
  await text(page.locator(".toast")).toBe("“huge.png” was not attached. A file can have at most 25 MB.");

  await press(page, "Edit text");
  await give(editorOf(page), "drop", "map [1].png");
  await text(editorOf(page)).toBe("Maps: ![[map -1- 2.png]]");
  await give(editorOf(page), "paste", "image.png");
  await text(editorOf(page)).toMatch(/!\[\[Pasted image [\d -]+\.png\]\]$/);
  await press(page, "Save");
  await expect
    .poll(() => page.locator(".prose img").evaluateAll((all) => all.map((one) => one.naturalWidth)))
    .toEqual([1, 1]);
  await texts(attachments).toHaveLength(3);
});
