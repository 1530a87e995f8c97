import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createClient, type DatapodClient } from "@datapod/client";
import { type Graph, writeGraph } from "./graph.ts";

export const DATAPOD = fileURLToPath(new URL("../dist/datapod.js", import.meta.url));

export type Variables = Record<string, string>;

export interface Server {
  url: string;
  /** Resident memory, in MB. */
  memory(): Promise<number>;
  stop(): Promise<void>;
}

export interface BenchPod extends Server {
  graph: Graph;
  key: string;
  client: DatapodClient;
  variables: Variables;
}

const run = promisify(execFile);

/** The processes and folders of one part of the benchmark, which end with it. */
export class Stage {
  readonly #ends: (() => unknown)[] = [];

  static async run(work: (stage: Stage) => Promise<void>): Promise<void> {
    const stage = new Stage();
    try {
      await work(stage);
    } finally {
      for (const end of stage.#ends.toReversed()) await end();
    }
  }

  atEnd(end: () => unknown): void {
    this.#ends.push(end);
  }

  folder(): string {
    const folder = mkdtempSync(join(tmpdir(), "datapod-bench-"));
    this.atEnd(() => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }

  async #start(args: string[], variables: Variables): Promise<Server> {
    const child = spawn(process.execPath, args, { env: variables, stdio: ["ignore", "pipe", "inherit"] });
    const ended = once(child, "close");
    const stop = async (): Promise<void> => void (await Promise.all([ended, child.kill()]));
    this.atEnd(stop);
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.setEncoding("utf8").on("data", (text: string) => {
        const [found] = text.match(/(?<=listening on )\S+/) ?? [];
        if (found) resolve(found);
      });
      ended.then(() => reject(new Error(`${args.join(" ")} ended before it listened.`)));
    });
    const memory = async (): Promise<number> =>
      Number((await run("ps", ["-o", "rss=", "-p", `${child.pid}`])).stdout) / 1024;
    return { url, memory, stop };
  }

  stock(): Promise<Server> {
    return this.#start(["--import", "tsx", fileURLToPath(new URL("stock.ts", import.meta.url))], {});
  }

  /** The built server, as it is shipped, but for the rate limit, which one key would reach. */
  serve(variables: Variables): Promise<Server> {
    return this.#start([DATAPOD, "serve"], {
      ...variables,
      DATAPOD_PORT: "0",
      DATAPOD_RATE_LIMIT: "0",
      DATAPOD_LOG_LEVEL: "warn",
    });
  }

  /** Imports graphs into a new pod, and serves it. The first graph is the one that work is drawn from. */
  async pod(graph: Graph, storage: Variables = {}, ...more: Graph[]): Promise<BenchPod> {
    const variables = { DATAPOD_DATA_DIR: this.folder(), ...storage };
    const key = await addOwner(variables, "owner");
    for (const part of [graph, ...more]) {
      for (const file of writeGraph(this.folder(), part)) await command(variables, "import", file, "--json");
    }
    const server = await this.serve(variables);
    return { ...server, graph, key, variables, client: createClient({ url: server.url, apiKey: key }) };
  }
}

export async function command(variables: Variables, ...args: string[]): Promise<string> {
  return (await run(process.execPath, [DATAPOD, ...args], { env: variables })).stdout;
}

/** Adds a user with the built command, and gives their owner key. */
export async function addOwner(variables: Variables, name: string): Promise<string> {
  return (JSON.parse(await command(variables, "user", "add", name, "--json")) as { key: string }).key;
}
