import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { startGarden } from "../support/review.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });

async function start() {
  const pod = await startPod();
  const planner = await pod.addService();
  const page = await openConsole(pod, "/review");
  await page.getByText("Nothing to review").waitFor();
  const titles = async () => (await pod.entities.list()).map(({ title }) => title);
  return { pod, planner, page, titles, sentences: page.locator("main .sentence"), toast: page.locator(".toast") };
}

test("an insight arrives live and in words, is approved as a group, and is undone", async () => {
  const { pod, planner, page, titles, sentences } = await start();
  await planner.submit(
    [
      action("project.creation", { id: "trip", title: "Lisbon trip" }),
      action("task.creation", { id: "flights", title: "Book flights", priority: "high" }),
      action("relations.create", { sourceEntityId: "flights", targetEntityId: "trip", type: "relates_to" }),
    ],
    { confidence: 0.8, reasoning: "May is free." },
  );
  await texts(sentences).toEqual([
    "Create the project Lisbon trip",
    "Create the task Book flights",
    "Link Book flights to Lisbon trip relates to",
  ]);
  await text(page.getByRole("article")).toMatch(/Planner.*80% confident.*May is free\..*Priority high.*only proposed/);

  await press(page, "Approve all 3");
  await texts(sentences).toEqual([]);
  await expect.poll(() => pod.relations.getRelated("flights")).toMatchObject([{ title: "Lisbon trip" }]);

  await follow(page, "Approved");
  await page.keyboard.press("u");
  await expect.poll(titles).toEqual([]);
  await texts(page.locator(".decide")).toEqual(Array(3).fill("Undone Reopen"));
});

test("the keyboard alone approves, edits, rejects, approves a group and undoes", async () => {
  const { pod, planner, page, titles, sentences } = await start();
  const tasks = (...names: string[]) => names.map((title) => action("task.creation", { title }));
  await planner.submit(tasks("One", "Two", "Three"));
  await planner.submit(tasks("Four", "Five"));
  await texts(sentences).toHaveLength(5);
  const { keyboard } = page;
  const focused = page.locator(":focus .sentence em");

  for (const key of "jjjka") await keyboard.press(key);
  await texts(focused).toEqual(["Three"]);
  await expect.poll(titles).toEqual(["Two"]);

  await keyboard.press("e");
  await keyboard.press("End");
  await keyboard.type(" and a jar");
  await keyboard.press("Enter");
  await texts(focused).toEqual(["Four"]);

  await keyboard.press("Shift+A");
  await texts(focused).toEqual(["One"]);
  await expect.poll(titles).toEqual(["Two", "Three and a jar", "Four", "Five"]);

  await keyboard.press("r");
  await keyboard.type("Done already");
  await keyboard.press("Enter");
  await texts(sentences).toEqual([]);
  expect(await pod.proposals.list({ status: "rejected" })).toMatchObject([
    { request: { title: "One" }, review: { reason: "Done already" } },
  ]);

  await keyboard.press("u");
  await texts(sentences).toEqual(["Create the task One"]);
  await keyboard.press("u");
  await expect.poll(titles).toEqual(["Two", "Three and a jar"]);
});

test("a change shows before and after, says when it is stale or blocked, and stays out of the group's approval", async () => {
  const { pod, planner, page, toast } = await start();
  await pod.entities.create({
    id: "flights",
    type: "task",
    title: "Flights",
    metadata: { priority: "low" },
    content: "Go\nby air",
  });
  await pod.add("note", "old", "kept");
  await planner.submit([
    action("entities.update", {
      id: "flights",
      metadata: { priority: "high", status: "done" },
      content: "Go\nby train",
    }),
    action("relations.create", { sourceEntityId: "kept", targetEntityId: "old", type: "mentions" }),
    action("note.creation", { title: "kept" }),
  ]);
  await texts(page.locator("del")).toEqual(["low", "by air"]);
  await texts(page.locator("ins")).toEqual(["high", "done", "by train"]);

  await pod.entities.update("flights", { title: "Book flights", content: "Go\nby sea" });
  await pod.entities.delete("old");
  await texts(page.locator(".note")).toEqual([
    "The entity has changed since the service saw it, in line 2 of its text.",
    'There is no entity "old" now: it has been deleted.',
    "You already have kept, with the same type and title.",
  ]);
  await press(page, "Approve 1 of 3");
  await text(toast).toContain("Approved 1 change. 2 are left. The entity has changed");

  await press(page.locator(".proposal").first(), "Edit");
  await fill(page, "Value of status", "finished");
  await press(page.getByRole("dialog"), "Approve anyway");
  await text(page.getByRole("alert")).toContain("status");
  await fill(page, "Value of status", "blocked");
  await press(page, "Remove field 1");
  await submit(page, "Approve anyway");
  expect(await pod.entities.get("flights")).toMatchObject({
    title: "Book flights",
    metadata: { priority: "low", status: "blocked" },
  });
});

