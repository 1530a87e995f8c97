import axe from "axe-core";
import type { Page } from "playwright-core";
import { expect } from "vitest";

export const LOOKS = {
  "a light desktop": { colorScheme: "light", viewport: { width: 1280, height: 800 } },
  "a dark phone": { colorScheme: "dark", viewport: { width: 360, height: 740 } },
} as const;

/** axe-core's serious findings, and a page or dialog that is wider than its window. */
export async function faultsOf(page: Page) {
  await page.locator(".loading, .prose[aria-busy=true]").first().waitFor({ state: "detached" });
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await globalThis.axe.run({ resultTypes: ["violations"], preload: false });
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    const wide = [...document.querySelectorAll("html, dialog")].filter((one) => one.scrollWidth > one.clientWidth);
    return [
      ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      ...wide.map(({ tagName }) => `${tagName} is too wide`),
    ];
  });
}

export async function expectNoFaults(page: Page, label: string) {
  expect.soft(await faultsOf(page), label).toEqual([]);
}
