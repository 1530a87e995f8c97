import { expect, test } from "vitest";
import { BULK } from "../support/heavy-pod.ts";
import { startPod } from "../support/pod.ts";
import { openConsole, press, submit, text, texts } from "./support/browser.ts";
import { expectNoFaults, LOOKS } from "./support/faults.ts";

const action = (command: string, data: Record<string, unknown>) => ({ eventType: `${command}.requested`, data });

test("an overwritten value is marked and confirmed, and a shared text names the other note", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "ana", type: "person", title: "Ana", path: "Ana.md", metadata: { door: "4711" } });
  const { entity } = await pod.entities.create({ id: "list", type: "note", title: "List", content: "Tape\n" });
  await pod.entities.create({ type: "note", title: "Move", documentId: entity.documentId });
  await (await pod.addService()).submit([
    action("entities.edit", { id: "list", edits: [{ append: "Boxes" }] }),
    action("entities.update", { id: "ana", path: "Old/Ana.md", metadata: { door: "0000" } }),
  ]);
  const page = await openConsole(pod, "/", LOOKS["a dark phone"]);
  await texts(page.locator("article h2")).toEqual(["1 edit that overwrites, 1 edit, +1 line"]);
  await texts(page.locator(".proposal")).toEqual([
    expect.stringContaining("Overwrites its path and door."),
    expect.stringContaining("This text is shared, so it changes in Move too."),
  ]);
  await press(page, "Approve all 2");
  await text(page.getByRole("dialog")).toMatch(/Door 4711 ?0000/);
  await expectNoFaults(page, "the question");
  await submit(page, "Approve only the other 1");
  await text(page.locator(".toast")).toContain("Approved 1 change. 1 is left.");
  expect((await pod.entities.get("ana")).metadata).toEqual({ door: "4711" });
});

test("a bulk approval is undone in one call, and reopened in another", async () => {
  const pod = await startPod();
  const tasks = Array.from({ length: 60 }, (_, at) => action("task.creation", { title: `Task ${at}` }));
  const { proposals } = await (await pod.addService()).submit(tasks);
  const page = await openConsole(pod, `/?group=${proposals[0]?.groupId}`);
  const calls: string[] = [];
  page.on("request", (request) => calls.push(...(request.url().match(/proposals\.re\w+/g) ?? [])));
  await press(page, "Approve all 60");
  await press(page.locator(".toast"), "Undo");
  await text(page.locator(".toast")).toContain("Undid 60 changes.");
  expect(await pod.entities.list()).toEqual([]);
  await press(page, "Reopen all 60");
  await text(page.locator(".toast")).toContain("60 changes are pending again.");
  expect(calls).toEqual(["proposals.revertMany", "proposals.reopenMany"]);
});

test("a group that comes in parts is shown whole, with the deletion from its last part first", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "scan", type: "note", title: "Scan", metadata: { scan: BULK } });
  await pod.add("note", "Receipts");
  const edits = Array.from({ length: 24 }, (_, at) => action("entities.update", { id: "scan", metadata: { [at]: 1 } }));
  await (await pod.addService()).submit([...edits, action("entities.delete", { id: "Receipts" })]);
  const page = await openConsole(pod);
  await texts(page.locator("article h2")).toEqual(["1 deletion, 24 edits"]);
  await text(page.locator("main .sentence").first()).toBe("Delete the note Receipts");
  await press(page, "Approve all 25");
  await text(page.getByRole("dialog")).toContain("Receipts");
});
