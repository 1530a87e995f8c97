import { type Relation, type Relationship, toRelationship } from "./relation.ts";

/**
 * Relations, oldest first. A removed one stays in place until more than half are removed, which makes removal
 * amortised constant time without the hashing that a Set pays on every change.
 */
export class RelationList {
  #relations: Relation[] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(relation: Relation): void {
    this.#relations.push(relation);
    this.#size++;
  }

  /** Call once for each member, straight after marking it as removed. */
  noteRemoval(): void {
    if (--this.#size * 2 < this.#relations.length) this.#relations = this.toArray();
  }

  toArray(): Relation[] {
    return this.#relations.filter((relation) => !relation.removed);
  }

  toRelationships(): Relationship[] {
    const relationships = new Array<Relationship>(this.#size);
    let next = 0;
    for (const relation of this.#relations) {
      if (!relation.removed) relationships[next++] = toRelationship(relation);
    }
    return relationships;
  }

  /** The first `count` relations that are newer than `after` and have one of `types`. */
  page(after: Relation | undefined, count: number, types: ReadonlySet<string> | undefined): Relation[] {
    const page: Relation[] = [];
    for (let index = after ? this.#indexAfter(after) : 0; page.length < count; index++) {
      const relation = this.#relations[index];
      if (!relation) break;
      if (!relation.removed && (!types || types.has(relation.type))) page.push(relation);
    }
    return page;
  }

  #indexAfter({ order }: Relation): number {
    let low = 0;
    let high = this.#relations.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#relations[middle] as Relation).order <= order) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
