import { hash } from "node:crypto";
import { and, eq, gte, type JsonObject, lte, type Params, query, sql, tables } from "@datapod/db";
import type { Access } from "../../access/tokens/access.ts";
import type { Context } from "../../base/pod.ts";
import { sortKeyOf } from "../../graph/entities/fields.ts";
import { isOwn } from "../../graph/noun.ts";
import { findRelation } from "../../graph/relations/plan.ts";
import type { Triple } from "../../graph/relations/relation.ts";
import type { Visibility, VisibilityArgs } from "../../graph/visibility.ts";
import { EVERYTHING, isVisible, visibilityArgs } from "../../graph/visibility.ts";
import type { Request } from "./actions.ts";
import type { ProposalRow } from "./obstacles.ts";
import { isWithheldFrom } from "./own.ts";
import { isReadable } from "./reach.ts";

const MAX_DUPLICATES = 5;
const MAX_COMPARED = 100;

/** Titles are alike whatever their case and spacing. */
function folded(title: unknown): string {
  return String(title)
    .replace(/[\u00AD\u200B\u2060\uFEFF]/g, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * A hash of a proposed entity's type and title. It survives an erasure, so it is kept too short to reveal the title.
 */
export function twinKeyOf({ command, input }: Pick<Request, "command" | "input">): string | null {
  return command.name === "entities.create" ? hash("sha256", `${input.type} ${folded(input.title)}`).slice(0, 3) : null;
}

type Range = { field: string; from: string; to: string; type: string };

const selectNamed = query((dialect, p: Params<VisibilityArgs & Range>) => {
  const { entities, entityFields: fields } = dialect.t;
  return dialect.db
    .select({ id: entities.id, name: fields.value })
    .from(fields)
    .crossJoin(entities)
    .where(
      and(
        eq(fields.userId, p.userId),
        eq(fields.field, p.field),
        gte(fields.sortKey, p.from),
        lte(fields.sortKey, p.to),
        eq(entities.userId, p.userId),
        eq(entities.id, fields.entityId),
        eq(sql`${entities.type} || ''`, p.type),
        isVisible(dialect, p),
      ),
    )
    .orderBy(fields.sortKey)
    .limit(MAX_COMPARED);
});

/** The visible entities of the type that have the title, or have it as an alias. */
async function storedDuplicates(ctx: Context, visibility: Visibility, { type, title }: JsonObject): Promise<string[]> {
  const name = folded(title);
  const spellings = new Set([
    String(title),
    name,
    ` ${name}`,
    name.replaceAll(" ", "  "),
    name.replaceAll(" ", "\u00A0"),
  ]);
  const searches = [...[...spellings].map((spelling) => ["title", spelling]), ["metadata.aliases", name]] as [
    string,
    string,
  ][];
  const ids = new Set<string>();
  for (const [field, spelling] of searches) {
    const from = sortKeyOf(field, spelling);
    // The range covers the spelling with trailing white space, but not with a further word.
    const range = { field, from, to: `${from} !`, type: String(type) };
    const rows = await selectNamed(ctx, { ...visibilityArgs(visibility), ...range });
    for (const row of rows) if (folded(row.name) === name) ids.add(row.id);
  }
  return [...ids];
}

async function proposedDuplicates(ctx: Context, twinKey: string | null, input: JsonObject): Promise<ProposalRow[]> {
  if (!twinKey) return [];
  const where = { twinKey, status: "pending" as const };
  const alike = await tables.proposals.list(ctx, { where, orderBy: "twinKey", limit: MAX_COMPARED });
  const duplicates = alike.filter(
    ({ request }) => request.type === input.type && folded(request.title) === folded(input.title),
  );
  return duplicates.sort((a, b) => a.seq - b.seq);
}

/**
 * The ids of possible duplicates of a proposed entity that the service may know of: entities it can read, and its own
 * pending proposals.
 */
export async function findDuplicates(ctx: Context, access: Access, request: Request): Promise<string[]> {
  const twinKey = twinKeyOf(request);
  if (!twinKey) return [];
  const ids = new Set(await storedDuplicates(ctx, access.visibility, request.input));
  for (const duplicate of await proposedDuplicates(ctx, twinKey, request.input)) {
    if (ids.size < MAX_DUPLICATES && isOwn(access, duplicate) && !(await isWithheldFrom(ctx, access, duplicate)))
      ids.add(duplicate.targetId);
  }
  return [...ids].slice(0, MAX_DUPLICATES);
}

/** The possible duplicates as the owner sees them now: any entity, and any service's earlier proposal. */
export async function duplicatesNow(
  ctx: Context,
  { seq, twinKey, request }: ProposalRow,
): Promise<{ ids: string[]; proposed: ProposalRow[] }> {
  const proposed = (await proposedDuplicates(ctx, twinKey, request))
    .filter((duplicate) => duplicate.seq < seq)
    .slice(0, MAX_DUPLICATES);
  const ids = new Set([
    ...(await storedDuplicates(ctx, EVERYTHING, request)),
    ...proposed.map(({ targetId }) => targetId),
  ]);
  return { ids: [...ids].slice(0, MAX_DUPLICATES), proposed };
}

/** The id of the existing, readable relation that a request duplicates. */
export async function findSameRelation(
  ctx: Context,
  access: Access,
  { command, input }: Request,
): Promise<string | undefined> {
  const id = command.name === "relations.create" ? (await findRelation(ctx, input as Triple))?.id : undefined;
  return id && (await isReadable(ctx, access, { type: "relation", id })) ? id : undefined;
}
