import { LIMITS } from "@datapod/client";
import { pod, rpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { counted } from "../ui/words.ts";
import { edgeOf, type GraphNode, nodeIdOf, nodeOf, type Picture } from "./picture.ts";

/** A click: on an entity, or on the bundle of its relations of one type. */
export interface Expansion {
  entityId: string;
  type?: string;
}

/** About how many relations one click adds. */
const STEP = 14;
const MAX_TYPES = 24;

async function readAround(entityId: string, expansions: Expansion[]): Promise<Picture[]> {
  const { total, byType } = await rpc.relations.getStats.query({ entityId });
  const types = Object.entries(byType)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_TYPES);
  // An equal share for each type, so that a rare one is not drowned by a common one.
  const share = total <= STEP ? STEP : Math.ceil(STEP / types.length);
  return Promise.all(
    types.map(async ([type, count]) => {
      const clicks = expansions.filter((one) => one.entityId === entityId && one.type === type).length;
      // A bundle of one would take the room of what it hides.
      const wanted = share + clicks * STEP;
      const input = { entityId, type, limit: Math.min(count === wanted + 1 ? count : wanted, LIMITS.pageSize) };
      const [{ relations }, entities] = await Promise.all([
        rpc.relations.get.query(input),
        // A page of large entities ends early, and this follows its cursors.
        pod.relations.getRelated(entityId, { type, limit: input.limit }),
      ]);
      const picture = { nodes: entities.map(nodeOf), edges: relations.map(edgeOf) };
      if (count > relations.length) {
        const id = `bundle:${JSON.stringify([entityId, type])}`;
        picture.nodes.push({
          id,
          label: counted(count - relations.length, "more", "more"),
          bundle: { entityId, type },
        });
        picture.edges.push({ id: `to-${id}`, source: nodeIdOf(entityId), target: id, label: type });
      }
      return picture;
    }),
  );
}

/** An entity and what is around each one that has been expanded, with the relations past a few in bundles. */
export async function readNeighbourhood(centre: Entity, expansions: Expansion[]): Promise<Picture> {
  const expanded = new Set([centre.id, ...expansions.map(({ entityId }) => entityId)]);
  const parts = (await Promise.all([...expanded].map((id) => readAround(id, expansions)))).flat();
  const nodes = new Map<string, GraphNode>();
  for (const node of [nodeOf(centre), ...parts.flatMap((part) => part.nodes)])
    nodes.set(node.id, { ...node, isExpanded: node.entity && expanded.has(node.entity.id) });
  const edges = parts
    .flatMap((part) => part.edges)
    .filter(({ source, target }) => nodes.has(source) && nodes.has(target));
  return { nodes: [...nodes.values()], edges: [...new Map(edges.map((edge) => [edge.id, edge])).values()] };
}
