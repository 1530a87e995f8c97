import { expect, test } from "vitest";
import { serve } from "../support/command.ts";
import { startPod } from "../support/pod.ts";
import { newStorage } from "../support/storage.ts";
import { fill, newPage, openConsole, press, text, texts } from "./support/browser.ts";

test("the link that serve prints signs in once, and after signing out the owner's key does", async () => {
  const { url, link, key } = await serve(await newStorage());
  const page = await newPage(url);
  const heading = page.locator("h1");
  await page.goto(link);
  await texts(heading).toEqual(["Today"]);
  expect([page.url(), await page.evaluate(() => document.cookie)]).toEqual([`${url}/today`, ""]);

  await press(page, "Sign out");
  await page.getByLabel("Owner key").waitFor();
  await page.goto(link);
  await page.getByText("This sign-in link has been used").waitFor();

  await page.goto("/services");
  await fill(page, "Owner key", "dp_mistyped");
  await press(page, "Sign in");
  await text(page.getByRole("alert")).toContain("not one of this pod's");
  await fill(page, "Owner key", key);
  await press(page, "Sign in");
  await page.getByRole("heading", { name: "Services" }).waitFor();
});

test("an open page signs out when its key is revoked", async () => {
  const pod = await startPod();
  const page = await openConsole(pod, "/review");
  await page.getByText("Nothing to review").waitFor();
  await pod.rpc.apiKeys.revoke.mutate({ id: (await pod.rpc.apiKeys.current.query()).id });
  await texts(page.getByRole("alert")).toEqual(["The session has ended. Sign in again."]);
});

test("when the pod is gone, a form says so and keeps what was typed", async () => {
  const pod = await startPod();
  const page = await openConsole(pod, "/explore");
  await press(page, "New entity");
  await fill(page, "Title", "Unsaved");
  await pod.stop();
  await press(page, "Create");
  await text(page.getByRole("dialog").getByRole("alert")).toContain("cannot be reached");
  expect(await page.getByLabel("Title").inputValue()).toBe("Unsaved");
});
