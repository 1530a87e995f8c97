import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { openConsole, text } from "./support/browser.ts";
import { LOOKS } from "./support/faults.ts";

test("chat is not offered for a service that the pod cannot call", async () => {
  const pod = await startPod();
  await pod.addService(["conversations"], { capabilities: ["chat"] });
  const page = await openConsole(pod, "/chat");
  await text(page.getByRole("main")).toMatch(/No service offers chat/);
  expect(await page.getByRole("main").getByRole("textbox").count()).toBe(0);
});

test("a link to a missing note wraps with the text around it, and offers that note by keyboard", async () => {
  const pod = await startPod();
  const name = "What the ferryman said about the tides on the morning that we left the island";
  await pod.entities.create({ id: "n", type: "note", title: "Trip", content: `- See [[${name}]] first` });
  const page = await openConsole(pod, "/entity?id=n", LOOKS["a dark phone"]);
  const link = page.getByRole("button", { name });
  expect(await link.evaluate((element) => element.getClientRects().length)).toBeGreaterThan(1);
  await link.press("Enter");
  await text(page.getByRole("dialog")).toContain("Create this note?");
});
