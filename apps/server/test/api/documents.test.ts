import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";

const MEGABYTE = 1024 * 1024;
const bytesOf = async (blob: Blob | Response) => Buffer.from(await blob.arrayBuffer());

test("a document keeps every version as it was written", async () => {
  const pod = await startPod();
  await pod.add("note", "n");
  const first = "\uFEFFprint('é')\r\n";
  const code = { title: "Script", type: "code", language: "python" } as const;
  const { documentId: id } = await pod.documents.create({ ...code, content: first, entityId: "n" });
  expect(await pod.entities.get("n")).toMatchObject({ documentId: id });

  expect(await pod.documents.update(id, { content: "pass", expectedVersion: 1 })).toMatchObject({
    ...code,
    version: 2,
  });
  expect(await pod.documents.update(id, { content: "pass" })).toMatchObject({ version: 2 });
  expect(await refusal(pod.documents.update(id, { content: "", expectedVersion: 1 }))).toMatchObject({
    code: "CONFLICT",
  });
  await pod.entities.update("n", { content: "" });

  expect(await pod.documents.get(id, { version: 1 })).toMatchObject({
    content: first,
    preview: "print('é')",
    size: 16,
  });
  expect((await pod.documents.versions(id)).map(({ version, size }) => [version, size])).toEqual([
    [3, 0],
    [2, 4],
    [1, 16],
  ]);
  const page = await pod.rpc.documents.versions.query({ id, limit: 2 });
  expect((await pod.rpc.documents.versions.query({ id, cursor: page.nextCursor })).versions).toMatchObject([
    { version: 1 },
  ]);
  expect(await refusal(pod.documents.get(id, { version: 4 }))).toMatchObject({ code: "NOT_FOUND" });
  expect(await bytesOf(await pod.request(`/files/${id}?version=1`))).toEqual(Buffer.from(first));

  expect(await pod.documents.delete(id)).toEqual({ deleted: true });
  expect(await pod.documents.delete(id)).toEqual({ deleted: false });
  expect(await pod.entities.get("n")).toMatchObject({ documentId: null });
  expect(await pod.documents.list()).toEqual([]);
  expect(await refusal(pod.documents.create({ id, title: "Again", content: "" }))).toMatchObject({ code: "CONFLICT" });
  expect(await pod.documents.restore(id)).toMatchObject({ version: 3 });

  await pod.documents.create({ id: "..", title: "Dots", content: "text" });
  const file = await pod.documents.download("..");
  expect([file.name, await file.text()]).toEqual(["Dots.md", "text"]);
});

test("review shows the difference that a proposed version makes, before and after it is approved", async () => {
  const pod = await startPod();
  const service = await pod.addService();
  const { entity } = await pod.entities.create({ id: "n", type: "note", title: "List", content: "milk\neggs\ntea" });
  const id = entity.documentId as string;
  const content = "milk\nbread\ntea";
  const viaEntity = await service.propose("entities.update", { id: "n", content });
  const { proposalId } = await service.propose("documents.update", { id, content });
  const diff = [{ oldStart: 1, newStart: 1, lines: [" milk", "-eggs", "+bread", " tea"] }];
  expect(await pod.proposals.get(viaEntity.proposalId)).toMatchObject({ diff });
  expect(await pod.proposals.get(proposalId)).toMatchObject({ diff, after: { content } });
  expect(await pod.documents.get(id)).toMatchObject({ version: 1 });

  await pod.proposals.approve(proposalId);
  await pod.documents.update(id, { content: "coffee" });
  expect(await pod.proposals.get(proposalId)).toMatchObject({ diff });
  expect((await pod.documents.versions(id))[1]).toMatchObject({ createdBy: { type: "service", proposalId } });

  const lines = (word: string) => Array.from({ length: 3000 }, (_, at) => `${word} ${at}`);
  await pod.documents.update(id, { content: lines("old").join("\n") });
  const rewrite = await service.propose("documents.update", { id, content: lines("new").join("\n") });
  expect((await pod.proposals.get(rewrite.proposalId)).diff?.[0]?.lines).toEqual([...lines("-old"), ...lines("+new")]);
});

