import { alias, and, type Dialect, eq, gt, isOneOf, type Params, query, tables, type UserDb } from "@datapod/db";
import { scanKeyed } from "../../base/budgeted.ts";
import { pacer } from "../../base/pace.ts";
import type { EntityRow } from "../entities/entity.ts";
import { findLabels } from "../entities/outlines.ts";
import { ownerZone } from "../preferences/preferences.ts";
import { TAGGED_WITH } from "../relations/relation.ts";
import { isVisible, type Visibility, type VisibilityArgs, visibilityArgs } from "../visibility.ts";
import { aliasesOf } from "./index/entry.ts";
import { knownLinks, type Links } from "./known-links.ts";
import type { Graph } from "./rank/graph.ts";

/** The reads of the graph that a search makes beside the index. Each gives only what is visible. */

/** An entity with more links than this, one way, says little about any one of them, and lends them nothing. */
const MAX_LINKS = 1000;
const SEQS_AT_ONCE = 1000;

type Ends = VisibilityArgs & { seqs: number[]; type?: string; limit?: number };

const selectBySeq = query((dialect, p: Params<VisibilityArgs & { seqs: number[] }>) => {
  const { entities } = dialect.t;
  return dialect.db
    .select()
    .from(entities)
    .where(and(eq(entities.userId, p.userId), isOneOf(dialect, entities.seq, p.seqs), isVisible(dialect, p)));
});

/** In the same order, less any that has gone since the index was read. */
export async function entitiesAt(userDb: UserDb, visibility: Visibility, seqs: number[]): Promise<EntityRow[]> {
  const rows = seqs.length > 0 ? await selectBySeq(userDb, { seqs, ...visibilityArgs(visibility) }) : [];
  const bySeq = new Map(rows.map((entity) => [entity.seq, entity]));
  return seqs.flatMap((seq) => bySeq.get(seq) ?? []);
}

const ENDS = { out: ["sourceEntityId", "targetEntityId"], in: ["targetEntityId", "sourceEntityId"] } as const;

/** Joins the entities at `p.seqs` to the visible ones at the other end of their relations. */
function otherEnds(dialect: Dialect, p: Params<Ends>, direction: keyof typeof ENDS) {
  const { relations, entities } = dialect.t;
  const [near, far] = ENDS[direction];
  const start = alias(entities, "start");
  const isJoined = and(
    and(eq(start.userId, p.userId), isOneOf(dialect, start.seq, p.seqs)),
    and(eq(relations.userId, p.userId), eq(relations[near], start.id), p.type && eq(relations.type, p.type)),
    // Without a column that only the row has, SQLite would scan all of the unique index for each start.
    direction === "in" ? gt(relations.seq, 0) : undefined,
    and(eq(entities.userId, p.userId), eq(entities.id, relations[far]), isVisible(dialect, p)),
  );
  return { start, relations, entities, isJoined };
}

function selectSeqs(direction: keyof typeof ENDS) {
  return query((dialect, p: Params<Ends>) => {
    const { start, relations, entities, isJoined } = otherEnds(dialect, p, direction);
    const ends = dialect.db.select({ seq: start.seq, other: entities.seq });
    const rows = ends.from(start).crossJoin(relations).crossJoin(entities).where(isJoined);
    return p.limit ? rows.limit(p.limit) : rows;
  });
}
const selectTargets = selectSeqs("out");
const selectSources = selectSeqs("in");

const selectTags = query((dialect, p: Params<Ends>) => {
  const { start, relations, entities, isJoined } = otherEnds(dialect, p, "out");
  const tags = dialect.db.select({ seq: start.seq, id: entities.id, title: entities.title, order: relations.seq });
  return tags.from(start).crossJoin(relations).crossJoin(entities).where(isJoined);
});

async function readLinks(userDb: UserDb, visibility: Visibility, seqs: number[]): Promise<Links> {
  const links: Links = new Map(seqs.map((seq) => [seq, []]));
  const pace = pacer();
  for (const select of [selectTargets, selectSources]) {
    // Mostly one query reads them all. Where it finds too many, each half is read by itself.
    for (const waiting = [seqs]; waiting.length > 0; await pace()) {
      const some = waiting.pop() as number[];
      const rows = await select(userDb, { seqs: some, limit: MAX_LINKS + 1, ...visibilityArgs(visibility) });
      if (rows.length <= MAX_LINKS) for (const { seq, other } of rows) links.get(seq)?.push(other);
      else if (some.length > 1) waiting.push(some.slice(0, some.length >> 1), some.slice(some.length >> 1));
    }
  }
  return links;
}

export interface SearchGraph extends Graph {
  /** The entities that each of these is `tagged_with`, by its `seq`, oldest relation first. */
  tagsOf(seqs: number[]): Promise<Map<number, { id: string; title: string }[]>>;
}

export function graphOf(userDb: UserDb, visibility: Visibility): SearchGraph {
  let hasTags: Promise<unknown> | undefined;
  async function tagRows<R>(select: (userDb: UserDb, ends: Ends) => Promise<R[]>, seqs: number[]): Promise<R[]> {
    // A linked tag is an entity of any type, at the end of a relation.
    if (seqs.length === 0 || !visibility.relations || visibility.types !== "all") return [];
    hasTags ??= tables.relations.find(userDb, { type: TAGGED_WITH });
    const [found, pace] = [[] as R[][], pacer()];
    for (let start = 0; (await hasTags) && start < seqs.length; start += SEQS_AT_ONCE) {
      const some = seqs.slice(start, start + SEQS_AT_ONCE);
      found.push(await select(userDb, { seqs: some, type: TAGGED_WITH, ...visibilityArgs(visibility) }));
      await pace();
    }
    return found.flat();
  }
  return {
    async linksOf(seqs) {
      if (!visibility.relations || seqs.length === 0) return new Map();
      return knownLinks(userDb, visibility, seqs, (unknown) => readLinks(userDb, visibility, unknown));
    },
    taggedWith: async (seqs) => (await tagRows(selectSources, seqs)).map(({ seq, other }) => [seq, other]),
    async tagsOf(seqs) {
      const tags = new Map(seqs.map((seq) => [seq, [] as { id: string; title: string }[]]));
      for (const tag of (await tagRows(selectTags, seqs)).sort((a, b) => a.order - b.order))
        tags.get(tag.seq)?.push(tag);
      return tags;
    },
    async namesOf(seqs) {
      const names: [number, string[]][] = [];
      for await (const entity of scanKeyed(userDb, seqs, (within, some) => entitiesAt(within, visibility, some)))
        names.push([entity.seq, [entity.title, ...aliasesOf(entity)]]);
      return names;
    },
    seqsOf: async (ids) => new Map((await findLabels(userDb, visibility, ids)).map(({ id, seq }) => [id, seq])),
    zone: () => ownerZone(userDb),
  };
}