test("an insight with only an analysis can be read", async () => {
  const { planner, page } = await start();
  const { token, requestId: correlationId } = await planner.mint();
  const analysis = { title: "A busy May", content: "Three trips overlap.", keyPoints: ["Move one"] };
  await planner.hub.submitInsight.mutate({
    token,
    insight: { version: "1.0", type: "analysis", correlationId, analysis, confidence: 0.5, reasoning: "Dates." },
  });
  await follow(page, "Insights");
  await text(page.getByRole("article").first()).toContain("A busy May Three trips overlap. Move one Dates.");
});

test.each([
  ["a change comes while the next page loads", /"cursor":"/],
  ["the next page is asked for while a change loads", /"cursor":null/],
])("the queue shows both when %s", async (_, slowed) => {
  const { pod, planner, page, sentences } = await start();
  const notes = Array.from({ length: 55 }, (_, at) => action("note.creation", { title: `Note ${at}` }));
  const { proposalIds } = await planner.submit(notes.slice(0, 51));
  await planner.submit(notes.slice(51));
  await texts(sentences).toHaveLength(51);
  await page.waitForTimeout(500);
  const isSlowed = (request) => slowed.test(decodeURIComponent(request.url()) + request.postData());
  await page.route("**/trpc/*proposals.list*", async (route) => {
    // Longer than the page lets changes settle, so that the second step falls within the first.
    if (isSlowed(route.request())) await page.waitForTimeout(1500);
    await route.continue();
  });
  const steps = [
    () => page.keyboard.press("End"),
    () => pod.rpc.proposals.reject.mutate({ proposalId: proposalIds[0] }),
  ];
  const [first, second] = slowed.source.includes("null") ? steps.toReversed() : steps;
  await Promise.all([page.waitForRequest(isSlowed), first()]);
  await second();
  await texts(sentences).toEqual(notes.slice(1).map(({ data }) => `Create the note ${data.title}`));
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a review link opens its call's group alone, with the merged diff and any conflict", async () => {
  const { pod, service, read, rewrite, textOf } = await startGarden();
  await pod.entities.create({
    id: "plot",
    type: "note",
    title: "The plot",
    content: "Faces south.\n",
    metadata: { size: 2 },
  });
  const seen = await read();
  await rewrite("peas", "sweet peas");
  const { token } = await service.mint();
  const actions = [
    action("entities.edit", { id: "n", edits: [{ section: "Buy", append: "gloves" }] }),
    action("entities.update", { id: "n", content: seen.replace("peas", "kale") }),
    action("entities.merge", { keepId: "n", mergeId: "plot" }),
  ];
  const { proposals } = await service.hub.proposeMany.mutate({ token, actions, reasoning: "Spring is near." });
  await service.hub.proposeMany.mutate({
    token,
    actions: [action("task.creation", { title: "Dig" })],
    reasoning: "Another call.",
  });

  const page = await openConsole(pod, proposals[0]?.reviewUrl);
  await texts(page.locator("main .sentence")).toEqual([
    "Merge The plot into the note Garden",
    "Edit the text of the note Garden",
    "Change the note Garden",
  ]);
  await texts(page.locator(".reasoning")).toEqual(["Spring is near."]);
  await text(page.getByLabel("Conflicts")).toBe(
    "Line 5 The service saw peas It is now sweet peas The service proposes kale",
  );
  await texts(page.locator(".diff del")).toEqual(["sweet peas"]);
  await press(page, "Approve 2 of 3");
  await submit(page, "Approve all 2");
  await expect.poll(() => textOf()).toMatch(/sweet peas.*gloves.*Faces south/s);
  await follow(page, "See all that is pending");
  await texts(page.locator(".reasoning")).toEqual(["Spring is near.", "Another call."]);
});