test("a file comes back byte for byte under its own name", async () => {
  const pod = await startPod();
  const names = [
    "tax.pdf",
    "Résumé 100% a+b&c#?.pdf",
    "会議 🎂.txt",
    "a\"; b='c.bin",
    "x\r\nSet-Cookie: a=b",
    "%41.txt",
    "../up\\x",
    " .",
    "é".repeat(255),
  ];
  for (const [at, name] of names.entries()) {
    const bytes = randomBytes(at * 1000);
    const { documentId, document } = await pod.documents.upload(new File([bytes], name, { type: "application/pdf" }));
    expect(document).toMatchObject({ type: "file", fileName: name, size: bytes.length, content: null });
    const file = await pod.documents.download(documentId);
    expect([file.name, file.type, await bytesOf(file)]).toEqual([name, "application/pdf", bytes]);

    const { headers } = await pod.request(`/files/${documentId}`);
    const [, plain, encoded] =
      headers.get("content-disposition")?.match(/^attachment; filename=(.*?)(?:; filename\*=UTF-8''(.*))?$/) ?? [];
    const saved = encoded ? decodeURIComponent(encoded) : plain?.replace(/^"|"$|\\/g, "");
    expect(saved).toBe(name.replace(/[/\\]/g, "_"));
    expect(headers.get("set-cookie")).toBeNull();
  }
});

test("a file has versions, belongs to an entity, and is only its owner's", async () => {
  const pod = await startPod();
  await pod.add("note", "n");
  const { documentId } = await pod.documents.upload(new File(["one"], "a.txt"), { entityId: "n" });
  await pod.documents.upload(new File(["two"], "b.txt"), { documentId });
  const [first, second] = [
    await pod.documents.download(documentId, { version: 1 }),
    await pod.documents.download(documentId),
  ];
  expect([first.name, await first.text(), second.name, await second.text()]).toEqual(["a.txt", "one", "b.txt", "two"]);
  expect(await pod.entities.get("n")).toMatchObject({ documentId });

  const text = await pod.documents.create({ title: "Text", content: "" });
  const other = await pod.addOwner("other");
  const service = await pod.addService();
  const asService = { headers: { authorization: `Bearer ${service.key}` } };
  for (const [code, call] of [
    ["BAD_REQUEST", () => pod.entities.update("n", { content: "text" })],
    ["BAD_REQUEST", () => pod.documents.upload(first, { documentId: text.documentId })],
    ["BAD_REQUEST", () => pod.documents.upload(new Blob(["no name"]))],
    ["BAD_REQUEST", () => pod.request(`/files/${documentId}?version=x`)],
    ["NOT_FOUND", () => pod.documents.upload(first, { entityId: "absent" })],
    ["NOT_FOUND", () => other.request(`/files/${documentId}`)],
  ] as const) {
    expect(await refusal(call())).toMatchObject({ code });
  }
  expect((await fetch(`${pod.url}/files/${documentId}`, asService)).status).toBe(403);
  expect((await fetch(`${pod.url}/files/${documentId}`)).status).toBe(401);
  expect(await pod.documents.list()).toHaveLength(2);
});

test("an upload that a browser could run goes out as plain bytes, also in the client's File", async () => {
  const pod = await startPod();
  for (const type of [
    "text/html",
    "image/svg+xml",
    "application/xhtml+xml",
    "text/xml",
    "text/javascript",
    "text/plain,text/html",
  ]) {
    const { documentId } = await pod.documents.upload(new File(["<script>alert(1)</script>"], "page.html", { type }));
    expect(Object.fromEntries((await pod.request(`/files/${documentId}`)).headers)).toMatchObject({
      "content-type": "application/octet-stream",
      "content-disposition": expect.stringMatching(/^attachment;/),
      "content-security-policy": "default-src 'none'; sandbox",
      "x-content-type-options": "nosniff",
    });
    expect((await pod.documents.download(documentId)).type).toBe("application/octet-stream");
  }
});

test("a file of 25 MB is kept, and one byte more is refused by name", async () => {
  const pod = await startPod();
  const bytes = randomBytes(25 * MEGABYTE);
  const { documentId } = await pod.documents.upload(new File([bytes], "full.bin"));
  expect((await bytesOf(await pod.documents.download(documentId))).equals(bytes)).toBe(true);

  const tooLarge = new File([bytes, "!"], "over.bin");
  const streamed = { method: "POST", body: tooLarge.stream(), duplex: "half" };
  for (const upload of [() => pod.documents.upload(tooLarge), () => pod.request("/files?name=over.bin", streamed)]) {
    expect(await refusal(upload())).toEqual({ code: "PAYLOAD_TOO_LARGE", message: expect.stringContaining("25 MB") });
  }
  expect(await pod.documents.list()).toHaveLength(1);
});
