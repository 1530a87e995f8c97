import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collect, fileOf, folderOf, read, readAs } from "../../test/files.ts";
import { text } from "../../test/graphs.ts";
import { FormatError, openSource, saveFile, writeArchive } from "../index.ts";

const ROWS = ["a", "b"].map((id) => ({ table: "entities", row: { id } }));
const zipped = Buffer.concat(await collect(writeArchive(ROWS, { user: "owner" })));
const plain = gunzipSync(zipped).toString();

test("any rows come back as they were written", async () => {
  const rows = fc.array(fc.record({ table: text, row: fc.dictionary(text, fc.oneof(text, fc.jsonValue())) }));
  const property = fc.asyncProperty(rows, async (written) => {
    const path = join(folderOf(), "pod");
    await saveFile(path, writeArchive(written));
    expect(JSON.stringify((await read(path)).records)).toBe(JSON.stringify(written));
    expect(statSync(path).mode & 0o077).toBe(0);
  });
  await fc.assert(property, { seed: 7, numRuns: 30 });
}, 60_000);

test.each([
  ["as written", zipped],
  ["gunzipped", plain],
  ["saved by Notepad", `\ufeff${plain.replaceAll("\n", "\r\n")}`],
])("an archive is recognised %s", async (_, bytes) => {
  const source = await openSource(fileOf("pod.jsonl", bytes));
  expect(source).toMatchObject({ kind: "archive", version: 1, count: 2, about: { user: "owner" } });
  expect((await collect(source.batches())).flatMap(({ records }) => records)).toEqual(ROWS);
});

test.each([
  ["cut short", zipped.subarray(0, -20), "truncated"],
  ["with a flipped bit", zipped.map((byte, at) => (at === zipped.length - 6 ? byte ^ 1 : byte)), "damaged"],
  ["without its trailer", gzipSync(plain.replace(/.*sha256.*\n/, "")), "truncated"],
  ["with a changed row", plain.replace('"b"', '"c"'), "checksum"],
  ["with a changed header", plain.replace("owner", "other"), "checksum"],
  ["without a row", plain.replace(/.*"b".*\n/, ""), "has 1 rows"],
  ["with more after its end", plain + plain, "follows its end"],
  ["from a newer Datapod", plain.replace('"version":1', '"version":2'), "Upgrade"],
])("an archive %s is refused on opening", async (_, bytes, message) => {
  await expect(openSource(fileOf("pod", bytes))).rejects.toThrow(message);
});

test("an archive is refused wherever it is cut", async () => {
  for (let length = 0; length < zipped.length; length++) {
    await expect(readAs("pod", zipped.subarray(0, length))).rejects.toThrow(FormatError);
  }
  for (let length = 0; length < plain.length - 1; length++) {
    await expect(readAs("pod", plain.slice(0, length))).rejects.toThrow(FormatError);
  }
}, 60_000);

test("an export that fails leaves the earlier file as it was", async () => {
  const root = folderOf({ pod: "earlier" });
  async function* failing() {
    yield* ROWS;
    throw new Error("database gone");
  }
  await expect(saveFile(join(root, "pod"), writeArchive(failing()))).rejects.toThrow("database gone");
  expect([readdirSync(root), readFileSync(join(root, "pod"), "utf8")]).toEqual([["pod"], "earlier"]);
});
