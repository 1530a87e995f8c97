import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { findChromium } from "./chromium.ts";

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** A tab with no session. The test fails if the page throws, breaks its content security policy or calls elsewhere. */
export async function newPage(url: string, options: BrowserContextOptions = {}, ...otherSites: string[]) {
  browser ??= chromium.launch({ executablePath: findChromium() });
  const context = await (await browser).newContext({ baseURL: url, locale: "en-GB", ...options });
  context.setDefaultTimeout(60_000);
  const problems: string[] = [];
  const isExpected = (address: string) => [url, ...otherSites].some((site) => address.startsWith(`${site}/`));
  context.on("weberror", (error) => problems.push(error.error().message));
  context.on("console", (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()));
  context.on("request", (request) => !isExpected(request.url()) && problems.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  return context.newPage();
}

/** A tab that is signed in, at this path. */
export async function openConsole(
  { url, key }: { url: string; key: string },
  path = "/",
  options?: BrowserContextOptions,
) {
  const page = await newPage(url, options);
  await page.request.post("/session", { data: { key } });
  await page.goto(path);
  return page;
}

/** A button ignores presses while its last one is under way, which can outlast the first signs of the outcome. */
export function press(within: Page | Locator, name: string | RegExp) {
  return within.getByRole("button", { name, exact: true }).and(within.locator(":not([aria-busy=true])")).click();
}

export function follow(within: Page | Locator, name: string | RegExp) {
  return within.getByRole("link", { name, exact: true }).first().click();
}

export function fill(within: Page | Locator, label: string, text: string) {
  return within.getByLabel(label, { exact: true }).fill(text);
}

/** Presses a button of the open dialog, and waits for that button to go with it. */
export async function submit(page: Page, name: string) {
  const button = page.getByRole("dialog").getByRole("button", { name, exact: true });
  await button.click();
  await button.waitFor({ state: "detached" });
}

/** For assertions that wait: the visible text of each match, with its white space collapsed. */
export function texts(locator: Locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim()));
}

/** The same for all of the matches as one text. */
export function text(locator: Locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join(" ").replace(/\s+/g, " ").trim());
}
