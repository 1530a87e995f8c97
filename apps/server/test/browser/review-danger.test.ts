import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { fill, openConsole, press, submit, text, texts } from "./support/browser.ts";
import { expectNoFaults, LOOKS } from "./support/faults.ts";

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });
const tasks = (count: number, name = "Task") =>
  Array.from({ length: count }, (_, at) => action("task.creation", { title: `${name} ${at}` }));
const DIARY = Array.from({ length: 2000 }, (_, at) => `Day ${at}: rain until noon, and then a walk by the canal.`);

async function start() {
  const pod = await startPod();
  const planner = await pod.addService();
  const titles = async (type: string) => (await pod.entities.list({ type })).map(({ title }) => title);
  return { pod, planner, titles };
}

test.for(Object.entries(LOOKS))(
  "on %s, a group says what it destroys, shows that first and open, and asks before approving it",
  async ([, look]) => {
    const { pod, planner, titles } = await start();
    await pod.entities.create({ id: "diary", type: "note", title: "Diary", content: DIARY.join("\n") });
    await pod.entities.create({ id: "rent", type: "note", title: "Rent", content: "Pay 40 euros by Monday." });
    await pod.add("note", "Receipts");
    await planner.submit([
      ...tasks(3),
      action("entities.update", { id: "rent", content: "Pay 400 euros by Monday." }),
      action("entities.update", { id: "diary", content: "Mostly wet." }),
      action("entities.delete", { id: "Receipts" }),
    ]);
    const page = await openConsole(pod, "/", look);
    await texts(page.locator("article h2")).toEqual([
      "1 deletion, 1 text replaced, 1 edit, 3 additions, +2 −2,001 lines",
    ]);
    await text(page.locator("main .sentence")).toMatch(/^Delete the note Receipts Replace the text of the note Diary/);
    const replacement = page.locator(".proposal").nth(1);
    await text(replacement).toMatch(/Removes the whole text, 2,000 lines.*Day 0.*1,994 more removed lines Mostly wet/);
    await texts(page.locator(".diff mark")).toEqual(["40", "400"]);
    await expectNoFaults(page, "the queue");
    await press(replacement, "1,994 more removed lines");
    await text(replacement.locator(".fold")).toBe("994 more removed lines");

    await press(page, "Approve all 6");
    await text(page.getByRole("dialog")).toMatch(/Receipts.*Diary.*Removes the whole text/);
    await page.keyboard.press("Enter");
    await submit(page, "Approve only the other 4");
    await text(page.locator(".toast")).toContain("Approved 4 changes. 2 are left.");
    expect(await titles("note")).toEqual(["Diary", "Rent", "Receipts"]);
    await press(page, "Approve all 2");
    await expectNoFaults(page, "the question");
    await page.keyboard.press("Control+Enter");
    await expect.poll(() => titles("note")).toEqual(["Diary", "Rent"]);
  },
);

test("small edits that together gut a text are confirmed, under a long reasoning that is folded", async () => {
  const { pod, planner } = await start();
  const days = DIARY.slice(0, 4);
  await pod.entities.create({ id: "diary", type: "note", title: "Diary", content: days.join("\n") });
  const edits = days.map((find, at) =>
    action("entities.edit", { id: "diary", edits: [{ find, replace: `Day ${at}` }] }),
  );
  await planner.submit(edits, { reasoning: `Tidying.${"\n".repeat(100)}The end.` });
  const page = await openConsole(pod);
  await text(page.locator("article h2")).toContain("4 edits that remove");
  await text(page.locator(".reasoning")).toBe("Tidying.… Show all");
  await press(page, "Show all");
  await text(page.locator(".reasoning")).toContain("The end.");
  await press(page, "Approve all 4");
  await text(page.getByRole("dialog")).toContain("Removes or replaces 10 words of the text.");
  await submit(page, "Approve all 4");
  await text(page.locator(".toast")).toContain("Approved 4 changes.");
});

test("a new note that takes another's document says so, and approving all does not overwrite that text unseen", async () => {
  const { pod, planner } = await start();
  await pod.entities.create({ id: "diary", type: "note", title: "Diary", content: "Rain until noon." });
  const documentId = (await pod.entities.get("diary")).documentId ?? "";
  await planner.submit([
    action("entities.create", { id: "scratch", type: "note", title: "Scratch", documentId }),
    action("entities.update", { id: "scratch", content: "Hello" }),
  ]);
  const page = await openConsole(pod);
  await text(page.locator(".proposal").first()).toContain("Its text would be “Diary” itself, and not a copy.");
  await press(page, "Approve all 2");
  await text(page.locator(".toast")).toContain("Approved 1 change. 1 is left. It would now remove something");
  await text(page.locator(".proposal")).toContain("Removes the whole text");
  await press(page, "Edit");
  await text(page.getByRole("dialog")).toContain("As proposed: Removes the whole text");
  expect((await pod.documents.get(documentId)).content).toBe("Rain until noon.");
});

