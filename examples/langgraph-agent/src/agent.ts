import { createHash } from "node:crypto";
import type { HubProtocolClient, ProposalReceipt } from "@datapod/hub-protocol";
import { Annotation, END, START, StateGraph } from "@langchain/langgraph";
import { type Analyzer, findOpenItems, type Note, type Suggestion } from "./open-items.ts";

const MAX_NOTES = 20;

const AgentState = Annotation.Root({
  /** What the owner has said. The last message chooses the notes; with none, the oldest are read. */
  messages: Annotation<string[]>(),
  suggestions: Annotation<Suggestion[]>(),
  proposals: Annotation<ProposalReceipt[]>(),
});

type State = typeof AgentState.State;

export interface Agent {
  invoke(input: Pick<State, "messages">): Promise<State>;
}

async function readNotes(hub: HubProtocolClient, query: string | undefined): Promise<Note[]> {
  const wanted = { type: "note", limit: MAX_NOTES };
  const found = await (query ? hub.search({ ...wanted, query, match: "best" }) : hub.queryEntities(wanted));
  return Promise.all(
    found.map(async ({ id, title, documentId, preview }) => {
      const text = documentId ? (await hub.getDocument({ documentId })).document.content : preview;
      return { id, title, text: text ?? "" };
    }),
  );
}

/** The idempotency key makes a second run give the first run's proposal, even one that the owner has rejected. */
async function propose(hub: HubProtocolClient, { title, noteId }: Suggestion): Promise<ProposalReceipt[]> {
  const key = createHash("sha256").update(`${noteId}\n${title}`).digest("hex");
  const grounds = { confidence: 0.8, reasoning: "A note lists this as still to do." };
  const task = await hub.createEntity({ type: "task", title, idempotencyKey: key, ...grounds });
  if (task.status === "rejected") return [task];
  const link = { from: task.targetId, to: noteId, type: "derived_from" };
  return [task, await hub.createRelation({ ...link, idempotencyKey: `${key}-link`, ...grounds })];
}

/** A graph of two nodes: `analyze` only reads, and `act` only proposes. */
export function createAgent(hub: HubProtocolClient, analyzer: Analyzer = findOpenItems): Agent {
  return new StateGraph(AgentState)
    .addNode("analyze", async ({ messages }) => ({
      suggestions: await analyzer(await readNotes(hub, messages.at(-1)), messages),
    }))
    .addNode("act", async ({ suggestions }) => {
      const proposals: ProposalReceipt[] = [];
      for (const suggestion of suggestions) proposals.push(...(await propose(hub, suggestion)));
      return { proposals };
    })
    .addEdge(START, "analyze")
    .addEdge("analyze", "act")
    .addEdge("act", END)
    .compile();
}
