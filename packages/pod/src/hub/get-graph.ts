import type { HubOutput } from "@datapod/hub-protocol";
import type { ParsedHubInput } from "@datapod/hub-protocol/internal";
import { requireEntityScope } from "../access/tokens/access.ts";
import { pacer } from "../base/pace.ts";
import { numberIn } from "../base/paging.ts";
import { findLabels, type Outline, scanNamed, scanOutlines } from "../graph/entities/outlines.ts";
import { rangesAround, readRanges } from "../graph/relations/lookup.ts";
import { endsOf, type RelationRow } from "../graph/relations/relation.ts";
import type { Reader } from "./disclosure.ts";
import { summarizeRelations } from "./summaries.ts";

type Input = ParsedHubInput<"getGraph">;

/** A page ends early once it has this much text, or this many relations. */
const PAGE_CHARACTERS = 200_000;
const PAGE_RELATIONS = 2000;
const MAX_RELATIONS_EACH = 10_000;

async function* select(reader: Reader, { names, contains = "", cursor }: Input): AsyncGenerator<Outline> {
  const after = numberIn(cursor) ?? 0;
  const sought = contains.toLowerCase();
  const candidates = names
    ? scanNamed(reader, reader.visibility, names, after)
    : scanOutlines(reader, reader.visibility, after, sought);
  for await (const entity of candidates) {
    if ([entity.title, entity.type, entity.description].some((text) => text?.toLowerCase().includes(sought)))
      yield entity;
  }
}

/** Entities with their whole descriptions and their relations. Pages of the whole graph hold a relation once, at its source. */
export async function getGraph(reader: Reader, input: Input): Promise<HubOutput<"getGraph">> {
  const { visibility, disclosed } = reader;
  requireEntityScope(reader);
  disclosed.query = input.contains;
  const direction = input.names || input.contains ? "both" : "source";
  const entities: Outline[] = [];
  const relations = new Map<string, RelationRow>();
  let [characters, truncated, hasMore] = [0, false, false];
  const pace = pacer();
  for await (const entity of select(reader, input)) {
    hasMore = entities.length === input.limit || characters >= PAGE_CHARACTERS || relations.size >= PAGE_RELATIONS;
    if (hasMore) break;
    entities.push(entity);
    characters += entity.title.length + (entity.description?.length ?? 0);
    if (!visibility.relations) continue;
    const around = await readRanges(reader, visibility, rangesAround(entity.id, direction), {
      limit: MAX_RELATIONS_EACH + 1,
    });
    truncated ||= around.length > MAX_RELATIONS_EACH;
    for (const relation of around.slice(0, MAX_RELATIONS_EACH)) relations.set(relation.id, relation);
    await pace();
  }

  const shown = new Set(entities.map(({ id }) => id));
  const inOrder = [...relations.values()].sort((a, b) => a.seq - b.seq);
  const ends = await findLabels(
    reader,
    visibility,
    inOrder.flatMap(endsOf).filter((id) => !shown.has(id)),
  );
  for (const { id } of [...entities, ...ends]) disclosed.entityIds.add(id);
  return {
    entities: entities.map(({ id, type, title, description }) => ({ id, type, title, description })),
    relations: summarizeRelations(reader, inOrder),
    ends: ends.map(({ id, type, title }) => ({ id, type, title })),
    truncated,
    nextCursor: hasMore ? String(entities.at(-1)?.seq) : null,
  };
}
