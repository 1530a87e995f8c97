import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { EntityLink } from "../entity/entity-link.tsx";
import type { Entity } from "../pod/records.ts";
import { Loaded } from "../ui/states.tsx";
import { Graph } from "./graph.tsx";
import { type GraphNode, nodeIdOf } from "./picture.ts";
import { type Expansion, readNeighbourhood } from "./read-neighbourhood.ts";

export function Neighbourhood({ entity }: { entity: Entity }): ReactNode {
  const [expansions, setExpansions] = useState<Expansion[]>([]);
  const currentId = expansions.at(-1)?.entityId ?? entity.id;
  const query = useQuery({
    queryKey: ["neighbourhood", entity, expansions],
    queryFn: () => readNeighbourhood(entity, expansions),
    placeholderData: keepPreviousData,
  });
  const expand = (node: GraphNode): void =>
    setExpansions([...expansions, node.bundle ?? { entityId: node.entity?.id ?? entity.id }]);
  return (
    <Loaded query={query}>
      {(picture) => (
        <Graph picture={picture} currentId={nodeIdOf(currentId)} onPick={expand}>
          <span className="grow clipped muted">
            {currentId === entity.id ? (
              picture.edges.length > 0 ? (
                "Click a node to expand it."
              ) : (
                "It has no relations yet."
              )
            ) : (
              <>
                Open <EntityLink id={currentId} />
              </>
            )}
          </span>
          <button
            type="button"
            className="button quiet"
            disabled={expansions.length === 0}
            onClick={() => setExpansions(expansions.slice(0, -1))}
          >
            Step back
          </button>
        </Graph>
      )}
    </Loaded>
  );
}
