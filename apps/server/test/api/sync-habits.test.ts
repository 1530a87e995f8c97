import { closeSync, openSync, renameSync, rmSync, writeSync } from "node:fs";
import { openSource } from "@datapod/formats";
import { contextFor } from "@datapod/pod/host";
import { importSource } from "@datapod/pod/owner";
import { expect, test } from "vitest";
import { Sync } from "../../src/sync/run.ts";
import { startPod } from "../support/pod.ts";
import { syncedFolder, textOf } from "../support/synced-folder.ts";
import { idsOf } from "../support/wire.ts";

const FILM = "---\nkind: film\nyear: 1962\nrating:\nseen: true\n---\n";
const pathsOf = async (pod) =>
  Object.fromEntries((await pod.entities.list({ type: "note" })).map(({ id, path }) => [id, path]));
const importInto = async (pod, folder) =>
  importSource(contextFor(pod.server.pod, pod.userId), await openSource(folder.root));

test("the rest of a save that was under way when its file was replaced is not lost", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "List.md": "Eggs\nMilk\nRice\n" });
  const options = { url: pod.url, apiKey: pod.key, newFolder: "Datapod", every: 15 };
  const sync = new Sync(folder.root, options, () => ({ warn() {}, done() {} }));
  await sync.once();
  const editor = openSync(folder.pathOf("List.md"), "w");
  writeSync(editor, "Eggs\nMilk\n");
  await pod.entities.edit("List", [{ prepend: "Tea" }]);
  await sync.once();
  writeSync(editor, "Rice\nSalt\n");
  closeSync(editor);
  await sync.once();
  const whole = "Tea\nEggs\nMilk\nRice\nSalt\n";
  expect([folder.read("List.md"), await textOf(pod, "List")]).toEqual([whole, whole]);
  expect(String(await sync.once())).toBe("Nothing to do.");
});

test("undoing a change that filled a blank property leaves the blank", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Film.md": FILM });
  await folder.once();
  const service = await pod.addService();
  const { proposalId } = await service.propose("entities.update", { id: "Film", metadata: { rating: 8, by: "Varda" } });
  await pod.proposals.approve(proposalId);
  await folder.once();
  expect(folder.read("Film.md")).toContain("rating: 8");
  folder.write("Film.md", `${folder.read("Film.md")}Good`);
  await folder.once();
  await pod.proposals.revert({ proposalId });
  await folder.once();
  expect(folder.read("Film.md")).toBe(`${FILM}Good`);
});

test("a note that is restored just as its file is trashed gets that very file back", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Film.md": FILM, "Other.md": "Stays" });
  await folder.once();
  const [{ id: sourceId }] = (await pod.rpc.sync.list.query()).sources;
  await pod.entities.delete("Film");
  folder.write(".trash/Film.md", FILM);
  rmSync(folder.pathOf("Film.md"));
  await pod.entities.restore("Film");
  await pod.rpc.sync.push.mutate({ sourceId, changes: [{ kind: "removal", path: "Film.md", isTrashed: true }] });
  await folder.once();
  expect([folder.read("Film.md"), folder.names(), folder.warnings]).toEqual([FILM, ["Film.md", "Other.md"], []]);
});

test("a renamed note is known if it has grown or another has its name, but a copy or a sibling is new", async () => {
  const pod = await startPod();
  const files = { "Film.md": FILM, "Inbox.md": "Ring the vet", "Form.md": "Name and street" };
  const folder = syncedFolder(pod, { ...files, "Gone.md": FILM.replace("1962", "1985") });
  await folder.once();
  for (const name of ["Film.md", "Gone.md"]) rmSync(folder.pathOf(name));
  folder.write("Cleo.md", `${FILM}Two hours in Paris`);
  folder.write("Sibling.md", FILM.replace("1962", "2000"));
  renameSync(folder.pathOf("Inbox.md"), folder.pathOf("March.md"));
  folder.write("Inbox.md", "");
  folder.write("Copy.md", files["Form.md"]);
  folder.write("Form.md", "Name and town");
  await folder.once();
  const paths = await pathsOf(pod);
  expect(paths).toMatchObject({ Film: "Cleo.md", Inbox: "March.md", Form: "Form.md", Sibling: "Sibling.md" });
  expect(Object.values(paths).sort()).toEqual(folder.names());
  expect(await folder.once()).toBe("Nothing to do.");
});

