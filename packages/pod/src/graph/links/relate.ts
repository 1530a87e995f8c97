import { tables } from "@datapod/db";
import type { Link } from "@datapod/formats";
import type { Change } from "../../log/event.ts";
import type { Origin, Transaction } from "../../log/transaction.ts";
import type { EntityRow } from "../entities/entity.ts";
import { findEntities } from "../entities/find.ts";
import { endRelation, planRelations } from "../relations/plan.ts";
import { keyOf, type Triple } from "../relations/relation.ts";
import { EVERYTHING } from "../visibility.ts";
import { isFromLink, LINKS_TO } from "./past.ts";
import { resolveLinks } from "./resolve.ts";
import { asWritersSee, type VisibilityOf } from "./writers.ts";

export const SOURCES_AT_ONCE = 200;

/** The write that links are following. */
export interface Cause extends Origin {
  /** An event to go before each batch of relation events, as an import has one before each of its steps. */
  heading?: (count: number) => Change;
}

async function indexedLinks(tx: Transaction, ids: string[]): Promise<[EntityRow, Link[]][]> {
  const links = new Map(ids.map((id) => [id, new Map<string, Link>()]));
  const rows = await tables.linkMentions.findEach(tx, "entityId", ids);
  for (const row of rows.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    for (const link of row.links) links.get(row.entityId)?.set(JSON.stringify(link), link);
  }
  const sources = await findEntities(tx, EVERYTHING, ids);
  return sources.map((source) => [source, [...(links.get(source.id)?.values() ?? [])]]);
}

async function compare(
  tx: Transaction,
  ids: string[],
  visibilityOf: VisibilityOf,
): Promise<{ ended: Change[]; missing: Triple[] }> {
  const [ended, missing]: [Change[], Triple[]] = [[], []];
  for (const linking of await resolveLinks(tx, await indexedLinks(tx, ids))) {
    const sourceEntityId = linking.source.id;
    const wanted = new Map<string, Triple>();
    for (const { link, target } of [...linking.links, ...(await asWritersSee(tx, linking, visibilityOf))]) {
      // A link to a heading of the same note relates nothing.
      if (!target || target.id === sourceEntityId) continue;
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
export async function relateLinks(
  tx: Transaction,
  ids: string[],
  { heading, ...cause }: Cause,
  visibilityOf: VisibilityOf,
): Promise<number> {
  const origin = { ...cause, actor: { ...(cause.actor ?? tx.actor), viaLink: true as const } };
  async function record(changes: Change[]): Promise<number> {
    if (changes.length > 0) await tx.record(heading ? [heading(changes.length), ...changes] : changes, origin);
    return changes.length;
  }
  let made = 0;
  for (let start = 0; start < ids.length; start += SOURCES_AT_ONCE) {
    const { ended, missing } = await compare(tx, ids.slice(start, start + SOURCES_AT_ONCE), visibilityOf);
    await record(ended);
    if (missing.length > 0) made += await record((await planRelations(tx, missing, {})).changes);
  }
  return made;
}
