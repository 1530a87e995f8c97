import { createSignInLink, findUser } from "@datapod/pod/host";
import jsQR from "jsqr";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";
import { fill, newPage, openConsole, press, text, texts } from "./support/browser.ts";
import { expectNoFaults, LOOKS } from "./support/faults.ts";

const PHONE = { ...LOOKS["a dark phone"], hasTouch: true, isMobile: true };
const task = (title: string) => ({ eventType: "task.creation.requested", data: { title } });

/** Gives the path of the review link of one task, which stands behind a page of others. */
async function proposeLast(pod: TestPod) {
  const planner = await pod.addService();
  await planner.submit(Array.from({ length: 60 }, (_, at) => task(`Earlier ${at}`)));
  const { reviewUrl } = await planner.propose("task.creation", { title: "The last" });
  return `/${new URL(reviewUrl).search}`;
}

/** Reads the code from the screen's pixels, as a camera would. */
async function scan(page: Page) {
  const shot = await page.getByRole("img", { name: /QR code/ }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const { data, width, height } = canvas.getImageData(0, 0, image.width, image.height);
    return { pixels: Array.from(data, (byte) => String.fromCharCode(byte)).join(""), width, height };
  }, Array.from(shot));
  return new URL(jsQR(new Uint8ClampedArray(Buffer.from(pixels, "latin1")), width, height)?.data ?? "");
}

test("a QR code signs one phone in, at the group that is open", async () => {
  const pod = await startPod({ publicUrl: "https://pod.example" });
  const desktop = await openConsole(pod, await proposeLast(pod), { colorScheme: "dark" });
  await press(desktop, "Sign in a phone");
  const link = await scan(desktop);
  expect(link.origin).toBe("https://pod.example");
  await expectNoFaults(desktop, "the code");

  const phone = await newPage(pod.url, PHONE);
  await phone.goto(`/${link.search}${link.hash}`);
  await texts(phone.locator("main .sentence")).toEqual(["Create the task The last"]);
  const another = await newPage(pod.url, PHONE);
  await another.goto(`/${link.hash}`);
  await text(another.getByRole("alert")).toContain("has been used");
});

test("a pod that only this computer can reach says so, and shows no code", async () => {
  const pod = await startPod();
  const page = await openConsole(pod);
  await press(page, "Sign in a phone");
  await text(page.getByRole("dialog")).toContain(`A phone cannot reach this pod. Its address is ${pod.url}`);
  expect(await page.getByRole("img", { name: /QR code/ }).count()).toBe(0);
});

test("on a phone a review link opens its group after signing in, by key or by link, and also once it is decided", async () => {
  const pod = await startPod();
  const path = await proposeLast(pod);
  const phone = await newPage(pod.url, PHONE);
  await phone.goto(path);
  await fill(phone, "Owner key", pod.key);
  await press(phone, "Sign in");
  await phone.getByRole("button", { name: "Approve", exact: true }).tap();
  await text(phone.locator("main")).toMatch(/All of these have been decided.*The last.*Approved/);

  await phone.context().clearCookies();
  await phone.goto(path);
  await phone.getByLabel("Owner key").waitFor();
  const tab = await phone.context().newPage();
  await tab.goto(`/#link=${await createSignInLink(await findUser(pod.server.pod, "owner"))}`);
  await text(tab.locator("main")).toMatch(/All of these have been decided.*The last.*Approved/);
});
