import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { ROOT, runProgram, runTypeScript } from "../support/script.ts";
import { tempFolder } from "../support/storage.ts";

const page = readFileSync(join(ROOT, "docs/writing-a-service.md"), "utf8");
const examples = Object.fromEntries(
  Array.from(page.matchAll(/^```\w+ (\S+)\n([\s\S]*?)^```/gm), ([, name, code]) => [name, code]),
);

async function shell(pod, ...scripts: string[]) {
  const variables = { DATAPOD_URL: pod.url, OWNER_KEY: pod.key, no_proxy: "127.0.0.1" };
  const { code, output } = await runProgram("sh", ["-ec", scripts.join("\n")], variables).ended;
  expect({ code, output }).toEqual({ code: 0, output: expect.not.stringContaining('"error"') });
  return output;
}

test("the page's TypeScript service turns a note's checkboxes into tasks that the owner can approve", async () => {
  const pod = await startPod();
  const key = await shell(pod, examples["key.sh"], 'printf %s "$DATAPOD_API_KEY"');
  const folder = tempFolder();
  symlinkSync(join(ROOT, "apps/intelligence/node_modules"), join(folder, "node_modules"));
  writeFileSync(join(folder, "checklist.mts"), examples["checklist.mts"]);
  await runTypeScript(join(folder, "checklist.mts"), [], { DATAPOD_URL: pod.url, DATAPOD_API_KEY: key }).printed(
    /Registered/,
  );

  expect(await shell(pod, examples["invoke.sh"])).toContain('"output":{"tasks":2}');
  await pod.proposals.approveMany((await pod.proposals.list()).map(({ id }) => id));
  const titles = (await pod.relations.getRelated("move")).map(({ title }) => title);
  expect(titles.sort()).toEqual(["Buy boxes", "Hire a van"]);
});

test("the page's curl commands register, read and propose", async () => {
  const pod = await startPod();
  await pod.add("note", "one", "two");
  await shell(pod, examples["key.sh"], examples["plain.sh"]);
  expect(await pod.proposals.list()).toMatchObject([
    { serviceId: "checklist", request: { title: "Tidy the notes" }, reasoning: "Notes in the pod: 2." },
  ]);
});
