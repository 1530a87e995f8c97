import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { syncedFolder } from "../support/synced-folder.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";
import { expectNoFaults, LOOKS } from "./support/faults.ts";

const PEOPLE = {
  name: "people.csv",
  mimeType: "text/csv",
  buffer: Buffer.from("name,email\nAda,a@x.org\nBo,b@x.org\n"),
};

test("an empty pod leads to an import and to connecting an AI, whose key outlasts the steps", async () => {
  const page = await openConsole(await startPod(), "/today", LOOKS["a dark phone"]);
  const steps = page.getByRole("region", { name: "First steps" });
  await press(steps, "Set up sync");
  await text(page.getByRole("dialog")).toContain("datapod serve --sync");
  await expectNoFaults(page, "sync");
  await submit(page, "Close");
  await expectNoFaults(page, "steps");
  await follow(steps, "Import a file or folder");
  await page.getByLabel("Choose a file").setInputFiles(PEOPLE);
  await press(page, "Import");
  await page.getByText("Added 2 entities").waitFor();
  await page.goBack();
  await steps.getByRole("img", { name: "Done" }).waitFor();
  await press(steps, "Connect an MCP client");
  await fill(page, "Name", "Desk");
  await submit(page, "Connect");
  await steps.waitFor({ state: "detached" });
  await text(page.getByRole("figure", { name: "Over HTTP" })).toContain("Bearer dp_");
});

test("an import is undone from its list, after a preview, and what was edited since stays", async () => {
  const pod = await startPod();
  await pod.request("/import?name=people.csv", { method: "POST", body: PEOPLE.buffer });
  const [ada] = await pod.entities.list();
  await pod.entities.update(ada.id, { description: "Met in May" });
  const page = await openConsole(pod, "/transfer");
  const imports = page.getByRole("list", { name: "Past imports" });
  await text(imports).toMatch(/^CSV Ada Bo .*2 entities, 0 relations Undo$/);
  await press(imports, "Undo");
  await text(page.getByRole("dialog")).toMatch(/This removes 1 entity\. Bo Left as they are: 1 Ada/);
  await expectNoFaults(page, "undo");
  expect(await pod.entities.list()).toHaveLength(2);
  await submit(page, "Undo import");
  expect(await pod.entities.list()).toMatchObject([{ title: "Ada" }]);
  await text(imports).toContain("Undone");
});

test("a synced folder shows its conflicts, what is left out, its progress and its failure", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Trip.md": "Pack\n", "Huge.md": "x".repeat(10_000_000) });
  await folder.once();
  await pod.entities.update("Trip", { content: "Pack boots\n" });
  folder.write("Trip.md", "Pack a hat\n");
  await folder.once();
  const source = { kind: "url", key: "k", name: "club.example" } as const;
  await pod.rpc.sync.report.mutate({ ...source, aliveSeconds: 600, problem: "Its server answered 404." });
  const other = { kind: "folder", key: "other", name: "/work" } as const;
  await pod.rpc.sync.open.mutate(other);
  await pod.rpc.sync.report.mutate({ ...other, aliveSeconds: 600, progress: { done: 500, total: 2000 } });

  const page = await openConsole(pod, "/transfer", LOOKS["a dark phone"]);
  const sources = page.getByRole("list", { name: "Synced sources" }).locator("> li");
  await text(sources).toMatch(/Not running 1 note Last pass.*same lines of 1 note.*Trip\.md.*Huge\.md: Left out/);
  await text(sources).toContain("club.example Failing 0 records No whole pass yet Its server answered 404.");
  await text(sources).toMatch(/Syncing.*500 of 2,000 notes/);
  await expectNoFaults(page, "sources");
  await press(page, "Forget");
  await submit(page, "Forget");
  await texts(sources).toHaveLength(2);
  expect(await pod.entities.list()).toMatchObject([{ id: "Trip" }]);
});
