import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { type Graph, pick, seeded, withAboutTenRelations, writeLines } from "../graph.ts";
import { forSeconds, type Sample, sampleOf } from "../load.ts";
import { alternate, columns, type Pace, ratio, report } from "../rounds.ts";
import { DATAPOD, type Stage } from "../stage.ts";
import { addService } from "../work.ts";

type ToolCall = [name: string, input: Record<string, unknown>, expect: string];

async function connect(stage: Stage, args: string[], env: Record<string, string>): Promise<Client> {
  const client = new Client({ name: "bench", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args, env, stderr: "ignore" }));
  stage.atEnd(() => client.close());
  return client;
}

function oneAtATime(client: Client, seconds: number, next: () => ToolCall): () => Promise<Sample> {
  return async () => {
    const latencies: number[] = [];
    for (const goOn = forSeconds(seconds); goOn(); ) {
      const [name, input, expect] = next();
      const sent = performance.now();
      const result = await client.callTool({ name, arguments: input });
      latencies.push(performance.now() - sent);
      const text = JSON.stringify(result);
      if (result.isError || !text.includes(expect)) throw new Error(`${name} answered ${text.slice(0, 300)}`);
    }
    return sampleOf(latencies, latencies.reduce((sum, ms) => sum + ms) / 1000);
  };
}

export async function mcp(stage: Stage, graph: Graph, { rounds, seconds }: Pace): Promise<void> {
  const pod = await stage.pod(graph);
  const ours = await connect(stage, [DATAPOD, "mcp"], { DATAPOD_URL: pod.url, DATAPOD_API_KEY: await addService(pod) });
  const manifest = createRequire(import.meta.url).resolve("@modelcontextprotocol/server-memory/package.json");
  const MEMORY_FILE_PATH = writeLines(join(stage.folder(), "memory.jsonl"), [
    ...graph.entities.map(({ id, type, title, description }) => {
      return { type: "entity", name: id, entityType: type, observations: [title, description ?? []].flat() };
    }),
    ...graph.relations.map(({ sourceEntityId, targetEntityId, type }) => {
      return { type: "relation", from: sourceEntityId, to: targetEntityId, relationType: type };
    }),
  ]);
  const theirs = await connect(stage, [join(dirname(manifest), "dist/index.js")], { MEMORY_FILE_PATH });

  const random = seeded(1);
  const typical = withAboutTenRelations(graph);
  let made = 0;
  const tasks: Record<string, () => { ours: ToolCall; theirs: ToolCall }> = {
    "Read one entity": (id = pick(typical, random)) => ({
      ours: ["get_entity", { id }, id],
      theirs: ["open_nodes", { names: [id] }, id],
    }),
    Search: (query = pick(graph.entities, random).title.split(" ")[0] ?? "") => ({
      ours: ["search", { query }, query],
      theirs: ["search_nodes", { query }, query],
    }),
    "Write one relation": (
      from = pick(graph.entities, random).id,
      to = pick(graph.entities, random).id,
      type = `t${made++}`,
    ) => {
      const action = {
        eventType: "relations.create.requested",
        data: { sourceEntityId: from, targetEntityId: to, type },
      };
      return {
        ours: ["propose_changes", { actions: [action], reasoning: "They belong together." }, '"status":"applied"'],
        theirs: ["create_relations", { relations: [{ from, to, relationType: type }] }, type],
      };
    },
  };
  const rows = [];
  for (const [work, next] of Object.entries(tasks)) {
    const samples = await alternate(rounds, {
      ours: oneAtATime(ours, seconds, () => next().ours),
      theirs: oneAtATime(theirs, seconds, () => next().theirs),
    });
    const against = {
      "its p50, ms": columns(samples.theirs)["p50, ms"] ?? "",
      "faster at p50": ratio(samples.theirs, samples.ours, "p50"),
    };
    rows.push({ work, ...columns(samples.ours), ...against });
  }
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  report(`MCP on stdio, against @modelcontextprotocol/server-memory ${version}`, rows);
}
