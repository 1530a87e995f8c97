import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { contextFor, write } from "@datapod/pod/host";
import { createEntity } from "@datapod/pod/owner";
import { expect, test } from "vitest";
import { audit } from "../../../../packages/pod/src/access/audit/record.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { engine } from "../support/storage.ts";
import { upload } from "../support/transfer.ts";
import { idsOf } from "../support/wire.ts";

const DAY = 86_400_000;
/** Several windows of a scan. */
const COUNT = 3300;
const numbers = (count: number) => Array.from({ length: count }, (_, at) => at);

async function everyPage<Page extends { nextCursor: string | null }>(read: (cursor?: string) => Promise<Page>) {
  const pages = [await read()];
  for (let cursor = pages[0]?.nextCursor; cursor; cursor = pages.at(-1)?.nextCursor) pages.push(await read(cursor));
  return pages;
}

function importLines(pod: TestPod, records: object[]) {
  return upload(pod, "name=records.jsonl", records.map((record) => JSON.stringify(record)).join("\n"));
}

test("filters that few entities pass find them all, in order, from either end and by any page", async () => {
  const pod = await startPod();
  const typeOf = (at: number) => (at % 1100 === 7 ? "project" : at % 1100 === 1099 ? "fact" : "note");
  const entityOf = (at: number) => ({ id: `e${at}`, type: typeOf(at), title: `Entity ${at}` });
  const days: string[] = [];
  for (const third of [0, 1, 2]) {
    pod.clock.advance(DAY);
    days.push(pod.clock.now().toISOString());
    await importLines(
      pod,
      numbers(COUNT)
        .slice(third * 1100, (third + 1) * 1100)
        .map(entityOf),
    );
  }
  pod.clock.advance(DAY);
  const updatedAfter = pod.clock.now().toISOString();
  pod.clock.advance(1000);
  const changed = ["e0", "e998", "e999", "e1000", "e2500", "e3299"];
  for (const id of changed.toReversed()) await pod.rpc.entities.update.mutate({ id, description: "Changed" });

  for (const order of ["oldest", "newest"] as const) {
    const pages = await everyPage((cursor) => pod.rpc.entities.list.query({ updatedAfter, order, limit: 4, cursor }));
    expect(pages.flatMap(({ entities }) => idsOf(entities))).toEqual(
      order === "oldest" ? changed : changed.toReversed(),
    );
  }

  const service = await pod.addService(["entities"], { serviceId: "s" });
  const { token } = await service.mint();
  const read = async (filters: object) =>
    idsOf((await pod.rpc.hub.requestData.query({ token, scope: ["entities"], filters })).data.entities);
  expect(await read({ entityTypes: ["project", "fact"], offset: 1 })).toEqual([
    "e1099",
    "e1107",
    "e2199",
    "e2207",
    "e3299",
  ]);
  const dateRange = { start: days[1], end: new Date(Date.parse(days[2] as string) - 1).toISOString() };
  expect(await read({ dateRange, limit: 2 })).toEqual(["e1100", "e1101"]);
  expect(await read({ dateRange, offset: 1098 })).toEqual(["e2198", "e2199"]);

  for (const entityId of changed) {
    await pod.rpc.visibilityRules.create.mutate({ effect: "only", match: { entityId }, serviceId: "s" });
  }
  await pod.entities.delete("e2500");
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { type: "fact" } });
  expect(await read({})).toEqual(["e0", "e998", "e999", "e1000"]);
  expect(await pod.rpc.visibilityRules.preview.query({ serviceId: "s" })).toMatchObject({
    visible: 4,
    hidden: COUNT - 5,
  });
});

