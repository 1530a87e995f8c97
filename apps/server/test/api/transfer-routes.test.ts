import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { datapod } from "../support/command.ts";
import { ownerAt, refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { tempFolder } from "../support/storage.ts";
import { chain, download, imported, upload } from "../support/transfer.ts";

function formOf(...files: [string, string][]) {
  const form = new FormData();
  for (const [name, text] of files) form.append("file", new Blob([text]), name);
  return form;
}

test("a file or a folder is uploaded, with the command's flags and its answer", async () => {
  const pod = await startPod();
  const query = "name=edges.csv&format=&columns=target,source&header=false";
  const report = { entities: 2, relations: 1, skipped: [], warnings: [] };
  expect(await upload(pod, `${query}&dryRun=true`, "a,b\n")).toEqual(report);
  expect(await pod.events.list()).toEqual([]);
  expect(await upload(pod, query, "a,b\n")).toEqual(report);
  expect(await pod.relations.get("a")).toMatchObject([{ sourceEntityId: "b", createdBy: { type: "import" } }]);

  const folder = formOf(["Trips/Köln.md", "With [[Ada]] and [[Nobody]]."], ["People/Ada.md", "Hello."]);
  expect(await upload(pod, "", folder)).toMatchObject({
    entities: 2,
    relations: 1,
    warnings: [{ file: "Trips/Köln.md", line: 1 }],
  });
  expect(await upload(pod, "", formOf(["one.csv", chain(1)]))).toEqual(report);
});

test("a bad upload is refused by its cause, with no path of the server's, and writes nothing", async () => {
  const pod = await startPod();
  const megabyte = gzipSync(Buffer.alloc(1024 * 1024, "a,b\n"));
  const cases: [string, string | Uint8Array | FormData, string, RegExp][] = [
    ["name=a.csv", "", "BAD_REQUEST", /^The file is empty/],
    ["dryrun=true", chain(1), "BAD_REQUEST", /dryrun/],
    ["name=../a.csv", chain(1), "BAD_REQUEST", /plain path/],
    ["", formOf(["a.md", "A"], ["x/../../b.md", "B"]), "BAD_REQUEST", /plain path/],
    ["", formOf(["/b.md", "B"]), "BAD_REQUEST", /plain path/],
    ["", formOf(["a.md", "A"], ["a.md/b.md", "B"]), "BAD_REQUEST", /clashes/],
    ["format=csv", formOf(["x/a.md", "A"]), "BAD_REQUEST", /^The upload is a folder/],
    ["", new Uint8Array(25 * 1024 * 1024 + 1), "PAYLOAD_TOO_LARGE", /25 MB/],
    ["", Buffer.concat(Array(501).fill(megabyte)), "PAYLOAD_TOO_LARGE", /unpacks to more than 500 MB/],
  ];
  for (const [query, body, code, message] of cases)
    expect(await refusal(upload(pod, query, body))).toEqual({ code, message: expect.stringMatching(message) });
  expect(await pod.events.list()).toEqual([]);
});

test("only an owner imports or exports, and only their own data", async () => {
  const pod = await startPod();
  await pod.add("note", "private");
  const service = ownerAt(pod.url, (await pod.addService()).key);
  for (const [caller, code] of [
    [service, "FORBIDDEN"],
    [ownerAt(pod.url, "dp_wrong"), "UNAUTHORIZED"],
  ] as const) {
    expect(await refusal(download(caller))).toMatchObject({ code });
    expect(await refusal(upload(caller, "", chain(1)))).toMatchObject({ code });
  }
  expect(String(await download(await pod.addOwner("guest"), "csv"))).not.toContain("private");
  expect(await refusal(download(pod, "markdown"))).toMatchObject({ code: "BAD_REQUEST" });
});

test("a download that is given up, or only asked about, frees its place", async () => {
  const pod = await startPod();
  await pod.entities.create({ type: "note", title: "Long", content: "word ".repeat(1_800_000) });
  for (let round = 0; round < 4; round++) {
    await pod.request("/export", { method: "HEAD" });
    const begin = () => pod.request("/export?format=csv").then((response) => response.body?.cancel());
    await expect.poll(() => begin().then(() => "begun")).toBe("begun");
  }
});

test("CSV and Markdown exports read back unchanged, and GraphML holds the graph", async () => {
  const pod = await startPod();
  const note = {
    id: "007",
    type: "../note",
    title: '=SUM(1) "x" <b>',
    description: "Two\nlines",
    metadata: { n: [1] },
  };
  await pod.entities.create({ ...note, content: "# Text\n" });
  await pod.relations.create("007", "../../b", "knows of", { createMissing: true });
  const csv = await download(pod, "csv");
  expect(String(csv)).toContain(`"'=SUM(1) ""x"" <b>"`);
  expect(String(await download(pod, "graphml"))).toContain('<edge source="007" target="../../b">');
  const { headers } = await pod.request("/export?format=csv", { method: "HEAD" });
  expect(headers.get("content-disposition")).toMatch(/^attachment; filename="?datapod-[\d-]+\.csv/);

  const [table, folder] = [join(tempFolder(), "pod.csv"), join(tempFolder(), "notes")];
  await datapod(pod.storage, ["export", table]);
  await datapod(pod.storage, ["export", folder, "--format", "markdown"]);
  expect(readFileSync(table)).toEqual(csv);
  for (const [name, path] of Object.entries({ table, folder })) {
    const copy = await pod.addOwner(name);
    expect(await imported(pod.storage, path, "--user", name)).toMatchObject({ entities: 2, relations: 1, skipped: [] });
    expect(await copy.entities.get("007")).toMatchObject(note);
    expect(
      String(await download(copy, "csv"))
        .split("\r\n")
        .sort(),
    ).toEqual(String(csv).split("\r\n").sort());
  }
});
