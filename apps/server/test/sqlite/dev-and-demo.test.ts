import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ownerAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { runTypeScript } from "../support/script.ts";
import { tempFolder } from "../support/storage.ts";

const DEV = "apps/demo/src/dev.ts";
const DEMO = "apps/demo/src/demo.ts";

test("the demo walks from a message to the audit, takes another message, and leaves nothing behind", async () => {
  const temp = tempFolder();
  const lisbon = await runTypeScript(DEMO, [], { TMPDIR: temp, DATAPOD_DATA_DIR: join(temp, "datapod-real") }).ended;
  expect(lisbon.output).toMatch(
    /a trip to Lisbon, \w+ \d+ May[\s\S]*It avoids[\s\S]*Proposals applied: 9[\s\S]*FORBIDDEN[\s\S]*hub\.submitInsight/,
  );
  const kyoto = await runTypeScript(DEMO, ["Plan a trip to Kyoto in October"], { TMPDIR: temp }).ended;
  expect(kyoto.output).toMatch(/a trip to Kyoto, \w+ \d+ Oct/);
  expect([lisbon.code, kyoto.code]).toEqual([0, 0]);
  expect(readdirSync(temp).filter((name) => name.startsWith("datapod"))).toEqual([]);
});

test("dev makes the owner and the sample once, has the service answering on every start, and stops cleanly", async () => {
  const dataDir = tempFolder();
  let key: string;
  let entityCount: number;
  const starts = [
    { signal: "SIGINT", to: "group", isFirst: true },
    { signal: "SIGTERM", to: "process", isFirst: false },
    { signal: "SIGTERM", to: "group", isFirst: false, hasLostKey: true },
  ];
  for (const { signal, to, isFirst, hasLostKey } of starts) {
    if (hasLostKey) rmSync(join(dataDir, "intelligence.key"));
    const dev = runTypeScript(DEV, ["--", "--port", "0"], { DATAPOD_DATA_DIR: dataDir });
    const output = await dev.printed(/The reference service/);
    expect(output).toMatch(/#link=[\s\S]*answers by plain rules/);
    const printedKey = output.match(/(?<=\s)dp_\S+/)?.[0];
    expect(printedKey !== undefined).toBe(isFirst);
    key ??= printedKey;

    const pod = ownerAt(output.match(/(?<=listening on )\S+/)[0], key);
    entityCount ??= (await pod.entities.list()).length;
    expect(await pod.entities.list()).toHaveLength(entityCount);
    const { threadId } = await pod.rpc.chat.sendMessage.mutate({ content: "Who is Marta?" });
    const read = async () => (await pod.rpc.chat.listMessages.query({ threadId })).messages[1]?.content ?? "";
    await expect.poll(read).toContain("lives in Lisbon");
    expect(await dev.signal(signal, to)).toEqual({ code: 0, output: expect.stringContaining('"stopped"') });
  }
});

test("the sample has something for every page, of which the chat and the proposals are the service's own work", async () => {
  // A zone whose date is not UTC's, and whose day does not end during the test.
  const TZ = new Date().getUTCHours() < 10 ? "Etc/GMT+12" : "Pacific/Kiritimati";
  const dev = runTypeScript(DEV, ["--port", "0"], { DATAPOD_DATA_DIR: tempFolder(), TZ });
  const output = await dev.printed(/The reference service/);
  const pod = ownerAt(output.match(/(?<=listening on )\S+/)[0], output.match(/(?<=\s)dp_\S+/)[0]);
  const proposals = await pod.proposals.list({ status: "all" });
  expect(new Set(proposals.map(({ status, review }) => `${status} by ${review?.by ?? "nobody"}`))).toEqual(
    new Set(["pending by nobody", "validated by owner", "validated by rule", "rejected by owner"]),
  );
  const { today } = await pod.rpc.apiKeys.current.query();
  const { events, tasks } = await pod.agenda.list({ from: today, to: today });
  expect([...events, ...tasks].map(({ title }) => title)).toEqual(expect.arrayContaining(["Swim", "Buy compost"]));
  expect(new Set((await pod.views.list()).map(({ layout }) => layout)).size).toBe(5);
  expect((await pod.entities.links("garden-plan")).filter(({ entity }) => entity)).toHaveLength(3);
  expect((await pod.rpc.inbox.list.query({})).items).toMatchObject([{ analysis: { people: [{ id: "noor" }] } }]);

  const read = (await pod.audit.summary("datapod-intelligence")).entities.map(({ entityId }) => entityId);
  expect([read.includes("garden-plan"), read.includes("journal")]).toEqual([true, false]);
  expect((await dev.signal("SIGTERM", "process")).code).toBe(0);
});

test("dev says so when its port is taken", async () => {
  const variables = { DATAPOD_DATA_DIR: tempFolder(), DATAPOD_PORT: new URL((await startPod()).url).port };
  expect(await runTypeScript(DEV, [], variables).ended).toEqual({ code: 1, output: expect.stringContaining("in use") });
});

test.each([
  [["--port", "many"], "must be a whole number"],
  [["--port", "0", "--log-level", "loud"], "DATAPOD_LOG_LEVEL"],
])("dev ends on the wrong setting %j, where it would wait after a fault in the code", async (flags, message) => {
  const { ended } = runTypeScript(DEV, flags, { DATAPOD_DATA_DIR: tempFolder() });
  expect(await ended).toEqual({ code: 1, output: expect.stringContaining(message) });
});
