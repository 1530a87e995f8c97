import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";
import { expectNoFaults, LOOKS } from "./support/faults.ts";

/** Notes in two folders, and a service that reads them with their text. */
async function startWithDiary() {
  const pod = await startPod();
  const note = (id: string, path: string, content: string) =>
    pod.entities.create({ id, type: "note", title: path.replace(/^.*\/|\.md$/g, ""), path, content });
  await note("n1", "Diary/Monday.md", "Saw the dentist.");
  await note("n2", "Diary/Winter/Sunday.md", "Slept late.");
  await note("n3", "Garden/Roses.md", "Prune after the dentist. #chores");
  await pod.entities.create({ id: "p1", type: "person", title: "Ines" });
  await pod.entities.create({ id: "t1", type: "tag", title: "chores" });
  const service = await pod.addService(["notes", "content"], { name: "Planner" });
  const { token } = await service.mint();
  const sees = async () => (await service.hub.queryEntities.query({ token })).entities.map(({ id }) => id).sort();
  return { pod, service, token, sees };
}

const toastOf = (page: Page) => page.locator(".toast");

test("a note is hidden from its page in one press, undo shows it again, and showing it later asks first", async () => {
  const { pod, sees } = await startWithDiary();
  await pod.addService(["tasks"], { serviceId: "chores", name: "Chores" });
  const page = await openConsole(pod, "/entity?id=n1");
  const readers = page.getByRole("region", { name: "Who can read it" });
  await texts(readers.getByRole("listitem")).toEqual([
    "Planner With text",
    "Chores No access Its scopes leave out the type note.",
  ]);
  await press(page, "Hide “Monday” from services");
  await text(readers).toContain("No service can.");
  expect(await sees()).toEqual(["n2", "n3"]);
  await press(toastOf(page), "Undo");
  await text(readers).toContain("Planner With text");
  expect(await sees()).toEqual(["n1", "n2", "n3"]);

  await press(page, "Hide “Monday” from services");
  await text(readers).toContain("No service can.");
  await page.locator(":focus[data-hidden=true][aria-busy=false]").waitFor();
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: "Stop hiding it?" }).waitFor();
  expect(await sees()).toEqual(["n2", "n3"]);
  await submit(page, "Stop hiding");
  expect(await sees()).toEqual(["n1", "n2", "n3"]);
  await text(page.getByRole("region", { name: "Read by" })).toContain("Planner");
});

test("a note's folder and its tags are hidden from the note, which then says by which rule", async () => {
  const { pod, sees } = await startWithDiary();
  const page = await openConsole(pod, "/entity?id=n3");
  await press(page, "Hide the tag chores from services");
  await text(page.getByRole("region", { name: "Who can read it" })).toContain(
    "No service can. You hid the tag chores.",
  );
  expect(await sees()).toEqual(["n1", "n2"]);
  await page.goto("/entity?id=n1");
  await press(page, "Hide the folder Diary from services");
  await follow(page, "Hidden by a rule");
  await text(page.getByRole("region", { name: "Privacy rules" })).toContain("Hide the folder Diary from every service");
  expect(await sees()).toEqual([]);
});

test("a service that reads every document and lists no entity is not said to see nothing", async () => {
  const { pod } = await startWithDiary();
  await pod.addService(["documents"], { serviceId: "reader", name: "Reader" });
  const page = await openConsole(pod, "/privacy");
  await text(page.getByRole("main")).toContain("Reader sees 0 of 5 entities, and the text of any other");
  await follow(page, "See what it sees: Reader");
  await expectNoFaults(page, "the warning");
  await page.getByRole("link", { name: "the rest", exact: true }).click();
  await text(page.getByRole("list", { name: "Entities" })).toMatch(/Monday.*With text/);
});

test("an entity says that a service without its text still reads its description", async () => {
  const { pod } = await startWithDiary();
  await pod.addService(["notes"], { serviceId: "lister", name: "Lister" });
  await pod.entities.update("n1", { description: "Allergic to nuts." });
  const page = await openConsole(pod, "/entity?id=n1");
  await text(page.getByRole("region", { name: "Who can read it" })).toContain(
    "Lister Without text It does read the description.",
  );
});

