import { distinctionOf, type EntityRecord } from "@datapod/formats";
import type { Context } from "../../base/pod.ts";
import { findEntities } from "../../graph/entities/find.ts";
import { PLACEHOLDER_TYPE } from "../../graph/relations/plan.ts";
import type { Triple } from "../../graph/relations/relation.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import { type Candidate, candidateOf, hasSiblings, isAlike, laterNamesakes } from "./candidates.ts";
import { type Likeness, likenessOf } from "./likeness.ts";

type Row = EntityRecord & Required<Pick<EntityRecord, "namesake">>;

/**
 * Record linkage for one import: decides which entity a row with no id is. Another entity may have its title, from this
 * file or an earlier one. The row's other fields decide; if those have changed, it depends on whether the rest of the
 * table was imported before.
 */
export class Namesakes {
  /**
   * The records that have been given their id, since a batch may be planned twice. The value says whether the record is
   * added beside a namesake.
   */
  readonly #settled = new WeakMap<object, boolean>();
  readonly #taken = new Set<string>();
  /** From the id in the file to the one in the pod. */
  readonly #moved = new Map<string, string>();
  /** How many rows there were, how many of them the pod seems to have, and from which imports. */
  #rows = 0;
  #known = 0;
  readonly #knownByImport = new Map<string | undefined, number>();

  /** Sets each record's `id`, and gives those that will be added beside a namesake from another file. */
  async match(ctx: Context, records: EntityRecord[]): Promise<EntityRecord[]> {
    const rows = records.filter((record): record is Row => record.namesake !== undefined && !this.#settled.has(record));
    if (rows.length > 0) await this.#settle(ctx, rows);
    return records.filter((record) => this.#settled.get(record));
  }

  async #settle(ctx: Context, rows: Row[]): Promise<void> {
    const ids = new Set(rows.flatMap(({ namesake }) => [namesake.plainId, ...namesake.ownIds]));
    const stored = new Map<string, Candidate>();
    for (const entity of await findEntities(ctx, EVERYTHING, [...ids]))
      stored.set(entity.id, await candidateOf(ctx, entity));

    const open: { row: Row; near: Candidate[]; likely?: Candidate }[] = [];
    for (const row of rows) {
      const near = [row.namesake.plainId, ...row.namesake.ownIds].flatMap((id) => stored.get(id) ?? []);
      const alike = near.find((one) => !this.#taken.has(one.id) && isAlike(row, one));
      const likely = alike ?? near.findLast((one) => likenessOf(row, one) !== "different");
      this.#count(likely, 1);
      if (alike) this.#assign(row, alike.id);
      else open.push({ row, near, likely });
    }
    const byTitle = new Map<string, Candidate[]>();
    for (const { row, near, likely } of open) {
      const { plainId, ownIds, isShared } = row.namesake;
      if (near.length > 0 && !byTitle.has(row.title)) byTitle.set(row.title, await laterNamesakes(ctx, row.title));
      const later = byTitle.get(row.title)?.filter(({ metadata }) => metadata?.startTime === row.metadata?.startTime);
      const candidates = [...near, ...(later ?? [])].filter(({ id }) => !this.#taken.has(id));
      // Leave the row itself out of the counts that decide it.
      this.#count(likely, -1);
      const found = await this.#choose(ctx, row, candidates);
      this.#count(likely, 1);
      const free = [row.id, ...ownIds].find((id) => !stored.has(id) && !this.#taken.has(id));
      this.#assign(row, found?.id ?? free ?? (ownIds.at(-1) as string));
      this.#settled.set(row, !found && !isShared && stored.has(plainId) && !stored.has(row.id));
    }
  }

  /** Points the relation, in place, at the ids that its ends were given. */
  resolve<Given extends Triple>(triple: Given): Given {
    if (this.#moved.size === 0 || this.#settled.has(triple)) return triple;
    this.#settled.set(triple, false);
    triple.sourceEntityId = this.#moved.get(triple.sourceEntityId) ?? triple.sourceEntityId;
    triple.targetEntityId = this.#moved.get(triple.targetEntityId) ?? triple.targetEntityId;
    return triple;
  }

  #count(likely: Candidate | undefined, step: number): void {
    this.#rows += step;
    if (!likely) return;
    this.#known += step;
    this.#knownByImport.set(likely.importId, this.#knownWith(likely) + step);
  }

  #knownWith({ importId }: Candidate): number {
    return this.#knownByImport.get(importId) ?? 0;
  }

  #assign(row: Row, id: string): void {
    if (id !== row.id) this.#moved.set(row.id, id);
    row.id = id;
    this.#taken.add(id);
    this.#settled.set(row, false);
  }

  /** Both tables have other rows, and none in common. */
  async #isFromAnotherTable(ctx: Context, one: Candidate): Promise<boolean> {
    return this.#rows > 0 && this.#known === 0 && (await hasSiblings(ctx, one));
  }

  async #choose(ctx: Context, row: Row, candidates: Candidate[]): Promise<Candidate | undefined> {
    const ranked = candidates.toSorted((a, b) => this.#knownWith(b) - this.#knownWith(a));
    const having = (likeness: Likeness): Candidate[] => ranked.filter((one) => likenessOf(row, one) === likeness);
    const alike = candidates.find((one) => isAlike(row, one));
    if (alike) return alike;
    const [same] = having("same");
    if (same) {
      // An address is one person's, but many tasks are due on one day.
      const isInDoubt = row.type === "task" && !row.namesake.isShared;
      return isInDoubt && (await this.#isFromAnotherTable(ctx, same)) ? undefined : same;
    }
    const [possible] = having("unknown");
    // A placeholder that a relation made is meant to be filled in.
    if (possible?.type === PLACEHOLDER_TYPE && possible.id === row.id) return possible;
    if (row.namesake.isShared) return having("unknown").find((one) => distinctionOf(one) === distinctionOf(row));
    const isLaterCopy = this.#known > 0 && this.#known * 2 >= this.#rows;
    const ofItsType = ranked.filter(({ type }) => type === row.type || type === PLACEHOLDER_TYPE);
    for (const one of isLaterCopy ? ofItsType : []) {
      if (this.#knownWith(one) > 0 || !(await hasSiblings(ctx, one))) return one;
    }
    // An event's id holds its start as well, which is evidence enough.
    if (!possible || row.metadata?.startTime !== undefined) return possible;
    return (await this.#isFromAnotherTable(ctx, possible)) ? undefined : possible;
  }
}