test("after a task is approved and undone, approving all applies the rest, says what is left, and offers to reopen it", async () => {
  const { pod, planner, titles } = await start();
  await pod.add("project", "Move");
  await planner.submit([
    action("task.creation", { id: "t1", title: "Hire a van" }),
    action("relations.create", { sourceEntityId: "t1", targetEntityId: "Move", type: "relates_to" }),
    ...tasks(2),
  ]);
  const page = await openConsole(pod);
  await texts(page.locator("main .sentence")).toHaveLength(4);
  for (const key of "jau") await page.keyboard.press(key);
  await press(page, "Approve 2 of 3");
  await text(page.locator(".toast")).toContain(
    'Approved 2 changes. 1 is left. It needs the entity "Hire a van", whose approval was undone.',
  );
  await texts(page.locator("main .sentence")).toEqual(["Link Hire a van to Move relates to"]);
  await press(page, "Reopen “Hire a van”");
  await press(page, "Approve all 2");
  await expect.poll(() => titles("task")).toEqual(["Task 0", "Task 1", "Hire a van"]);
});

test("a row that waits for another is edited and approved with it, and so is a part of a text", async () => {
  const { pod, planner, titles } = await start();
  await pod.entities.create({ id: "list", type: "note", title: "List", content: "Tape\n" });
  await planner.submit([
    action("project.creation", { id: "move", title: "Move" }),
    action("task.creation", { title: "Van", projectId: "move" }),
    action("entities.edit", { id: "list", edits: [{ append: "Boxes" }] }),
  ]);
  const page = await openConsole(pod);
  await press(page.locator(".proposal").nth(1), "Edit");
  await text(page.getByRole("dialog")).toContain("This also approves what it needs: “Move”.");
  await fill(page, "Title", "Hire a van");
  await submit(page, "Approve with 1 more");
  expect([await titles("project"), await titles("task")]).toEqual([["Move"], ["Hire a van"]]);

  await press(page, "Edit");
  await fill(page, "Added at the end of the text", "Ten boxes");
  await submit(page, "Approve");
  expect((await pod.documents.get((await pod.entities.get("list")).documentId ?? "")).content).toContain("Ten boxes");
});

test("several are selected across groups and decided together, a group is rejected, and both are reopened", async () => {
  const { pod, planner, titles } = await start();
  await planner.submit(tasks(3, "First"));
  await planner.submit(tasks(4, "Second"));
  const page = await openConsole(pod);
  const { keyboard } = page;
  const [bar, sentences] = [page.getByRole("region", { name: "Selection" }), page.locator("main .sentence em")];
  await texts(sentences).toHaveLength(7);
  for (const key of ["j", "x", "Escape", "j", "Shift+J", "Shift+J"]) await keyboard.press(key);
  await text(bar).toContain("3 selected: 3 additions");
  await expectNoFaults(page, "a selection");
  await keyboard.press("a");
  await expect.poll(() => titles("task")).toEqual(["First 1", "First 2", "Second 0"]);
  await texts(page.locator(":focus .sentence em")).toEqual(["Second 1"]);

  await keyboard.press("Shift+R");
  await keyboard.type("Not now");
  await keyboard.press("Enter");
  await texts(sentences).toEqual(["First 0"]);
  expect(await pod.proposals.list({ status: "rejected" })).toMatchObject(
    Array(3).fill({ review: { reason: "Not now" } }),
  );

  await page.goto("/?tab=rejected");
  const boxes = page.getByRole("checkbox", { name: "Select", exact: true });
  await boxes.first().click();
  await boxes.last().click({ modifiers: ["Shift"] });
  await press(bar, "Reopen 3");
  await expect.poll(() => pod.proposals.list()).toHaveLength(4);
});