test("the Privacy page offers a tag that stands only in a field, and one that is typed", async () => {
  const { pod, sees } = await startWithDiary();
  await pod.entities.update("n1", { metadata: { tags: ["teeth"] } });
  await pod.entities.update("n2", { content: "Slept late. #rest" });
  const page = await openConsole(pod, "/privacy");
  await press(page, "Hide the tag teeth from services");
  await page.getByRole("searchbox", { name: "Find a folder or tag" }).fill("#rest");
  await press(page, "Hide the tag rest from services");
  await expect.poll(sees).toEqual(["n3"]);
});

test("the Privacy page hides a folder or a tag, and makes, changes and removes rules", async () => {
  const { pod, sees } = await startWithDiary();
  const page = await openConsole(pod, "/privacy");
  const rules = page.getByRole("region", { name: "Privacy rules" });
  await text(page.getByRole("main")).toContain("Planner sees 3 of 5 entities");
  await press(page, "Hide the folder Diary from services");
  await text(toastOf(page)).toContain("Hid the folder Diary from services: 2 entities.");
  await page.getByRole("button", { name: "Hidden from services: the folder Diary/Winter" }).waitFor();
  await text(page.getByRole("main")).toContain("Planner sees 1 of 5 entities");
  await press(page, "Hide the tag chores from services");
  await expect.poll(sees).toEqual([]);

  await press(rules.getByRole("listitem").filter({ hasText: "chores" }), "Change");
  await fill(page, "Tag", "chorse");
  await page.getByLabel("From", { exact: true }).selectOption("Planner");
  await submit(page, "Save");
  await text(rules).toMatch(/Diary from every service 2 entities.*Hide the tag chorse from Planner Matches nothing/);
  expect(await sees()).toEqual(["n3"]);
  await press(rules.getByRole("listitem").first(), "Remove");
  await submit(page, "Remove");

  await press(page, "New privacy rule");
  await page.getByLabel("Effect").selectOption("Show only");
  await page.getByLabel("What", { exact: true }).selectOption("One entity");
  await fill(page, "Entity", "Sunday");
  await page.getByRole("option", { name: /Sunday/ }).click();
  await page.getByLabel("To", { exact: true }).selectOption("Planner");
  await submit(page, "Create rule");
  expect(await sees()).toEqual(["n2"]);
  await press(rules.getByRole("listitem").filter({ hasText: "Show only Sunday to Planner" }), "Remove");
  await text(page.getByRole("dialog")).toContain("the service reads everything that its scopes cover");
});

test("the owner sees and searches the pod as a service does, and learns why the rest is kept from it", async () => {
  const { pod, sees } = await startWithDiary();
  await pod.visibilityRules.create({ effect: "hide", match: { folder: "Diary/Winter" } });
  const page = await openConsole(pod, "/service?id=planner");
  await follow(page, "See the pod as this service does");
  const rows = page.getByRole("list", { name: "Entities" }).getByRole("listitem");
  await texts(rows).toEqual(["Monday Diary/Monday.md With text", "Roses Garden/Roses.md With text"]);
  await fill(page, "Search as it would", "slept");
  await page.getByText("It would find nothing.").waitFor();
  await fill(page, "Search as it would", "prune");
  await texts(rows).toEqual([expect.stringMatching(/^Roses Prune after/)]);
  await press(page, "Hide “Roses” from Planner");
  await texts(rows).toEqual([]);
  expect(await sees()).toEqual(["n1"]);
  await follow(page, "Kept from it 4");
  await texts(rows).toEqual([
    "Sunday You hid the folder Diary/Winter.",
    "Roses You hid Roses.",
    "Ines Its scopes leave out the type person.",
    "chores Its scopes leave out the type tag.",
  ]);
});

