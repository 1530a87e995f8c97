import { type Graph, pick, seeded, withAboutTenRelations } from "../graph.ts";
import { type Call, load, post, query } from "../load.ts";
import { figure, median, report, timed } from "../rounds.ts";
import { type BenchPod, command, type Stage } from "../stage.ts";
import { addService, mint } from "../work.ts";

const CHAIN = 10_000;

/** One call after another, each of which checks for a cycle. */
function buildChain(pod: BenchPod, name: string, placeOf: (step: number) => number): Promise<unknown> {
  let step = 0;
  const next = () => {
    const at = placeOf(step++);
    const link = { sourceEntityId: `${name}${at}`, targetEntityId: `${name}${at + 1}`, type: "depends_on" };
    return post("relations.create", { ...link, createMissing: true }, '"created":true');
  };
  return load({ urls: [pod.url], key: pod.key, next }, 1, () => step < CHAIN);
}

/** The reply is checked but not parsed, so that this process does not itself hold up the other caller. */
async function callOnce({ url, key }: BenchPod, call: Call): Promise<void> {
  let calls = 0;
  await load({ urls: [url], key, next: () => call }, 1, () => calls++ === 0);
}

async function largeInsight(pod: BenchPod): Promise<Call> {
  const { token, requestId } = await mint(pod.url, await addService(pod));
  const actions = Array.from({ length: 100 }, (_, at) => ({
    eventType: "note.creation.requested",
    data: { title: `Note ${at}`, content: "Some words that fill a page. ".repeat(2000) },
  }));
  const insight = {
    version: "1.0",
    type: "action_plan",
    correlationId: requestId,
    actions,
    confidence: 1,
    reasoning: "",
  };
  return post("hub.submitInsight", { token, insight }, '"eventsCreated":100');
}

export async function longJobs(stage: Stage, graph: Graph): Promise<void> {
  const pod = await stage.pod(graph);
  const rows: Record<string, string>[] = [];
  const add = (work: string, seconds: number, more = {}): number =>
    rows.push({ work, seconds: figure(seconds), ...more });

  add("`datapod rebuild`", await timed(() => command(pod.variables, "rebuild")));
  add("`datapod verify`", await timed(() => command(pod.variables, "verify")));
  const starts: number[] = [];
  for (let round = 0; round < 5; round++) starts.push(await timed(() => stage.serve(pod.variables)));
  add("Start-up, median of 5", median(starts));

  const random = seeded(1);
  const typical = withAboutTenRelations(graph);
  const walk = { entityId: pick(typical, random), depth: 100, limit: 10_000 };
  const insight = await largeInsight(pod);
  const heavyCalls: Record<string, () => Promise<unknown>> = {
    "A walk to 10,000 entities": () => callOnce(pod, query("relations.traverse", walk, '"depth":')),
    "An insight of 100 notes (5.8 MB)": () => callOnce(pod, insight),
    "Approving it": async () => {
      const { insights } = await pod.client.rpc.insights.list.query({});
      await callOnce(pod, post("proposals.approveMany", { proposalIds: insights[0]?.proposalIds }, '"validated"'));
    },
    // Its reply is past the batch's budget, so it is streamed, with 207, and its last lists end early.
    "A batch of 100 lists of 1,000 entities": () =>
      callOnce(pod, {
        ...post(`${Array(100).fill("entities.list")}?batch=1`, { ...Array(100).fill({ limit: 1000 }) }, '"}}}]'),
        status: 207,
      }),
    "Exporting the archive over HTTP": async () =>
      (await pod.client.request("/export?format=archive")).body?.pipeTo(new WritableStream()),
  };
  for (const [work, call] of Object.entries(heavyCalls)) {
    let isRunning = true;
    const beside = (next: () => Call) => load({ urls: [pod.url], key: pod.key, next }, 1, () => isRunning);
    const reader = beside(() => query("relations.get", { entityId: pick(typical, random) }, "relations"));
    const writer = beside(() => post("entities.create", { type: "task", title: "Beside" }, "entityId"));
    const seconds = await timed(call).finally(() => {
      isRunning = false;
    });
    const [read, written] = await Promise.all([reader, writer]);
    add(work, seconds, {
      "a reader's p50, ms": figure(read.p50),
      "its longest wait, ms": figure(read.worst),
      "a writer's longest wait, ms": figure(written.worst),
    });
  }

  add("A chain of 10,000 dependencies, first to last", await timed(() => buildChain(pod, "a", (step) => step)));
  add("The same, last to first", await timed(() => buildChain(pod, "b", (step) => CHAIN - step)));
  report("Long jobs", rows);
}
