import assert from "node:assert/strict";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient, type DatapodClient } from "@datapod/client";
import { type Database, openPostgres, openSqlite } from "@datapod/db";
import { HUB_SCOPES, type PodCall } from "@datapod/hub-protocol";
import { DATABASE_FILE } from "@datapod/pod/host";
import { addOwner, command, DATAPOD, type Stage } from "../bench/stage.ts";
import type { Random } from "./random.ts";

export const HEAP_MB = 256;
export const HEAP_CAP = `--max-old-space-size=${HEAP_MB}`;

export const PATIENCE_MS = 120_000;
const MAX_FURTHER_ROUNDS = 20;
export const SERVING = { DATAPOD_PORT: "0", DATAPOD_RATE_LIMIT: "0", DATAPOD_LOG_LEVEL: "error" };

/** What a part is run with. */
export interface Trial {
  stage: Stage;
  random: Random;
  isShort: boolean;
  /** The time after which no further round begins. */
  endsAt: number;
  /** The settings of an empty pod on the chosen engine. */
  storage: Record<string, string> & { DATAPOD_DATA_DIR: string };
  /** The same for a further pod. */
  newStorage(): Promise<Trial["storage"]>;
}

/** The pod's database, as another process has it. */
export async function openBeside({ stage, storage }: Trial): Promise<Database> {
  const { DATAPOD_DATABASE_URL: url, DATAPOD_DATA_DIR: dataDir } = storage;
  const database = await (url ? openPostgres(url, 2) : openSqlite(join(dataDir, DATABASE_FILE)));
  stage.atEnd(() => database.close());
  return database;
}

/** A kill can come after the work has ended. While `hasLanded` says that all have, further rounds follow. */
export function* rounds(count: number, endsAt: number, hasLanded = (): boolean => true): Generator<number> {
  let round = 0;
  while (round < count && (round === 0 || Date.now() < endsAt)) yield round++;
  for (let left = MAX_FURTHER_ROUNDS; left > 0 && !hasLanded(); left--) yield round++;
}

/** A process's resident memory in MB, now or at its peak. */
export function memoryOf(pid: number | undefined, field: "VmRSS" | "VmHWM"): number {
  const kilobytes = readFileSync(`/proc/${pid}/status`, "utf8").match(new RegExp(`${field}:\\s*(\\d+)`))?.[1];
  return Math.round(Number(kilobytes) / 1024);
}

/** The built server in a process of its own, with an owner, and a service that analyses the inbox. */
export class Subject {
  url = "";
  key = "";
  serviceKey = "";
  webhookUrl = "";
  child: ChildProcess | undefined;
  /** The lines that the server has logged as errors. */
  readonly errors: string[] = [];
  /** How often the service was called about each inbox item. */
  readonly calls = new Map<string | undefined, number>();
  readonly storage: Trial["storage"];

  private constructor(storage: Trial["storage"]) {
    this.storage = storage;
  }

  static async create({ stage, storage }: Trial): Promise<Subject> {
    const subject = new Subject(storage);
    await subject.#startWebhook(stage);
    stage.atEnd(() => {
      if (!subject.isRunning && !subject.child?.killed) console.error("The server ended by itself:", subject.errors);
      return subject.kill();
    });
    const killAtExit = (): unknown => subject.child?.kill("SIGKILL");
    process.once("exit", killAtExit);
    stage.atEnd(() => process.off("exit", killAtExit));
    subject.key = await addOwner(storage, "owner");
    await subject.start();
    await subject.addService();
    return subject;
  }

  get owner(): DatapodClient {
    return createClient({ url: this.url, apiKey: this.key });
  }

  async addService(name = "analyst", capabilities = ["lifefeed-analysis", "chat"]): Promise<void> {
    const { intelligenceRegistry, apiKeys } = this.owner.rpc;
    const { serviceId } = await intelligenceRegistry.register.mutate({
      name,
      capabilities,
      webhookUrl: this.webhookUrl,
    });
    await intelligenceRegistry.updateStatus.mutate({ serviceId, status: "active" });
    const scopes = [...HUB_SCOPES, "write:proposals", "write:events", "write:registry"] as const;
    this.serviceKey = (await apiKeys.create.mutate({ name: serviceId, serviceId, scopes: [...scopes] })).key;
  }

  async #startWebhook(stage: Stage): Promise<void> {
    const server = createServer(async (request, response) => {
      const { itemId, input }: Partial<PodCall> = JSON.parse(await text(request).catch(() => "{}"));
      this.calls.set(itemId, (this.calls.get(itemId) ?? 0) + 1);
      // Long enough for a fault to find calls under way.
      await sleep(20);
      const texts = (input as { texts?: unknown } | undefined)?.texts;
      const embedding = Array.isArray(texts) && { model: "lengths", vectors: texts.map((one) => [`${one}`.length, 1]) };
      response.end(JSON.stringify(embedding || { analysis: { itemId }, reply: "Noted." }));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    stage.atEnd(() => server.close().closeAllConnections());
    this.webhookUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  }

  /** Gives whether it came to listen before it ended. */
  start(): Promise<boolean> {
    const env = { ...this.storage, ...SERVING, DATAPOD_ALLOW_HOSTS: new URL(this.webhookUrl).host };
    const child = spawn(process.execPath, [HEAP_CAP, DATAPOD, "serve"], { env });
    this.child = child;
    createInterface(child.stderr).on("line", (line) => this.errors.push(line));
    return new Promise((resolve) => {
      child.on("close", () => resolve(false));
      createInterface(child.stdout).on("line", (line) => {
        const [url] = line.match(/(?<=listening on )\S+/) ?? [];
        if (!url) return;
        this.url = url;
        resolve(true);
      });
    });
  }

  /** After a kill. Fails unless the server comes up. */
  async startAgain(): Promise<void> {
    assert(await this.start(), `The server did not start again: ${this.errors.join("\n")}`);
  }

  get isRunning(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async kill(): Promise<void> {
    if (this.child && this.isRunning) await Promise.all([once(this.child, "close"), this.child.kill("SIGKILL")]);
  }

  async verify(): Promise<void> {
    await command(this.storage, "verify").catch(({ stdout, stderr }: Record<string, string>) =>
      assert.fail(`datapod verify failed: ${stdout}${stderr}`),
    );
  }
}
