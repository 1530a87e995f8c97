import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/script.ts";

const read = (...path: string[]) => readFileSync(join(ROOT, ...path), "utf8");
const EXAMPLE = "examples/react-app";
const page = read("docs/frontend.md");

test("the frontend page's code is the example's, file for file", () => {
  const shown = Array.from(page.matchAll(/^```(?!sh)\w+(?: title="(.*)")?\n([\s\S]*?)^```/gm), ([, ...block]) => block);
  const sources = readdirSync(join(ROOT, EXAMPLE, "src")).filter((name) => !name.endsWith(".css"));
  const files = ["index.html", ...sources.map((name) => `src/${name}`)].map((path) => [path, read(EXAMPLE, path)]);
  expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(files));
});

test("the frontend page installs what the example depends on, and tRPC at the client's own version", () => {
  const { dependencies, devDependencies } = JSON.parse(read(EXAMPLE, "package.json"));
  const { "@datapod/client": _, ...others } = { ...dependencies, ...devDependencies };
  const pinned = JSON.parse(read("packages/client/package.json")).dependencies["@trpc/client"];
  const installed = page.match(/(?<=^npm install .*)(?<= )[@a-z]\S*/gm);
  expect(pinned).toMatch(/^\d/);
  expect(installed.sort()).toEqual(
    Object.keys(others)
      .map((name) => (name.startsWith("@trpc/") ? `${name}@${pinned}` : name))
      .sort(),
  );
});
