import type { Pair } from "./pair.ts";
import type { Relation } from "./relation.ts";
import { RelationList } from "./relation-list.ts";
import type { Step, StepResult } from "./walk.ts";

const PAGE_SIZE = 128;

/** One entity's indexes. */
export class Entity {
  readonly id: string;
  readonly outgoing = new RelationList();
  readonly incoming = new RelationList();
  /** By the other entity, which is quicker to compare than its id. Both ends hold the same pair. */
  readonly pairs = new Map<Entity, Pair>();

  constructor(id: string) {
    this.id = id;
  }

  /** Answers a walk in pages, so that one which ends early never reads all of a large entity. */
  answer({ direction, after }: Step<Relation>, types: ReadonlySet<string> | undefined): StepResult<Relation> {
    const outgoing = direction === "target" ? [] : this.outgoing.page(after, PAGE_SIZE + 1, types);
    const incoming = direction === "source" ? [] : this.incoming.page(after, PAGE_SIZE + 1, types);
    // A self-loop is in both lists.
    const edges = [...new Set([...outgoing, ...incoming])].sort((a, b) => a.order - b.order);
    return { edges: edges.slice(0, PAGE_SIZE), more: edges.length > PAGE_SIZE };
  }
}
