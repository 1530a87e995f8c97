import { randomUUID } from "node:crypto";
import type { Action, HubOutput, ProposalSummary } from "@datapod/hub-protocol";
import type { JsonObject } from "@datapod/hub-protocol/internal";
import { MAX_PAGE } from "@datapod/hub-protocol/internal";
import { PodError } from "@datapod/pod/service";
import type { Hub } from "../hub.ts";
import { readGraph } from "./reads.ts";
import { linesOf } from "./shapes.ts";

export interface GraphNode {
  id: string;
  title: string;
  type: string;
  lines: Set<string>;
}

function keyOf({ sourceEntityId, targetEntityId, type }: JsonObject): string {
  return JSON.stringify([sourceEntityId, targetEntityId, type]);
}

async function pendingOf(hub: Hub): Promise<ProposalSummary[]> {
  const pending: ProposalSummary[] = [];
  let cursor: string | null = null;
  do {
    const page: HubOutput<"getProposals"> = await hub.call("getProposals", {
      status: "pending",
      limit: MAX_PAGE,
      cursor,
    });
    pending.push(...page.proposals);
    cursor = page.nextCursor;
  } while (cursor);
  return pending.reverse();
}

/**
 * Part of the graph as it will be once the client's pending proposals are approved, plus the actions of the current
 * call. A memory client assumes that its earlier writes took effect, so each write is planned against this.
 */
export class Draft {
  readonly actions: Action[] = [];
  readonly #nodes = new Map<string, GraphNode>();
  readonly #links = new Set<string>();
  /** Titles by id, for messages. They outlive a proposed deletion. */
  readonly #titles = new Map<unknown, string>();
  #storedLinks = new Set<string>();

  static async around(hub: Hub, names: string[]): Promise<Draft> {
    const draft = new Draft();
    // Read the proposals before the graph: one that is approved in between is then seen twice, and never missed.
    const pending = await pendingOf(hub);
    const { entities, relations } = await readGraph(hub, { names: [...new Set(names)] }, Number.POSITIVE_INFINITY);
    for (const entity of entities) draft.#apply("entities.create.requested", entity);
    for (const relation of relations) draft.#apply("relations.create.requested", relation);
    draft.#storedLinks = new Set(draft.#links);
    for (const { eventType, targetId, request } of pending) {
      if (targetId) draft.#apply(eventType, { ...request, id: targetId });
    }
    return draft;
  }

  /** The entity with this title, or else with this id. */
  find(name: string): GraphNode | undefined {
    const byId = this.#nodes.get(name);
    if (byId?.title === name) return byId;
    const named = [...this.#nodes.values()].filter(({ title }) => title === name);
    if (named.length < 2) return named[0] ?? byId;
    const ids = named.slice(0, 10).map(({ id, type }) => `${id} (${type})`);
    throw new PodError(
      "CONFLICT",
      `Several entities are named "${name}". Give one's id as the name: ${ids.join(", ")}`,
    );
  }

  has(name: string): boolean {
    return this.#nodes.has(name) || [...this.#nodes.values()].some(({ title }) => title === name);
  }

  /** The id of the entity with this name, if it has that type and no observation. */
  blankOfType(name: string, type: string): string | undefined {
    return [...this.#nodes.values()].find((node) => node.title === name && node.type === type && !node.lines.size)?.id;
  }

  hasLink(link: JsonObject): boolean {
    return this.#links.has(keyOf(link));
  }

  /** Why an action was refused, by the names that the client knows. */
  explain({ eventType, data }: Action, error: string): string {
    const nameOf = (id: unknown): string => `"${this.#titles.get(id) ?? id}"`;
    if (eventType.startsWith("entities.")) return `${nameOf(data.id)}: ${error}`;
    const isOnlyProposed = eventType === "relations.delete.requested" && !this.#storedLinks.has(keyOf(data));
    const reason = isOnlyProposed ? "It is only proposed so far. Ask the owner to reject it." : error;
    return `${nameOf(data.sourceEntityId)} ${data.type} ${nameOf(data.targetEntityId)}: ${reason}`;
  }

  /** The id is random and not the name, which could collide with the id of a hidden entity. */
  create(title: string, type: string, lines: string[]): GraphNode {
    const id = randomUUID();
    this.propose("entities.create", { id, type, title, description: lines.join("\n") || undefined });
    return this.#nodes.get(id) as GraphNode;
  }

  propose(command: string, data: JsonObject): void {
    const eventType = `${command}.requested`;
    this.actions.push({ eventType, data });
    this.#apply(eventType, data);
  }

  #apply(eventType: string, data: JsonObject): void {
    const { id, title, type } = data as Record<"id" | "title" | "type", string>;
    const node = this.#nodes.get(id);
    if (eventType === "entities.create.requested" && !node) {
      this.#titles.set(id, title);
      this.#nodes.set(id, { id, title, type, lines: new Set(linesOf(data.description)) });
    } else if (eventType === "entities.update.requested" && node) {
      const { add = [], remove = [] } = (data.observations ?? {}) as { add?: string[]; remove?: string[] };
      node.type = type ?? node.type;
      for (const line of remove) node.lines.delete(line);
      for (const line of add) node.lines.add(line);
    } else if (eventType === "entities.delete.requested") this.#nodes.delete(id);
    else if (eventType === "relations.create.requested") this.#links.add(keyOf(data));
    else if (eventType === "relations.delete.requested") this.#links.delete(keyOf(data));
  }
}
