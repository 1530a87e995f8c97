import { type Row, tables } from "@datapod/db";
import type { Change } from "../../log/event.ts";
import type { Origin, Transaction } from "../../log/transaction.ts";
import { findEntities } from "../entities/find.ts";
import { endRelation, planRelations } from "../relations/plan.ts";
import { keyOf, type Triple } from "../relations/relation.ts";
import { EVERYTHING } from "../visibility.ts";
import { isFromLink, LINKS_TO } from "./past.ts";
import { distinctLinks, type Linking, resolveLinks } from "./resolve.ts";
import { asWritersSee, type VisibilityOf } from "./writers.ts";

export const SOURCES_AT_ONCE = 200;

/** The write that links are following. */
export interface Cause extends Origin {
  /** An event to go before each batch of relation events, as an import has one before each of its steps. */
  heading?: (count: number) => Change;
}

async function resolveWhole(tx: Transaction, ids: string[]): Promise<Linking[]> {
  const rows = new Map(ids.map((id): [string, Row<"linkMentions">[]] => [id, []]));
  for (const row of await tables.linkMentions.findEach(tx, "entityId", ids)) rows.get(row.entityId)?.push(row);
  const sources = await findEntities(tx, EVERYTHING, ids);
  return resolveLinks(
    tx,
    sources.map((source) => [source, distinctLinks(rows.get(source.id) ?? [])]),
  );
}

async function compare(
  tx: Transaction,
  linkings: Linking[],
  visibilityOf: VisibilityOf,
): Promise<{ ended: Change[]; missing: Triple[] }> {
  const [ended, missing]: [Change[], Triple[]] = [[], []];
  for (const linking of linkings) {
    const sourceEntityId = linking.source.id;
    const wanted = new Map<string, Triple>();
    for (const { link, target } of [...linking.links, ...(await asWritersSee(tx, linking, visibilityOf))]) {
      // A link to a heading of the same note relates nothing.
      if (!target || target.id === sourceEntityId || linking.targetIds?.has(target.id) === false) continue;
      const relation = { sourceEntityId, targetEntityId: target.id, type: link.type ?? LINKS_TO };
      wanted.set(keyOf(relation), relation);
    }
    for (const relation of linking.standing) {
      if (!wanted.delete(keyOf(relation)) && (await isFromLink(tx, relation))) ended.push(endRelation(relation));
    }
    for (const link of wanted.values()) missing.push(link);
  }
  return { ended, missing };
}

/**
 * Makes and ends relations until these entities have one for each link that has a target. A relation that was made
 * directly serves for a link, and is never ended. A typed link that would close a cycle makes none. Gives the number made.
 */
export async function relateResolved(
  tx: Transaction,
  linkings: Linking[],
  { heading, ...cause }: Cause,
  visibilityOf: VisibilityOf,
): Promise<number> {
  const origin = { ...cause, actor: { ...(cause.actor ?? tx.actor), viaLink: true as const } };
  async function record(changes: Change[]): Promise<number> {
    if (changes.length > 0) await tx.record(heading ? [heading(changes.length), ...changes] : changes, origin);
    return changes.length;
  }
  const { ended, missing } = await compare(tx, linkings, visibilityOf);
  await record(ended);
  return missing.length > 0 ? record((await planRelations(tx, missing, {})).changes) : 0;
}

/** {@link relateResolved} for all the links of these entities. */
export async function relateLinks(
  tx: Transaction,
  ids: string[],
  cause: Cause,
  visibilityOf: VisibilityOf,
): Promise<number> {
  let made = 0;
  for (let start = 0; start < ids.length; start += SOURCES_AT_ONCE) {
    made += await relateResolved(
      tx,
      await resolveWhole(tx, ids.slice(start, start + SOURCES_AT_ONCE)),
      cause,
      visibilityOf,
    );
  }
  return made;
}
