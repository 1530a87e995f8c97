import type { EntitySummary, HubOutput as Output } from "@datapod/hub-protocol";
import type { ParsedHubInput as Input } from "@datapod/hub-protocol/internal";
import { requireEntityScope, requireScope, unreadable } from "../access/tokens/access.ts";
import { readKeyed } from "../base/budgeted.ts";
import { similarTo } from "../calls/embeddings/similar.ts";
import { inTheirZone } from "../graph/calendar/range.ts";
import type { EntityRow } from "../graph/entities/entity.ts";
import { findEntities, findEntity, findFirstEntities } from "../graph/entities/find.ts";
import { entityPage } from "../graph/entities/page.ts";
import { rangesAround, relationPage } from "../graph/relations/lookup.ts";
import { endsOf, otherEnd } from "../graph/relations/relation.ts";
import { findPath } from "../graph/relations/walk.ts";
import { search } from "../graph/search/search.ts";
import { Abridgement, abridgeEntity } from "./abridge.ts";
import { summarizeInRange } from "./calendar-reads.ts";
import type { Reader } from "./disclosure.ts";
import { summarize, summarizeRelations } from "./summaries.ts";

async function requireVisible(reader: Reader, id: string): Promise<EntityRow> {
  const entity = await findEntity(reader, reader.visibility, id);
  if (!entity) throw unreadable("entity", id);
  return entity;
}

export async function queryEntities(
  reader: Reader,
  { type, filters, ...page }: Input<"queryEntities">,
): Promise<Output<"queryEntities">> {
  const filter = inTheirZone(filters);
  const { rows, nextCursor } = await entityPage(reader, requireEntityScope(reader, type), filter, page);
  return { entities: await summarizeInRange(reader, rows, filter.dateRange), nextCursor };
}

export async function searchEntities(reader: Reader, input: Input<"search">): Promise<Output<"search">> {
  const { visibility, disclosed } = reader;
  requireEntityScope(reader, input.type);
  disclosed.query = input.query;
  const { rows, nextCursor } = await search(reader, visibility, input, await similarTo(reader, visibility, input));
  const summaries = await summarize(reader, rows);
  const entities = rows.map(({ snippet, highlights, titleHighlights, matchesAll, source }, at) => {
    if (source.documentId) disclosed.textDocumentIds.add(source.documentId);
    for (const id of source.tagIds ?? []) disclosed.entityIds.add(id);
    return Object.assign(summaries[at] as EntitySummary, { snippet, highlights, titleHighlights, matchesAll });
  });
  return { entities, nextCursor };
}

async function readRelated(reader: Reader, input: Omit<Input<"getRelated">, "token">): Promise<Output<"getRelated">> {
  const { entityId, direction, type } = input;
  reader.disclosed.entityIds.add(entityId);
  const { rows, nextCursor } = await relationPage(
    reader,
    reader.visibility,
    rangesAround(entityId, direction, [type]),
    input,
  );
  const ends = [...new Set(rows.map((relation) => otherEnd(relation, entityId)))];
  const found = await findFirstEntities(reader, reader.visibility, ends);
  // The page ends before the first relation whose other end did not fit.
  const unfit = rows.findIndex((relation) => otherEnd(relation, entityId) === ends[found.taken]);
  const relations = unfit < 0 ? rows : rows.slice(0, unfit);
  return {
    entities: await summarize(reader, found.rows),
    relations: summarizeRelations(reader, relations),
    nextCursor: unfit < 0 ? nextCursor : String(relations.at(-1)?.seq),
  };
}

const NO_RELATIONS = { entities: [], relations: [], nextCursor: null };

/** As for the owner, the relations of an entity that is not there are none. So are those of one that is not visible. */
export async function getRelated(reader: Reader, input: Input<"getRelated">): Promise<Output<"getRelated">> {
  requireScope(reader, "relations");
  return (await findEntity(reader, reader.visibility, input.entityId)) ? readRelated(reader, input) : NO_RELATIONS;
}

export async function getEntity(reader: Reader, { id, limit }: Input<"getEntity">): Promise<Output<"getEntity">> {
  requireEntityScope(reader);
  const row = await requireVisible(reader, id);
  const [summary] = await summarize(reader, [row]);
  const related = reader.visibility.relations
    ? await readRelated(reader, { entityId: id, direction: "both", limit })
    : NO_RELATIONS;
  return { entity: Object.assign(summary as EntitySummary, { description: row.description }), ...related };
}

export async function findPathBetween(reader: Reader, input: Input<"findPath">): Promise<Output<"findPath">> {
  requireScope(reader, "relations");
  for (const id of [input.from, input.to]) reader.disclosed.entityIds.add((await requireVisible(reader, id)).id);
  const { relations } = await findPath(reader, reader.visibility, input);
  const ids = [...new Set([input.from, ...(relations ?? []).flatMap(endsOf), input.to])];
  const reply = new Abridgement(reader);
  let done = 0;
  const entities = await reply.collect(
    ids.length,
    async ({ budget }) => {
      const { rows, taken } = await readKeyed(
        reader,
        ids.slice(done),
        (userDb, some) => findEntities(userDb, reader.visibility, some),
        budget,
      );
      done += taken;
      return { rows: await summarize(reader, rows), hasMore: done < ids.length };
    },
    abridgeEntity,
  );
  return { relations: relations && summarizeRelations(reader, relations), entities, truncated: reply.truncated };
}