test("notes that were renamed between the import and the first sync make no doubles", async () => {
  const pod = await startPod();
  await importInto(pod, syncedFolder(pod, { "Elsewhere.md": "Same words here" }));
  const folder = syncedFolder(pod, { "A.md": "a", "B.md": "b", "C.md": "c", "Film.md": FILM, "Vet.md": "Ring them" });
  await importInto(pod, folder);
  await pod.entities.update("Vet", { path: null, content: "Today\nRing them" });
  renameSync(folder.pathOf("Film.md"), folder.pathOf("Cleo.md"));
  renameSync(folder.pathOf("Vet.md"), folder.pathOf("Cat.md"));
  folder.write("New.md", "Same words here");
  await folder.once();
  const moved = { Film: "Cleo.md", Vet: "Cat.md" };
  expect(await pathsOf(pod)).toEqual({
    A: "A.md",
    B: "B.md",
    C: "C.md",
    Elsewhere: "Elsewhere.md",
    New: "New.md",
    ...moved,
  });
  expect([folder.read("Cleo.md"), folder.read("Cat.md")]).toEqual([FILM, "Today\nRing them"]);
});

test("undoing an import leaves the notes that a folder has taken over, with their files and tags", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Vet.md": "Ring them #cat", "Gone.md": "Old #dog" });
  await importInto(pod, folder);
  rmSync(folder.pathOf("Gone.md"));
  await folder.once();
  const [{ importId }] = (await pod.rpc.imports.list.query({})).imports;
  const { skipped } = await pod.history.revert({ importId });
  expect(skipped.map(({ reason }) => reason)).toContain('"Vet" is in a synced folder.');
  expect(await folder.once()).toBe("Nothing to do.");
  expect([folder.names(), await pathsOf(pod)]).toEqual([["Vet.md"], { Vet: "Vet.md" }]);
  expect(idsOf(await pod.relations.getRelated("Vet"))).toEqual(["tag:cat"]);
  expect(await pod.differences()).toEqual([]);
});

test("sync takes over an imported attachment, which an undo of the import then leaves attached", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Vet.md": "![[paw.png]]", "paw.png": "pixels" });
  await importInto(pod, folder);
  expect(await folder.once()).toBe("Nothing to do.");
  const [{ importId }] = (await pod.rpc.imports.list.query({})).imports;
  await pod.history.revert({ importId });
  expect(await pod.relations.getRelated("Vet", { type: "attached_to" })).toMatchObject([{ title: "paw.png" }]);
  expect(await pod.differences()).toEqual([]);
});

test("a note in an unknown encoding is left out, with advice that fits sync", async () => {
  const folder = syncedFolder(await startPod(), { "Old.md": Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]) });
  await folder.once();
  expect(folder.warnings).toEqual(["Old.md: Left out. The text is neither UTF-8 nor Windows-1252. Save it as UTF-8."]);
});

test("a pass may report thousands of trashed files, and only those of erased notes are forgotten", async () => {
  const pod = await startPod();
  const folder = syncedFolder(pod, { "Gone.md": "Secret", "Kept.md": "Plain" });
  await folder.once();
  await pod.entities.erase("Gone");
  const sourceId = (await pod.rpc.sync.list.query()).sources[0]?.id as string;
  const files = async () => (await pod.rpc.sync.files.query({ sourceId })).files;
  const paths = (await files()).map(({ path }) => path);
  expect(paths).toHaveLength(2);
  const unknown = Array.from({ length: 20_000 }, (_, at) => `unknown ${at}`);
  await pod.rpc.sync.finish.mutate({ sourceId, trashed: [...unknown, ...paths] });
  expect(await files()).toMatchObject([{ path: "Kept.md", kind: "note" }]);
});
