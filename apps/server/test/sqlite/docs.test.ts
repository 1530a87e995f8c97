import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { ROOT, runTypeScript } from "../support/script.ts";
import { compile, workspace } from "../support/workspace.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
const read = (page: string) => readFileSync(join(ROOT, page), "utf8");
/** A block with a title is a file of an example, and is compiled there. */
const examplesIn = (page: string) =>
  Array.from(read(page).matchAll(/^ *```ts\b(?! title=).*\n([\s\S]*?)^ *```/gm), ([, code]) => code);

/** What the short examples take as given. */
const GIVEN = `
  declare const pod: import("@datapod/client").DatapodClient;
  declare const id: string, entityId: string, projectId: string, proposalId: string, lastEventId: number;
  declare const noteId: string, otherId: string, keepId: string, mergeId: string;
  declare const correlationId: string, importId: string, freshAccessToken: () => Promise<string>;
  declare const file: File, onError: (error: Error) => void;`;

test("every TypeScript example compiles under the project's own settings", async () => {
  const folder = workspace();
  // The architecture page's example stands in that folder.
  const placed = (code: string) => code.replace(/from "(\.\.?\/)/g, `from "${ROOT}packages/pod/src/graph/entities/$1`);
  const examples = PAGES.flatMap(examplesIn);
  expect(examples.length).toBeGreaterThan(8);
  for (const [at, code] of examples.entries()) writeFileSync(join(folder, `example-${at}.mts`), placed(code));
  writeFileSync(join(folder, "given.d.ts"), GIVEN);
  expect(await compile(folder)).toEqual({ code: 0, output: "" });
});

test("the README's example builds a small graph and approves what a service is sure of", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  for (const confidence of [0.95, 0.5]) {
    await service.submit([{ eventType: "note.creation.requested", data: { title: `${confidence}` } }], { confidence });
  }
  const script = join(workspace(), "readme.mts");
  writeFileSync(script, examplesIn("README.md")[0].replace("http://127.0.0.1:3000", pod.url));
  const ended = await runTypeScript(script, [], { DATAPOD_API_KEY: pod.key }).ended;
  expect(ended).toEqual({ code: 0, output: expect.stringContaining("Book flights") });
  expect((await pod.entities.list()).map(({ title }) => title)).toEqual(["Lisbon trip", "Book flights", "0.95"]);
});

test("every link between pages leads to a file, and to a heading where it names one", () => {
  const headingsOf = (page: string) =>
    Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    Array.from(
      read(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    )
      .filter(([, path, heading]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (heading !== undefined && !headingsOf(target).includes(heading));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
