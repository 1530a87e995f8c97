import type { BrowserContextOptions, Locator } from "playwright-core";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { openConsole, press, text, texts } from "./support/browser.ts";
import { faultsOf } from "./support/faults.ts";

async function openBoard(options?: BrowserContextOptions) {
  const pod = await startPod();
  for (const id of ["Pack", "Book"])
    await pod.entities.create({ id, type: "task", title: id, metadata: { status: "todo" } });
  await pod.rpc.views.create.mutate({ id: "v", name: "Board", layout: "board", filter: { types: ["task"] } });
  const page = await openConsole(pod, "/view?id=v", options);
  const statusOf = (id: string) => expect.poll(async () => (await pod.entities.get(id)).metadata.status);
  return { pod, page, statusOf, card: (id: string) => page.locator(`[data-card=${id}]:not(.ghost)`) };
}

async function middleOf(locator: Locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

test("a card is dragged to an empty lane and back by undo, Escape puts it down, and a click still opens it", async () => {
  const { page, statusOf, card } = await openBoard();
  await card("Pack").dragTo(page.locator("[data-lane=done]"));
  await statusOf("Pack").toBe("done");
  await press(page, "Undo");
  await texts(page.locator(".board :is(h2, a)")).toEqual(["Todo 2", "Pack", "Book", "In progress 0", "Done 0"]);

  await card("Book").hover();
  await page.mouse.down();
  await page.locator("[data-lane=done]").hover();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await faultsOf(page)).toEqual([]);
  await card("Book").click();
  await texts(page.locator("h1")).toEqual(["Book"]);
  await statusOf("Book").toBe("todo");
});

test("a card moves by keys and keeps the focus, also to a lane that is not shown", async () => {
  const { page, statusOf, card } = await openBoard();
  await card("Book").waitFor();
  for (const key of ["j", "j", "Shift+ArrowRight", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await statusOf("Book").toBe("done");
  for (const key of ["ArrowLeft", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.getByRole("button", { name: "Blocked" }).press("Enter");
  await statusOf("Pack").toBe("blocked");
  await text(page.locator("li:has(:focus)")).toBe("Pack");
});

test("a finger drags a card by its grip or after a rest on it, and a swipe only scrolls", async () => {
  const phone = { hasTouch: true, isMobile: true, colorScheme: "dark", viewport: { width: 390, height: 740 } } as const;
  const { page, statusOf, card } = await openBoard(phone);
  const screen = await page.context().newCDPSession(page);
  async function slide(from: Locator, x: number, rest?: () => Promise<void>) {
    const start = await middleOf(from);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [start] });
    await rest?.();
    for (const share of [0.3, 0.6, 1]) {
      const touchPoints = [{ x: start.x + (x - start.x) * share, y: start.y }];
      await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await slide(card("Pack").getByRole("button"), 300);
  await statusOf("Pack").toBe("in_progress");
  await slide(card("Book"), 300, () => page.locator(".ghost").waitFor());
  await statusOf("Book").toBe("in_progress");
  expect(await faultsOf(page)).toEqual([]);

  // With the page's timers stopped, a slow machine cannot turn the swipe into a rest.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await slide(card("Book"), 60);
  await expect.poll(() => page.locator(".board").evaluate(({ scrollLeft }) => scrollLeft)).toBeGreaterThan(0);
  await statusOf("Book").toBe("in_progress");
});

test("tasks that were closed long ago do not crowd the open ones off a board", async () => {
  const { pod, page } = await openBoard();
  const add = (status: string, title: string) => pod.entities.create({ type: "task", title, metadata: { status } });
  await Promise.all(Array.from({ length: 200 }, () => add("done", "Old")));
  await add("in_progress", "New");
  await texts(page.locator(".board h2")).toEqual(["Todo 2", "In progress 1", "Done 25+"]);
  await press(page, "Show more");
  await texts(page.locator("[data-lane=done] h2")).toEqual(["Done 50+"]);
});
