import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { ROOT, runTypeScript } from "../support/script.ts";
import { compile, workspace } from "../support/workspace.ts";

const PAGES = ["README.md", "CONTRIBUTING.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md"),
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

test("by the README's examples, a service finds the owner's note and proposes a task, which then waits", async () => {
  const pod = await startPod();
  const service = await pod.addService(["notes", "content"]);
  async function runExample(at: number, key: string) {
    const script = join(workspace(), "readme.mts");
    writeFileSync(script, examplesIn("README.md")[at].replace("http://127.0.0.1:3000", pod.url));
    const { code, output } = await runTypeScript(script, [], { DATAPOD_API_KEY: key }).ended;
    expect(code, output).toBe(0);
    return output;
  }
  expect(await runExample(0, pod.key)).toContain("Casa Azul");
  expect(await runExample(1, service.key)).toContain(`${pod.url}/?group=`);
  expect(await runExample(0, pod.key)).toMatch(/Waiting for you: Your notes say: .*Casa Azul/s);
  expect(await pod.entities.list({ type: "task" })).toEqual([]);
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
