import { expect, test, vi } from "vitest";
import { everyCall } from "../support/every-call.ts";
import { startPod } from "../support/pod.ts";
import { action, bearer, get, PROCEDURES, post, replyOf } from "../support/wire.ts";

/** The value once for each text in it, keys of free-form objects too, with that one text replaced. */
function* variantsOf(value: unknown, replacement: unknown, at = ""): Generator<[string, unknown]> {
  if (typeof value === "string") yield [at, replacement];
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value).filter(([key]) => key !== "token")) {
    if (key === "key") yield [`${at} (a key)`, { ...value, [String(replacement)]: inner }];
    for (const [place, changed] of variantsOf(inner, replacement, `${at}.${key}`)) {
      yield [place, Array.isArray(value) ? value.with(Number(key), changed) : { ...value, [key]: changed }];
    }
  }
}

test("a NUL or a lone surrogate in any text of any procedure is BAD_REQUEST, and nothing is stored", async () => {
  const pod = await startPod();
  const calls = await everyCall(pod);
  const log = await pod.events.list();
  const accepted: string[] = [];
  for (const [path, input] of Object.entries(calls)) {
    const variants = ["a\0b", "a\ud83d", "\udc00b"].flatMap((text) => [...variantsOf(input, text)]);
    const replies = await Promise.all(variants.map(([, variant]) => post(pod, path, variant)));
    // A call with several actions lists a bad one in its reply.
    const codes = replies.map(({ code, data }) => (/NUL/.test(data?.errors?.[0]?.error) ? "BAD_REQUEST" : code));
    accepted.push(
      ...variants.flatMap(([place], at) => (codes[at] === "BAD_REQUEST" ? [] : `${path}${place}: ${codes[at]}`)),
    );
  }
  expect([...new Set(accepted)]).toEqual([]);
  expect(await pod.events.list()).toEqual(log);
});

test("no odd value in any place of any procedure is a fault of the pod's", async () => {
  const pod = await startPod();
  const faults: string[] = [];
  for (const [path, input] of Object.entries(await everyCall(pod))) {
    const variants = ["__proto__", "", "'\"%_\\", null].flatMap((value) => [...variantsOf(input, value)]);
    variants.push([" as null", null], [" as a list", []], [" left out", undefined]);
    const replies = await Promise.all(variants.map(([, variant]) => post(pod, path, variant)));
    faults.push(...variants.flatMap(([place], at) => (replies[at]?.status === 500 ? path + place : [])));
  }
  expect(faults).toEqual([]);
  expect(await pod.differences()).toEqual([]);
});

test("an unknown field is refused by every mutation of the owner's, and ignored by every query", async () => {
  const pod = await startPod();
  const calls = await everyCall(pod);
  const refusing: string[] = [];
  const asked = PROCEDURES.filter(({ path, type }) => type === "query" || (calls[path] && !path.startsWith("hub.")));
  for (const { path } of asked.filter(({ type }) => type !== "subscription")) {
    if ((await post(pod, path, { ...calls[path], misspelt: 1 })).code === "BAD_REQUEST") refusing.push(path);
  }
  expect(refusing).toEqual(asked.filter(({ type }) => type === "mutation").map(({ path }) => path));
});

test("__proto__ is an ordinary id, type, capability and key", async () => {
  const pod = await startPod();
  const id = "__proto__";
  const metadata = JSON.parse('{"__proto__": {"polluted": 1}, "constructor": 2}');
  const own = (object: unknown) => Object.entries(object ?? {});
  await pod.entities.create({ id, type: id, title: id, metadata });
  await pod.relations.create(id, id, id);
  expect(own((await pod.entities.get(id)).metadata)).toEqual(own(metadata));
  expect(own((await pod.relations.getStats(id)).byType)).toEqual([[id, 1]]);
  expect(own((await pod.entities.update(id, { metadata: { [id]: 3 } })).metadata)).toEqual([
    [id, 3],
    ["constructor", 2],
  ]);
  expect(own((await pod.entities.update(id, { metadata: { [id]: null } })).metadata)).toEqual([["constructor", 2]]);
  expect(own(await pod.preferences.update(metadata))).toEqual(own(metadata));

  const service = await pod.addService(["entities"], { serviceId: id, capabilities: [id] });
  expect(await pod.rpc.intelligenceRegistry.findByCapability.query({ capability: id })).toMatchObject([
    { serviceId: id, scopes: ["entities"] },
  ]);
  const { proposalIds } = await service.submit([action("note.creation", { id: "toString", title: "T", ...metadata })]);
  await pod.proposals.approve(proposalIds[0] ?? "", { edits: { metadata: { valueOf: 4 } } });
  expect(own((await pod.entities.get("toString")).metadata)).toEqual([...own(metadata), ["valueOf", 4]]);
  expect(await pod.entities.exists("hasOwnProperty")).toBe(false);
  expect({}).not.toHaveProperty("polluted");
  expect(await pod.differences()).toEqual([]);
});

