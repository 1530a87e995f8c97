import type { Graph } from "../graph.ts";
import { pick, seeded } from "../graph.ts";
import { type Call, post, type Sample } from "../load.ts";
import { alternate, columns, type Pace, ratio, report } from "../rounds.ts";
import type { BenchPod, Stage } from "../stage.ts";
import { AN_ID, addService, loadFor, mint } from "../work.ts";

const RULES_OF_A_KIND = 4;

/** Twenty rules, four of each kind, that hide some hundreds of entities. Gives the ids that are hidden by name. */
async function addRules({ client, graph }: BenchPod): Promise<Set<string>> {
  const random = seeded(2);
  const hidden = new Set<string>();
  const some = (count: number): string[] => Array.from({ length: count }, () => pick(graph.entities, random).id);
  for (let at = 0; at < RULES_OF_A_KIND; at++) {
    const { id: entityId } = pick(graph.entities, random);
    const [tag, folder, type, under] = [`tag${at}`, `Folder ${at}`, `type${at}`, `root${at}`];
    await client.entities.create({ id: under, type: "project", title: under });
    for (const id of some(25))
      await client.entities.update(id, { metadata: { tags: [tag] } }).then(() => hidden.add(id));
    for (const id of some(25))
      await client.entities.update(id, { path: `${folder}/${id}.md` }).then(() => hidden.add(id));
    for (const id of some(25)) await client.entities.update(id, { type }).then(() => hidden.add(id));
    for (let child = 0; child < 25; child++)
      await client.entities.create({ type: "task", title: "Task", parentId: under });
    hidden.add(entityId);
    for (const match of [{ entityId }, { tag }, { folder }, { type }, { under }]) {
      await client.visibilityRules.create({ effect: "hide", match });
    }
  }
  return hidden;
}

/** Audited reads on two pods with the same graph, one with twenty rules and one with none. */
export async function visibility(stage: Stage, graph: Graph, { rounds, seconds }: Pace): Promise<void> {
  const [plain, ruled] = [await stage.pod(graph), await stage.pod(graph)];
  const hidden = await addRules(ruled);
  const visible = graph.entities.filter(({ id }) => !hidden.has(id));
  const random = seeded(3);
  const reads: Record<string, (token: string) => Call> = {
    "`hub.requestData`, 20 entities": (token) =>
      post("hub.requestData", { token, scope: ["entities"], filters: { limit: 20 } }, '"recordCount":20'),
    "`hub.queryEntities`, 100 entities": (token) => post("hub.queryEntities", { token }, AN_ID),
    "`hub.getEntity`": (token) => post("hub.getEntity", { token, id: pick(visible, random).id }, AN_ID),
  };
  const keys = new Map([
    [plain, await addService(plain)],
    [ruled, await addService(ruled)],
  ]);
  const rows = [];
  for (const [work, read] of Object.entries(reads)) {
    const roundOn = (pod: BenchPod) => async (): Promise<Sample> => {
      const { token } = await mint(pod.url, keys.get(pod) ?? "");
      return loadFor(seconds, { urls: [pod.url], next: () => read(token) })();
    };
    const { none, twenty } = await alternate(rounds, { none: roundOn(plain), twenty: roundOn(ruled) });
    const against = {
      "with no rule, calls/s": columns(none)["calls/s"] ?? "",
      ratio: ratio(twenty, none, "perSecond"),
    };
    rows.push({ work, ...columns(twenty), ...against });
  }
  report("Audited reads with 20 visibility rules, 32 connections", rows);
}
