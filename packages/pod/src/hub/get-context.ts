import type { EntitySummary, HubOutput, RelationSummary } from "@datapod/hub-protocol";
import type { ParsedHubInput } from "@datapod/hub-protocol/internal";
import { requireEntityScope } from "../access/tokens/access.ts";
import { jsonBytes } from "../base/budgeted.ts";
import { previewOf } from "../base/clip.ts";
import { similarTo } from "../calls/embeddings/similar.ts";
import type { EntityRow } from "../graph/entities/entity.ts";
import { findEntities } from "../graph/entities/find.ts";
import { rangesAround, relationPage } from "../graph/relations/lookup.ts";
import { endsOf, type Relation } from "../graph/relations/relation.ts";
import { type Excerpt, excerptsFor } from "../graph/search/context.ts";
import { Disclosure, type Reader } from "./disclosure.ts";
import { summarize, summarizeRelations } from "./summaries.ts";

type Answer = HubOutput<"getContext">;

/** The share of `maxBytes` that passages may fill before relations are added. Afterwards they get whatever is left. */
const PASSAGES_FIRST = 0.8;
const MAX_RELATED = 12;
const RELATIONS_EACH = 10;
const PREVIEW_LENGTH = 80;

/** With the comma that follows it in a list. */
const bytesOf = (value: unknown): number => jsonBytes(value) + 1;

/** An answer that is filled up to a size in bytes of JSON. */
class Packing {
  readonly answer: Answer = { passages: [], entities: [], relations: [], truncated: false };
  readonly rows = new Map<string, EntityRow>();
  private readonly summaries = new Map<string, EntitySummary>();
  private readonly maxBytes: number;
  private bytes = bytesOf(this.answer);

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  /** Makes entities known, so that passages and relations can bring them into the answer. */
  async offer(reader: Reader, entities: EntityRow[]): Promise<void> {
    const fresh = [...new Set(entities)].filter(({ id }) => !this.rows.has(id));
    for (const entity of fresh) this.rows.set(entity.id, entity);
    // A throwaway `Disclosure`: a candidate is audited only if it ends up in the answer.
    for (const summary of await summarize({ ...reader, disclosed: new Disclosure() }, fresh)) {
      const isBulky = bytesOf(summary.metadata) > this.maxBytes / 8;
      const short = { preview: previewOf(summary.preview, PREVIEW_LENGTH), metadata: isBulky ? {} : summary.metadata };
      this.summaries.set(summary.id, { ...summary, ...short });
    }
  }

  has(entityId: string): boolean {
    return this.answer.entities.some(({ id }) => id === entityId);
  }

  /** Adds an item with the entities that it names, if all fit within a share of the size. */
  private add<Item>(list: Item[], item: Item | undefined, entityIds: string[], share: number): boolean {
    const entities = [...new Set(entityIds)].filter((id) => !this.has(id)).map((id) => this.summaries.get(id));
    const bytes = [item, ...entities].reduce((sum: number, part) => sum + (part ? bytesOf(part) : 0), this.bytes);
    if (bytes > this.maxBytes * share || entities.includes(undefined)) return false;
    this.bytes = bytes;
    if (item) list.push(item);
    for (const summary of entities as EntitySummary[]) {
      this.answer.entities.push(summary);
      this.answer.truncated ||= summary.metadata !== this.rows.get(summary.id)?.metadata;
    }
    return true;
  }

  addExcerpt({ entity, passage }: Excerpt, share: number): boolean {
    return this.add(this.answer.passages, passage && { entityId: entity.id, ...passage }, [entity.id], share);
  }

  addRelation(relation: RelationSummary): boolean {
    return this.add(this.answer.relations, relation, endsOf(relation), 1);
  }
}

/** The relations of the best entities: those among the answer's own first, and then one of each in turn. */
async function nearestRelations(reader: Reader, packing: Packing): Promise<Relation[]> {
  const turns = new Map<string, { relation: Relation; turn: number }>();
  for (const { id } of reader.visibility.relations ? packing.answer.entities.slice(0, MAX_RELATED) : []) {
    const ranges = rangesAround(id, "both", [undefined]);
    const { rows, nextCursor } = await relationPage(reader, reader.visibility, ranges, { limit: RELATIONS_EACH });
    packing.answer.truncated ||= nextCursor !== null;
    for (const [at, relation] of rows.entries()) {
      const turn = endsOf(relation).every((end) => packing.has(end)) ? -1 : at;
      if (!turns.has(relation.id)) turns.set(relation.id, { relation, turn });
    }
  }
  return [...turns.values()].sort((a, b) => a.turn - b.turn).map(({ relation }) => relation);
}

/** Answers a question in one call: the best passages, their entities and the nearest relations, within `maxBytes`. */
export async function getContext(reader: Reader, input: ParsedHubInput<"getContext">): Promise<Answer> {
  const { visibility, disclosed } = reader;
  requireEntityScope(reader);
  disclosed.query = input.query;
  const similar = await similarTo(reader, visibility, { query: input.query, match: "best" });
  const { excerpts, hasMore } = await excerptsFor(reader, visibility, input, similar);
  const packing = new Packing(input.maxBytes);
  const { answer, rows } = packing;
  const candidates = excerpts.map(({ entity }) => entity);
  await packing.offer(reader, candidates);
  const waiting = excerpts.findIndex((excerpt, at) => !packing.addExcerpt(excerpt, at === 0 ? 1 : PASSAGES_FIRST));

  const relations = await nearestRelations(reader, packing);
  await packing.offer(reader, await findEntities(reader, visibility, relations.flatMap(endsOf)));
  const summaries = summarizeRelations({ ...reader, disclosed: new Disclosure() }, relations);
  const shown = relations.filter((_, at) => packing.addRelation(summaries[at] as RelationSummary));
  const left = (waiting < 0 ? [] : excerpts.slice(waiting)).filter((excerpt) => !packing.addExcerpt(excerpt, 1));
  answer.truncated ||= hasMore || left.length > 0 || shown.length < relations.length;

  const chosen = answer.entities.map(({ id }) => rows.get(id) as EntityRow);
  await summarize(reader, chosen);
  summarizeRelations(reader, shown);
  for (const { entityId, source } of answer.passages) {
    if (source === "content") disclosed.textDocumentIds.add(rows.get(entityId)?.documentId as string);
  }
  return answer;
}
