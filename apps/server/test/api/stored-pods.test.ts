import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { DATABASE_FILE } from "@datapod/pod/host";
import { Webhook } from "standardwebhooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { type Answer, ask } from "../stored/ask.ts";
import { migrationHashes } from "../stored/migrations.ts";
import { datapod } from "../support/command.ts";
import { mcpStatus } from "../support/oauth.ts";
import { ownerAt, serviceAt } from "../support/owner.ts";
import { runSql } from "../support/postgres.ts";
import { startReceiver } from "../support/receiver.ts";
import { engine, newStorage, type Storage } from "../support/storage.ts";

const RELEASES = fileURLToPath(new URL("../stored/releases", import.meta.url));

/** The clock stands where it stood when the answers were recorded. */
async function serveAt(at: number, storage: Storage) {
  const settings = readSettings({ ...storage, port: "0", logLevel: "error", allowHosts: "127.0.0.1" });
  const server = await startServer(settings, { now: () => at });
  onTestFinished(() => server.stop());
  return server.url;
}

/** A later version may add fields to an answer, and nothing else. */
async function expectAnswers(pod, answers: Answer[]) {
  expect(answers.length).toBeGreaterThan(50);
  for (const { path, input, output } of answers)
    expect({ output: await ask(pod, path, input) }, `${path} ${JSON.stringify(input)}`).toMatchObject({ output });
}

async function succeeds(storage: Storage, ...args: string[]) {
  const { code, stdout, stderr } = await datapod(storage, args);
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

describe.each(readdirSync(RELEASES))("what version %s stored", (version) => {
  const pathOf = (name: string) => join(RELEASES, version, name);
  function recordedOn(name: string) {
    const [about, ...answers] = readFileSync(pathOf(`${name}-answers.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    return { ...about, answers };
  }
  const { at, throwaway, migrations, answers } = recordedOn(engine);

  async function openStoredPod() {
    const storage = { ...(await newStorage()), secret: throwaway.secret };
    if (storage.databaseUrl)
      await runSql(storage.databaseUrl, gunzipSync(readFileSync(pathOf("postgres.sql.gz"))).toString());
    else writeFileSync(join(storage.dataDir, DATABASE_FILE), gunzipSync(readFileSync(pathOf("sqlite.db.gz"))));
    return { storage, pod: ownerAt(await serveAt(at, storage), throwaway.ownerKey) };
  }

  test("its migrations are unchanged, and new ones come after them", () => {
    expect(migrationHashes(engine).slice(0, migrations.length)).toEqual(migrations);
  });

  test("its pod gives the recorded answers, and again once it is rebuilt from its log", async () => {
    const { storage, pod } = await openStoredPod();
    await expectAnswers(pod, answers);
    await succeeds(storage, "verify");
    await succeeds(storage, "rebuild");
    await expectAnswers(pod, answers);
  });

  test("its pod honours the keys, tokens and secrets that it gave out, and takes new writes", async () => {
    const { storage, pod } = await openStoredPod();
    const planner = serviceAt(pod.url, throwaway.serviceKey, "planner");
    const found = await planner.hub.search.query({ token: throwaway.token, query: "lisbon" });
    expect(found.entities).toMatchObject([{ id: "trip" }]);
    if (throwaway.accessToken) expect(await mcpStatus(pod.url, throwaway.accessToken)).toBe(200);
    await planner.propose("entities.create", { type: "task", title: "Print tickets" });
    const pending = await pod.proposals.list();
    expect(pending).toHaveLength(2);
    await pod.proposals.approveMany(pending.map(({ id }) => id));
    await pod.entities.restore("gone");
    expect(await pod.relations.getRelated("gone")).toMatchObject([{ id: "__proto__" }]);

    const receiver = await startReceiver(() => ({ body: {} }));
    await pod.rpc.intelligenceRegistry.update.mutate({ serviceId: "assistant", updates: { webhookUrl: receiver.url } });
    await pod.rpc.intelligenceRegistry.invoke.mutate({ capability: "watch", input: {} });
    const { headers, raw } = await receiver.call();
    const signedAt = new Date(Number(headers["webhook-timestamp"]) * 1000);
    expect(headers).toMatchObject({
      authorization: `Bearer ${throwaway.serviceApiKey}`,
      "webhook-signature": new Webhook(throwaway.signingSecret).sign(headers["webhook-id"], signedAt, raw),
    });
    await succeeds(storage, "verify");
  });

  test("its pending proposals can be approved, and then all that its service did can be taken back", async () => {
    const { storage, pod } = await openStoredPod();
    await pod.proposals.approveMany((await pod.proposals.list()).map(({ id }) => id));
    const applied = await pod.proposals.list({ status: "validated", serviceId: "planner" });
    const standing = applied.filter(({ revertedAt }) => !revertedAt);
    expect(standing.length).toBeGreaterThan(1);
    expect(await pod.proposals.revert({ serviceId: "planner" })).toMatchObject({
      reverted: { length: standing.length },
      skipped: [],
    });
    await succeeds(storage, "verify");
  });

  test("its archive imports as the pod that it came from, less the keys, services' contacts, vectors and sync records", async () => {
    const source = recordedOn("sqlite");
    const storage = await newStorage();
    const [key] = (await succeeds(storage, "import", pathOf("archive.jsonl.gz"))).match(/dp_\S+/);
    const NOT_ARCHIVED = ["lastActiveAt", "hasApiKey"];
    const archived = JSON.stringify(
      source.answers.filter(({ path }) => !/^(apiKeys|embeddings|sync)\./.test(path)),
      (name, value) => (NOT_ARCHIVED.includes(name) ? undefined : value),
    );
    await expectAnswers(ownerAt(await serveAt(source.at, storage), key), JSON.parse(archived));
    await succeeds(storage, "verify");
  });
});
