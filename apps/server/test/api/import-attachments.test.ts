import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";
import { upload } from "../support/transfer.ts";

const FOLDER = {
  "Diary/Monday.md": "![[bed.png|300]] and [the plan](../files/plan%20b.pdf)",
  "Garden.md": "![](files/bed.png)",
  "files/bed.png": "first picture",
  "files/plan b.pdf": "%PDF-",
  "files/unused.png": "nobody's",
};

function formOf(files: Record<string, string>) {
  const form = new FormData();
  for (const [path, bytes] of Object.entries(files)) form.append("file", new Blob([bytes]), path);
  return form;
}

async function pictureIn(pod: TestPod) {
  const [link] = await pod.entities.links("Garden");
  const entity = await pod.entities.get(link?.entity?.id ?? "");
  const response = await pod.request(`/files/${entity.documentId}`);
  return { id: entity.id, type: response.headers.get("content-type"), bytes: await response.text() };
}

test("the files that a folder's notes link to are attached to them, as a dry run foretells", async () => {
  const pod = await startPod();
  const foretold = await upload(pod, "name=v&dryRun=true", formOf(FOLDER));
  expect(foretold).toMatchObject({
    types: { note: 2, file: 2 },
    relations: 6,
    skipped: [],
    warnings: [{ file: "files/unused.png" }],
  });
  expect(await upload(pod, "name=v", formOf(FOLDER))).toEqual(foretold);
  const { id, ...picture } = await pictureIn(pod);
  expect(picture).toEqual({ type: "image/png", bytes: "first picture" });
  const notes = await pod.relations.getRelated(id, { type: "attached_to" });
  expect(notes.map(({ id }) => id)).toEqual(["Diary/Monday", "Garden"]);
  expect(await upload(pod, "name=v", formOf(FOLDER))).toMatchObject({ entities: 0, relations: 0, skipped: [] });
});

test("a changed file needs --update, and a deleted one stays out", async () => {
  const pod = await startPod();
  await upload(pod, "name=v", formOf(FOLDER));
  const changed = formOf({ ...FOLDER, "files/bed.png": "second picture" });
  expect((await upload(pod, "name=v", changed)).skipped).toMatchObject([
    { reason: expect.stringContaining("--update") },
  ]);
  expect(await upload(pod, "name=v&update=true", changed)).toMatchObject({ entities: 0, updated: 1 });
  const { id, bytes } = await pictureIn(pod);
  expect(bytes).toBe("second picture");
  await pod.entities.delete(id);
  expect(await upload(pod, "name=v", changed)).toMatchObject({
    entities: 0,
    skipped: [{ reason: expect.stringContaining("--recreate") }],
  });
});

test("notes that were imported without their files get them later, and that import can be undone", async () => {
  const pod = await startPod();
  await upload(pod, "name=v", formOf({ "Garden.md": FOLDER["Garden.md"], "Other.md": "" }));
  const response = await pod.request("/import?name=v", { method: "POST", body: formOf(FOLDER) });
  expect((await pictureIn(pod)).bytes).toBe("first picture");
  await pod.rpc.history.revert.mutate({ importId: ((await response.json()) as { importId: string }).importId });
  expect((await pod.entities.list()).map(({ id }) => id).sort()).toEqual(["Garden", "Other"]);
});
