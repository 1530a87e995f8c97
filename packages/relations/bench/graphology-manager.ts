import { MultiDirectedGraph } from "graphology";
import type { Relationship } from "../src/index.ts";

/**
 * The same job on graphology. It has no index by attribute, so this keeps one of edge keys by type. It is spared two
 * things that RelationshipManager does: checking ids, and listing results in insertion order.
 */
export class GraphologyManager {
  readonly #graph = new MultiDirectedGraph<Record<string, never>, { type: string }>();
  readonly #byType = new Map<string, Set<string>>();

  addRelationship(source: string, target: string, type: string): boolean {
    this.#graph.mergeNode(source);
    this.#graph.mergeNode(target);
    if (this.#findEdge(source, target, type) !== undefined) return false;
    const edge = this.#graph.addDirectedEdge(source, target, { type });
    const edges = this.#byType.get(type);
    if (edges) edges.add(edge);
    else this.#byType.set(type, new Set([edge]));
    return true;
  }

  removeRelationship(source: string, target: string, type: string): boolean {
    const edge = this.#hasBoth(source, target) ? this.#findEdge(source, target, type) : undefined;
    if (edge === undefined) return false;
    this.#graph.dropEdge(edge);
    this.#byType.get(type)?.delete(edge);
    return true;
  }

  entityExists(id: string): boolean {
    return this.#graph.hasNode(id);
  }

  getRelationshipsFrom(id: string): Relationship[] {
    if (!this.#graph.hasNode(id)) return [];
    return this.#graph.mapOutEdges(id, toRelationship);
  }

  getRelationshipsTo(id: string): Relationship[] {
    if (!this.#graph.hasNode(id)) return [];
    return this.#graph.mapInEdges(id, toRelationship);
  }

  getRelationshipsByType(type: string): Relationship[] {
    const found: Relationship[] = [];
    for (const edge of this.#byType.get(type) ?? []) {
      const [source, target] = this.#graph.extremities(edge);
      found.push([source, target, type]);
    }
    return found;
  }

  getRelationshipsBetween(a: string, b: string): Relationship[] {
    return this.#hasBoth(a, b) ? this.#graph.mapDirectedEdges(a, b, toRelationship) : [];
  }

  getAllConnectedEntities(id: string): string[] {
    return this.#graph.hasNode(id) ? this.#graph.neighbors(id) : [];
  }

  #hasBoth(a: string, b: string): boolean {
    return this.#graph.hasNode(a) && this.#graph.hasNode(b);
  }

  #findEdge(source: string, target: string, type: string): string | undefined {
    return this.#graph.findOutEdge(source, target, (_edge, attributes) => attributes.type === type);
  }
}

function toRelationship(_edge: string, attributes: { type: string }, source: string, target: string): Relationship {
  return [source, target, attributes.type];
}