test("ids and types are 1 to 128 characters of any script, and come back as they were written", async () => {
  const pod = await startPod();
  const names = [
    "x".repeat(128),
    "語".repeat(128),
    "🌿".repeat(128),
    " ",
    "a ",
    "\u00e9",
    "e\u0301",
    "0",
    "00",
    "null",
    "a\nb",
    "\\u0000",
  ];
  for (const name of names) {
    await pod.entities.create({ id: name, type: name, title: name, metadata: { [name]: name } });
    await pod.relations.create(name, name, name);
    expect((await pod.relations.create(name, name, name)).created, name).toBe(false);
    expect(await pod.relations.getRelated(name, { type: name })).toMatchObject([
      { id: name, type: name, metadata: { [name]: name } },
    ]);
  }
  for (const name of ["", "x".repeat(129), "🌿".repeat(129)]) {
    expect((await post(pod, "entities.create", { id: name, type: name, title: "T" })).message).toMatch(
      /^id: .*; type: /,
    );
    expect(
      (await post(pod, "relations.create", { sourceEntityId: "0", targetEntityId: "0", type: name })).message,
    ).toMatch(/^type: /);
  }
  expect(await pod.differences()).toEqual([]);
});

test("a malformed request gets a clear 4xx in tRPC's shape, and the pod goes on serving", async () => {
  const pod = await startPod();
  const send = (path: string, body?: string | Buffer<ArrayBuffer>, method = "POST") =>
    replyOf(fetch(pod.url + path, { method, headers: bearer(pod.key), body }));
  for (const [reply, status, message] of [
    [await send("/trpc/entities.create", '{"type": '), 400, /not valid JSON/],
    [await send("/webhooks/inbox", '{"type": '), 400, /not valid JSON/],
    [await get(pod, "entities.list?input=%7B"), 400, /not valid JSON/],
    [await send("/trpc/entities.create", Buffer.from([0x22, 0xff, 0x22])), 400, /not valid UTF-8/],
    [await send("/trpc/entities.create", ""), 400, /^input: /],
    [
      await send("/trpc/entities.create", '{"type":"a","title":"b","metadata":{"n":1e999}}'),
      400,
      /^metadata: .*number/,
    ],
    [await send("/trpc/entities.create", '{"type":"a","titel":"b"}'), 400, /^title: .*"titel"/],
    [await send("/trpc/entities.list", "{}", "PUT"), 405, /PUT/],
    [await get(pod, "entities.nothing"), 404, /entities\.nothing/],
    [await get(pod, "entities"), 404, /procedure/],
    [await get(pod, "__proto__"), 404, /procedure/],
    [await get(pod, "constructor"), 404, /procedure/],
    [await get(pod, "%E0%A4%A"), 404, /procedure/],
    [await send("/nothing"), 404, /\/trpc/],
  ] as const) {
    expect.soft([reply.status, reply.message]).toEqual([status, expect.stringMatching(message)]);
    expect.soft(reply.text).not.toMatch(/stack|node_modules|\.ts\b/);
  }
  expect((await send("/trpc/entities.list?batch=1", "7")).status).toBe(400);
  expect((await send("/trpc/entities.create", '\ufeff{"type":"note","title":"Saved with a BOM"}')).status).toBe(200);
  expect((await send("/trpc/entities.list")).data.entities).toHaveLength(1);
});

test("a fault of the pod's own tells the caller nothing of its cause", async () => {
  const pod = await startPod({ logLevel: "silent" });
  const run = vi
    .spyOn(pod.server.pod.db.reader, "run")
    .mockRejectedValue(new SyntaxError('select "hash" failed in /srv/pod'));
  for (const reply of [await get(pod, "entities.list"), await replyOf(fetch(`${pod.url}/health`))]) {
    expect([reply.status, reply.message]).toEqual([500, "The pod met a fault of its own. Its log has the details."]);
    expect(reply.text).not.toMatch(/select|srv|stack/);
  }
  run.mockRestore();
  expect(await pod.entities.list()).toEqual([]);
});
