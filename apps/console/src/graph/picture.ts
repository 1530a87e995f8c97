/** What a graph shows. A node stands for an entity or, if it has a `bundle`, for relations that are left out. */
export interface GraphNode {
  id: string;
  label: string;
  entity?: { id: string; type: string };
  bundle?: { entityId: string; type: string };
  isExpanded?: boolean;
}

export interface Picture {
  nodes: GraphNode[];
  edges: { id: string; source: string; target: string; label: string }[];
}

/** Entities choose their own ids, so a prefix keeps them apart from those of relations and bundles. */
export function nodeIdOf(entityId: string): string {
  return `entity:${entityId}`;
}

export function nodeOf({ id, type, title }: { id: string; type: string; title: string }): GraphNode {
  return { id: nodeIdOf(id), label: title, entity: { id, type } };
}

export function edgeOf(relation: {
  id: string;
  sourceEntityId: string;
  targetEntityId: string;
  type: string;
}): Picture["edges"][number] {
  const { id, sourceEntityId, targetEntityId, type } = relation;
  return { id: `relation:${id}`, source: nodeIdOf(sourceEntityId), target: nodeIdOf(targetEntityId), label: type };
}
