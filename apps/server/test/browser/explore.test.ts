import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { tempFolder } from "../support/storage.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";

test("the owner creates, links, edits, finds, deletes and restores an entity", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "../50% & #1?", type: "project", title: "Lisbon trip" });
  const page = await openConsole(pod, "/explore");
  await press(page, "New entity");
  await fill(page, "Title", "Book flights");
  await fill(page, "Type", "task");
  await fill(page, "Document", "Window seat");
  await press(page, "Add a field");
  await fill(page, "Field name", "priority");
  await fill(page, "Value of priority", "high");
  await submit(page, "Create");

  await press(page, "Add relation");
  await fill(page, "Other entity", "lisb");
  await page.getByRole("option", { name: "Lisbon trip" }).click();
  await submit(page, "Add");
  await press(page, "Edit relation");
  await fill(page, "Relation type", "depends_on");
  await submit(page, "Save");
  await press(page, "Edit text");
  await fill(page, "Text", "An **aisle** seat");
  await press(page, "Save");
  await texts(page.locator(".prose strong")).toEqual(["aisle"]);
  const [task] = await pod.entities.list({ type: "task" });
  expect(task.metadata).toEqual({ priority: "high" });
  expect(await pod.relations.get(task.id)).toMatchObject([{ type: "depends_on", targetEntityId: "../50% & #1?" }]);

  await follow(page, "Lisbon trip");
  await page.reload();
  await texts(page.locator("h1")).toEqual(["Lisbon trip"]);
  await follow(page, "Explore");
  await page.getByRole("searchbox").pressSequentially("ais");
  await texts(page.locator("mark")).toEqual(["aisle"]);
  await follow(page, "Book flights");
  await press(page, "Edit");
  await fill(page, "Title", "Book the train");
  await submit(page, "Save");
  await press(page, "Delete");
  await press(page, "Restore");
  await follow(page, "History");
  await text(page.getByRole("list", { name: "History" })).toMatch(
    /Restored by you.*Deleted by you.*Book flights ?Book the train.*Created by you/,
  );
});

test("an edit does not overwrite one made meanwhile, and writing is not discarded unasked", async () => {
  const pod = await startPod();
  await pod.add("note", "plan");
  const page = await openConsole(pod, "/entity?id=plan");
  await press(page, "Edit");
  await fill(page, "Description", "Mine");
  await pod.entities.update("plan", { title: "Theirs" });
  await texts(page.locator("h1")).toEqual(["Theirs"]);
  await press(page, "Save");
  await text(page.getByRole("alert")).toMatch(/version/);

  page.once("dialog", (question) => question.dismiss());
  await page.keyboard.press("Escape");
  expect(await page.getByLabel("Description").inputValue()).toBe("Mine");
  page.once("dialog", (question) => question.accept());
  await submit(page, "Cancel");
  expect(await pod.entities.get("plan")).toMatchObject({ title: "Theirs", description: null });
});

test("at 500 relations the list is paged, and the graph bundles them and expands on a click", async () => {
  const pod = await startPod();
  const link = (sourceEntityId: string, type: string, targetEntityId: string) => ({
    sourceEntityId,
    type,
    targetEntityId,
  });
  const towns = Array.from({ length: 499 }, (_, at) => link(`town ${at}`, "is_a", "city"));
  const relations = [
    ...towns,
    link("city", "has_part", "square"),
    link("square", "has_part", "fountain"),
    link("fountain", "holds", "water"),
  ];
  await pod.rpc.relations.createMany.mutate({ relations, createMissing: true });
  const page = await openConsole(pod, "/entity?id=city");
  await texts(page.locator(".relation")).toHaveLength(20);
  await press(page, "has part 1");
  await texts(page.locator(".relation a")).toEqual(["square"]);

  await follow(page, "Graph");
  await page.getByText("List the 10 nodes").click();
  const nodes = page.getByRole("group", { name: "Nodes" });
  await press(nodes, "492 more: is a");
  await text(nodes).toContain("478 more: is a");
  await press(nodes, "square");
  await text(nodes).toContain("fountain");

  await press(page, "Fit to the frame");
  // Cytoscape keeps its instance on the container, which is the only way to learn where it has drawn a node.
  const canvas = page.locator(".canvas");
  const position = await canvas.evaluate((element) =>
    element._cyreg.cy.getElementById("entity:fountain").renderedPosition(),
  );
  await canvas.click({ position });
  await text(nodes).toContain("water");
});

test("a saved view shows its entities in each layout", async () => {
  const pod = await startPod();
  const task = (title: string, status: string) =>
    pod.entities.create({ type: "task", title, metadata: { status, dueDate: "2031-05-01" } });
  await task("Pack", "todo");
  await task("Book", "in_progress");
  await task("Dream", "done");
  const page = await openConsole(pod, "/views", { timezoneId: "America/Los_Angeles" });
  await press(page, "New view");
  await fill(page, "Name", "Open tasks");
  await fill(page, "Types", "task");
  await press(page, "Add a condition");
  await fill(page, "Field", "status");
  await page.getByLabel("Test").selectOption("is not");
  await fill(page, "Value", "done");
  await fill(page, "Sort by", "title");
  await submit(page, "Save");
  await texts(page.locator("main a")).toEqual(["Book", "Pack"]);

  await page.goto(`${page.url()}&month=2031-05`);
  const layouts = [
    ["Table", "tbody a", ["Book", "Pack"]],
    ["Board", ".board :is(h2, a)", ["Todo 1", "Pack", "In progress 1", "Book"]],
    ["Calendar", ".calendar li:has(a)", ["Thu 1 Pack Book"]],
    ["Graph", ".graph summary", ["List the 2 nodes"]],
  ] as const;
  for (const [layout, selector, expected] of layouts) {
    await press(page, "Edit");
    await page.getByLabel("Layout").selectOption(layout);
    await submit(page, "Save");
    await texts(page.locator(selector)).toEqual(expected);
  }
});

test("a file and a folder are previewed and then imported, and the pod is exported", async () => {
  const pod = await startPod();
  const page = await openConsole(pod, "/transfer");
  const outcome = page.getByRole("region", { name: "Import" }).getByRole("status");
  const buffer = Buffer.from("source,type,target\n007,blocks,b\nb,blocks,007\n");
  await page.getByLabel("Choose a file").setInputFiles({ name: "links & more.csv", mimeType: "text/csv", buffer });
  await text(outcome).toBe("Would add 2 entities and 1 relation.");
  await text(page.locator("details[open]")).toMatch(/1 skipped record Line 3: .*cycle/);
  expect(await pod.entities.list()).toEqual([]);
  await press(page, "Import");
  await text(outcome).toContain("Added 2 entities and 1 relation.");

  const vault = tempFolder();
  mkdirSync(join(vault, "places"));
  writeFileSync(join(vault, "Trip.md"), "To [[places/Évora]].");
  writeFileSync(join(vault, "places", "Évora.md"), "Hot.");
  await page.getByLabel("Choose a folder").setInputFiles(vault);
  await press(page, "Import");
  await expect.poll(() => pod.relations.byType("links_to")).toHaveLength(1);

  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Download CSV")]);
  expect(readFileSync(await download.path(), "utf8")).toContain("Évora");
});