test("a service's week and the log name what it read and searched for, even once that is gone", async () => {
  const { pod, service, token, sees } = await startWithDiary();
  await service.hub.search.query({ token, query: "slept" });
  pod.clock.advance(1000);
  await sees();
  await service.submit([{ eventType: "note.creation.requested", data: { title: "Tulips" } }]);
  await pod.entities.delete("n2");
  await pod.rpc.entities.erase.mutate({ id: "n3" });
  const page = await openConsole(pod, "/service?id=planner");
  await text(page.getByRole("list", { name: "What it searched for" })).toContain("“slept”");
  await text(page.getByRole("list", { name: "What it read" })).toMatch(/^Sunday \(deleted\).*2 times in all With text/);
  await text(page.getByRole("list", { name: "What it read" })).toContain("An erased entity");

  await follow(page, "access log");
  const log = page.getByRole("list", { name: "Access log" });
  await text(log).toMatch(
    /Tulips \(proposed\).*An erased entity.*searched for “slept”, and got 1 entity Sunday \(deleted\) text/,
  );
  expect(await log.innerText()).not.toMatch(/Roses|erased-|\bn\d\b/);
  await follow(log, "Tulips (proposed)");
  await page.getByRole("button", { name: "Approve", exact: true }).waitFor();
});

test("a service that has no scopes asks for those that its capabilities need, and then for a key that has them", async () => {
  const pod = await startPod();
  await pod.addService([], { name: "Planner", capabilities: ["chat"], scopes: [] });
  const page = await openConsole(pod, "/services");
  await press(page, "Choose what it may read");
  await text(page.getByRole("dialog")).toContain("with their text and their links. It also reads your chats.");
  await page.getByLabel("The text of those").uncheck();
  await submit(page, "Allow");
  expect((await pod.rpc.intelligenceRegistry.get.query({ serviceId: "planner" })).scopes).toEqual([
    "notes",
    "tasks",
    "projects",
    "relations",
    "conversations",
  ]);
  const gap = page.getByRole("region", { name: "It needs a new key" });
  await text(gap).toContain("they lack notes, tasks, projects");
  await expectNoFaults(page, "a key's gap");
  await press(gap, "New key");
  await fill(page, "Name", "Second");
  await submit(page, "Create key");
  await texts(gap).toEqual([]);
  await text(page.getByRole("dialog")).toContain("dp_");
  const [, first, second] = await pod.apiKeys.list();
  expect(second?.scopes).toEqual(expect.arrayContaining([...(first?.scopes ?? []), "notes", "conversations"]));
});

test.for(Object.entries(LOOKS))("on %s, the privacy pages are accessible, and names stay text", async ([, look]) => {
  const { pod, service, token } = await startWithDiary();
  const markup = `<img src=x><b>${"long".repeat(40)}</b>`;
  await pod.entities.create({ id: "n4", type: "note", title: markup, path: `${"Deep".repeat(30)}/Odd.md` });
  await pod.visibilityRules.create({ effect: "hide", match: { tag: markup } });
  await pod.visibilityRules.create({ effect: "hide", match: { folder: "Diary" } });
  await pod.addService([], { serviceId: "new", name: markup });
  await service.hub.search.query({ token, query: markup, match: "best" });
  const page = await openConsole(pod, "/privacy", look);
  for (const [path, sign, opener] of [
    ["/privacy", "Diary/Winter", "New privacy rule"],
    ["/services", markup, "Choose what it may read"],
    ["/service?id=planner", `“${markup}”`],
    ["/service?id=planner&tab=sees", markup],
    ["/service?id=planner&tab=sees&show=hidden", "You hid"],
    ["/access", `searched for “${markup}”`],
    ["/entity?id=n4", "No access"],
  ]) {
    await page.goto(path);
    await text(page.getByRole("main")).toContain(sign);
    await expectNoFaults(page, path);
    expect(await page.locator("main :is(img, b)").count(), path).toBe(0);
    if (!opener) continue;
    await press(page, opener);
    await expectNoFaults(page, opener);
  }
});