test("keys that are pressed faster than the pod answers each decide one row, and a double click decides one", async () => {
  const { pod, planner, titles } = await start();
  await planner.submit(tasks(8));
  const page = await openConsole(pod);
  await texts(page.locator("main .sentence")).toHaveLength(8);
  const { promise: released, resolve: release } = deferred();
  await page.route("**/trpc/*approveMany*", (route) => released.then(() => route.continue()));
  for (const key of "jaaaa") await page.keyboard.press(key);
  await page.getByRole("button", { name: "Approve", exact: true }).first().dblclick();
  await texts(page.locator("main .sentence em")).toEqual(["Task 5", "Task 6", "Task 7"]);
  release();
  await expect.poll(() => titles("task")).toEqual(["Task 0", "Task 1", "Task 2", "Task 3", "Task 4"]);

  await page.route("**/trpc/*approveMany*", (route) => route.abort());
  await page.keyboard.press("a");
  await text(page.locator(".toast")).toContain("cannot be reached");
  await texts(page.locator("main .sentence em")).toEqual(["Task 5", "Task 6", "Task 7"]);
});

function deferred() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

test("a long queue comes in whole groups, and Select all reaches those that are not loaded yet", async () => {
  const { pod, planner } = await start();
  for (const name of ["A", "B", "C"]) await planner.submit(tasks(60, name));
  const page = await openConsole(pod);
  await texts(page.locator("article h2")).toEqual(["60 additions"]);
  await text(page.locator(".queue-head")).toContain("180 proposals");
  await press(page, "Select all");
  await press(page, "Approve 180");
  await expect.poll(() => pod.rpc.proposals.count.query({ status: "validated" })).toEqual({ count: 180 });
});

test("a proposed duplicate is merged into the entity that is there, and its link follows", async () => {
  const { pod, planner, titles } = await start();
  await pod.entities.create({ id: "ana", type: "person", title: "Ana Reis", metadata: { jobTitle: "Baker" } });
  await pod.add("project", "Wedding");
  const metadata = { jobTitle: "Cook", emails: ["ana@example.com"] };
  await planner.submit([
    action("entities.create", { id: "new", type: "person", title: "Ana Reis", metadata }),
    action("relations.create", { sourceEntityId: "new", targetEntityId: "Wedding", type: "relates_to" }),
  ]);
  const page = await openConsole(pod);
  await press(page, "Merge");
  await text(page.getByLabel("Not carried over")).toContain("Job title Cook");
  await expectNoFaults(page, "a merge");
  await submit(page, "Merge");
  await press(page, "Approve");
  await expect.poll(() => pod.relations.getRelated("ana")).toMatchObject([{ title: "Wedding" }]);
  expect(await titles("person")).toEqual(["Ana Reis"]);
  expect((await pod.entities.get("ana")).metadata).toEqual({ ...metadata, jobTitle: "Baker" });
  await page.goto("/?tab=approved");
  await text(page.locator("main .sentence")).toContain("Merge the proposed person Ana Reis into Ana Reis");
});

test("an entity is merged with its duplicate from its page, either way round, and that is undone", async () => {
  const { pod, titles } = await start();
  await pod.entities.create({ id: "short", type: "person", title: "Ana" });
  await pod.entities.create({ id: "long", type: "person", title: "Ana Reis" });
  const page = await openConsole(pod, "/entity?id=short", LOOKS["a dark phone"]);
  await press(page, "Merge");
  await press(page.getByRole("dialog"), /^Ana Reis/);
  await page.getByRole("radio", { name: /^Ana Reis/ }).check();
  await text(page.getByLabel("Fields afterwards")).toMatch(/Aliases Ana$/);
  await expectNoFaults(page, "a merge");
  await submit(page, "Merge");
  await texts(page.locator("h1")).toEqual(["Ana Reis"]);
  expect(await titles("person")).toEqual(["Ana Reis"]);
  await press(page.locator(".toast"), "Undo");
  await expect.poll(async () => (await titles("person")).sort()).toEqual(["Ana", "Ana Reis"]);
});

test("a very long title is cut wherever a proposal names it, and unfolds on request", async () => {
  const { pod, planner } = await start();
  const title = `${"Plant the beans ".repeat(93)}and the peas`;
  await planner.submit([
    action("entities.create", { id: "beans", type: "task", title }),
    action("entities.create", { type: "task", title: "Water them", parentId: "beans" }),
  ]);
  const page = await openConsole(pod, "/");
  await text(page.locator("article")).toMatch(/Create the task Plant the beans.*….*It needs “Plant the beans.*…”/);
  await text(page.locator("article")).not.toMatch(/the peas/);
  const row = page.locator(".proposal").first();
  await press(row, "Whole title");
  await text(row.locator("em")).toBe(title);
});
