// `pnpm stored-pods`: stores what this version writes, in a folder named for it.
import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { tables } from "@datapod/db";
import { openSource } from "@datapod/formats";
import {
  ACTION_TYPES,
  addUser,
  type Context,
  clearAudit,
  DATABASE_FILE,
  findUser,
  PROJECTIONS,
} from "@datapod/pod/host";
import { importSource } from "@datapod/pod/owner";
import { VERSION } from "../../src/package.ts";
import { startServer } from "../../src/server.ts";
import { readSettings } from "../../src/settings.ts";
import { withTempFolder } from "../../src/temp-folder.ts";
import { ownerAt } from "../support/owner.ts";
import { startPostgres } from "../support/postgres.ts";
import { recordAnswers } from "./answers.ts";
import { dumpPostgres } from "./dump.ts";
import { migrationHashes } from "./migrations.ts";
import { answer, playScene, SERVICE_API_KEY } from "./scene.ts";

const SECRET = "a throwaway secret that protects nothing";

async function checkWhole(ctx: Context) {
  const unused = [];
  for (const [name, table] of Object.entries(tables)) if (!(await table.find(ctx, {}))) unused.push(name);
  for (const eventType of [...PROJECTIONS.keys(), ...ACTION_TYPES])
    if (!(await tables.events.find(ctx, { eventType }))) unused.push(eventType);
  assert.deepEqual(unused, [], "The scene must use these tables and events.");
}

/** Fills a pod, writes its answers to `folder`, and gives its archive. */
async function record(folder: string, dataDir: string, databaseUrl?: string) {
  const server = await startServer(
    readSettings({ dataDir, databaseUrl, secret: SECRET, port: "0", allowHosts: "127.0.0.1", logLevel: "error" }),
  );
  const service = createServer(async (request, response) =>
    response.end(JSON.stringify(await answer(await json(request)))),
  );
  try {
    await once(service.listen(0, "127.0.0.1"), "listening");
    const [owner, other] = [await addUser(server.pod, "owner"), await addUser(server.pod, "other")];
    const [pod, ctx] = [ownerAt(server.url, owner.key), await findUser(server.pod, "owner")];
    await ownerAt(server.url, other.key).add("note", "trip");
    writeFileSync(join(dataDir, "people.csv"), "source,type,target\nana,knows,rui\n");
    await importSource(ctx, await openSource(join(dataDir, "people.csv"), {}), {});
    // Clearing the audit leaves a digest of each request id.
    await pod.rpc.hub.generateAccessToken.mutate({ requestId: crypto.randomUUID(), scope: ["notes"] });
    await clearAudit(server.pod, -1);
    const credentials = await playScene(pod, `http://127.0.0.1:${service.address().port}`);
    // What an import leaves if it is killed before it has resolved its links.
    await server.pod.db.write(ctx.userId, (session) =>
      tables.linkQueue.insert({ ...ctx, session }, [{ entityId: "budget" }]),
    );
    await checkWhole(ctx);

    // An export is on record, so it comes before the answers.
    const archive = Buffer.from(await (await pod.request("/export")).arrayBuffer());
    const engine = databaseUrl ? "postgres" : "sqlite";
    const throwaway = { secret: SECRET, serviceApiKey: SERVICE_API_KEY, ...credentials };
    const about = { at: Date.now(), throwaway, migrations: migrationHashes(engine) };
    const lines = [about, ...(await recordAnswers(pod))].map((line) => `${JSON.stringify(line)}\n`);
    writeFileSync(join(folder, `${engine}-answers.jsonl`), lines.join(""));
    return archive;
  } finally {
    await server.stop();
    service.close().closeAllConnections();
  }
}

await withTempFolder(async (scratch) => {
  const folder = join(scratch, VERSION);
  mkdirSync(folder);
  writeFileSync(join(folder, "archive.jsonl.gz"), await record(folder, scratch));
  writeFileSync(join(folder, "sqlite.db.gz"), gzipSync(readFileSync(join(scratch, DATABASE_FILE))));
  const postgres = await startPostgres();
  try {
    await record(folder, scratch, postgres.url);
    writeFileSync(join(folder, "postgres.sql.gz"), gzipSync(await dumpPostgres(postgres.url)));
  } finally {
    await postgres.remove();
  }
  const kept = fileURLToPath(new URL(`releases/${VERSION}`, import.meta.url));
  rmSync(kept, { recursive: true, force: true });
  cpSync(folder, kept, { recursive: true });
});