test("a service's pages are full and in order, through stretches in which few, half or all are hidden", async () => {
  const pod = await startPod();
  const isHidden = (at: number) => [at % 9 === 0, at % 2 === 0, true, at % 3 > 0, at > 57][Math.floor(at / 12)];
  const all = numbers(60).map((at) => ({ id: `e${at}`, type: isHidden(at) ? "dream" : "note", title: "T" }));
  await importLines(pod, all);
  await pod.rpc.visibilityRules.create.mutate({ effect: "hide", match: { type: "dream" } });
  const { token } = await (await pod.addService(["entities"])).mint();
  const visible = idsOf(all.filter(({ type }) => type === "note"));
  for (const limit of [1, 2, 3, 5, 8, 15, visible.length, 100]) {
    const pages = await everyPage((cursor) => pod.rpc.hub.queryEntities.query({ token, limit, cursor }));
    const expected = numbers(Math.ceil(visible.length / limit)).map((at) =>
      visible.slice(at * limit, (at + 1) * limit),
    );
    expect(pages.map(({ entities }) => idsOf(entities))).toEqual(expected);
  }
});

test("the audit's filters find what a plain reading of all its entries does", async () => {
  const pod = await startPod();
  const ctx = contextFor(pod.server.pod, pod.userId);
  for (const day of numbers(11)) {
    pod.clock.advance(DAY);
    await write(ctx, async (tx) => {
      for (const at of numbers(300)) {
        const party = { serviceId: at === 5 ? "rare" : "busy", requestId: randomUUID() };
        const action = at === 299 || (at === 5 && day % 5 === 0) ? "refusal" : "read";
        await audit(tx, party, { action, operation: "hub.getEntity", entityIds: [`e${at % 100}`] });
      }
    });
  }
  const list = async (filter: object) =>
    (await everyPage((cursor) => pod.rpc.audit.list.query({ limit: 1000, ...filter, cursor }))).flatMap(
      ({ entries }) => entries,
    );
  const all = await list({ order: "oldest" });
  expect(all).toHaveLength(COUNT);
  const [since = "", until = ""] = [900, 2100].map((at) => all[at]?.createdAt);
  const filters: Record<string, string>[] = [
    { since, until },
    { until: all[0]?.createdAt ?? "", serviceId: "rare" },
    { action: "refusal" },
    { action: "refusal", serviceId: "rare", since },
    { action: "read", serviceId: "rare" },
    { action: "mint" },
    { entityId: "e5", since, until },
  ];
  for (const filter of filters) {
    const { since = "", until = "9", entityId, ...equal } = filter;
    const expected = all
      .filter(
        ({ createdAt, entityIds }) =>
          createdAt >= since && createdAt <= until && (!entityId || entityIds[0] === entityId),
      )
      .filter((entry) => Object.entries(equal).every(([name, value]) => entry[name as "action"] === value));
    const limit = Math.ceil(expected.length / 3) + 1;
    expect(await list({ ...filter, limit, order: "oldest" }), JSON.stringify(filter)).toEqual(expected);
    expect(await list({ ...filter, limit }), JSON.stringify(filter)).toEqual(expected.toReversed());
  }
});

test("a folder lists its own files before and after a large subfolder", async () => {
  const pod = await startPod();
  const own = ["Trips/a.md", "Trips/b.md", "Trips/b0.md", "Trips/z.md"];
  const inner = numbers(520).map((at) => `Trips/b/${at}.md`);
  const ctx = contextFor(pod.server.pod, pod.userId);
  const paths = [...inner, ...own, "Trips/c/1.md", "Top.md"];
  await Promise.all(paths.map((path) => createEntity(ctx, { id: path, type: "note", title: "T", path })));
  expect(idsOf((await pod.rpc.entities.inFolder.query({ folder: "Trips" })).entities)).toEqual(own);
  expect(idsOf((await pod.rpc.entities.inFolder.query({})).entities)).toEqual(["Top.md"]);
});

test("a note that release 0.1.0 imported counts in the folder that lists it, until it is given a path", async () => {
  const pod = await startPod();
  const importer = contextFor(pod.server.pod, pod.userId, { type: "import", id: "earlier" });
  for (const id of ["Diary/2031/May", "Diary/Index", "https://example.org/page"])
    await createEntity(importer, { id, type: "note", title: "T" });
  await createEntity(importer, { id: "ac/dc", type: "band", title: "T" });
  await pod.entities.create({ id: "either/or", type: "note", title: "T" });
  const folders = async () =>
    (await pod.rpc.entities.folders.query()).folders.map((row) => `${row.folder} ${row.count}`);
  expect(await folders()).toEqual(["Diary 2", "Diary/2031 1"]);

  // The migration that counts a stored pod's notes agrees with the code.
  const migrations = new URL(`../../../../drizzle/${engine}/`, import.meta.url);
  const file = readdirSync(migrations).find((name) => name.endsWith("_legacy_folder_tallies.sql"));
  await pod.server.pod.db.write(pod.userId, async (session) => {
    for (const statement of readFileSync(new URL(file, migrations), "utf8").split("--> statement-breakpoint"))
      await session.run(statement, [], true);
  });
  expect(await folders()).toEqual(["Diary 2", "Diary/2031 1"]);
  expect(idsOf((await pod.rpc.entities.inFolder.query({ folder: "Diary" })).entities)).toEqual(["Diary/Index"]);

  await pod.rpc.entities.update.mutate({ id: "Diary/2031/May", path: "Old/May.md" });
  expect(await folders()).toEqual(["Diary 1", "Old 1"]);
  await pod.entities.delete("Diary/Index");
  expect(await folders()).toEqual(["Old 1"]);
  expect(await pod.differences()).toEqual([]);
});

test("the counts of types, folders and visible entities follow every change, and keep no name of an erased entity", async () => {
  const pod = await startPod();
  const { rpc } = pod;
  await pod.addService(["entities"], { serviceId: "s" });
  const counts = async () => {
    const { types: seen, hidden } = await rpc.visibilityRules.preview.query({ serviceId: "s" });
    const [{ types }, { folders }] = [await rpc.entities.types.query(), await rpc.entities.folders.query()];
    const brief = (rows: object[]) => rows.map((row) => Object.values(row).join(" ")).join(", ");
    return [brief(types), brief(folders), brief(seen), hidden];
  };
  await pod.entities.create({ id: "a", type: "note", title: "A", path: "Diary/2031/a.md" });
  await pod.entities.create({ id: "b", type: "note", title: "B", path: "Diary/b.md" });
  await pod.entities.create({ id: "c", type: "task", title: "C" });
  const rule = await rpc.visibilityRules.create.mutate({ effect: "hide", match: { folder: "Diary" } });
  expect(await counts()).toEqual(["note 2, task 1", "Diary 2, Diary/2031 1", "task 1", 2]);
  await rpc.entities.update.mutate({ id: "a", type: "dream" });
  await rpc.entities.update.mutate({ id: "b", path: "Work/b.md" });
  expect(await counts()).toEqual(["dream 1, note 1, task 1", "Diary 1, Diary/2031 1, Work 1", "note 1, task 1", 1]);
  await pod.entities.delete("a");
  expect(await counts()).toEqual(["note 1, task 1", "Work 1", "note 1, task 1", 0]);
  await rpc.entities.restore.mutate({ id: "a" });
  expect((await counts())[3]).toBe(1);
  expect(await pod.differences()).toEqual([]);

  await rpc.visibilityRules.delete.mutate({ id: rule.id });
  await rpc.entities.erase.mutate({ id: "a" });
  expect(await counts()).toEqual(["note 1, task 1", "Work 1", "note 1, task 1", 0]);
  const { reader } = pod.server.pod.db;
  expect(await reader.run("select * from rule_tallies")).toEqual([]);
  expect(await reader.run("select name from entity_tallies order by name")).toEqual([["Work/"], ["note"], ["task"]]);
});

test("the graph's search for part of a word ignores the case of any letter, and takes no character for a wildcard", async () => {
  const pod = await startPod();
  const titles = ["ÉCOLE d'été", "İzmir", "300 \u212Aelvin", "100% a_b\\c", "東京の地図", "100 aXb"];
  for (const title of titles) await pod.entities.create({ type: "fact", title });
  const { token } = await (await pod.addService(["entities"])).mint();
  for (const contains of ["école D'É", "İZ", "i", "0 kel", "0% a_b\\", "a_b", "%", "京の", "ACT", "nothing"]) {
    const { entities } = await pod.rpc.hub.getGraph.query({ token, contains });
    const expected = titles.filter((title) => `${title}\nfact`.toLowerCase().includes(contains.toLowerCase()));
    expect(
      entities.map(({ title }) => title),
      contains,
    ).toEqual(expected);
  }
});
