import { DEFAULT_ENTITY_TYPE } from "../fit/fit-entity.ts";
import type { Draft } from "../fit/fit-file.ts";
import { quote } from "../format-error.ts";
import { isObject, type Metadata, type RelationRecord, skipped, warning } from "../records.ts";
import { asName } from "../tables/draft-row.ts";
import type { Chunk } from "../text/text-file.ts";
import type { JsonRecord } from "./parse-record.ts";

const BATCH_SIZE = 2000;

interface MemoryEntity {
  line: number;
  type: string;
  observations: Set<string>;
  extras: Map<string, unknown>;
}

/** Whether these are records of MCP's reference memory server, from its file or from its `read_graph` tool. */
export function isMemory(records: JsonRecord[]): boolean {
  return records.some(
    ({ value }) =>
      isObject(value) &&
      (("name" in value && "entityType" in value && ("observations" in value || value.type === "entity")) ||
        (value.type === "relation" && "relationType" in value)),
  );
}

class Memory {
  readonly notices: Draft[] = [];
  readonly #entities = new Map<string, MemoryEntity>();
  readonly #relations = new Map<string, RelationRecord>();

  add({ line, value, fault }: JsonRecord): void {
    const record = isObject(value) ? value : {};
    const kind = record.type ?? ("from" in record ? "relation" : "name" in record ? "entity" : undefined);
    if (kind === "entity") this.#addEntity(line, record);
    else if (kind === "relation") this.#addRelation(line, record);
    else this.notices.push(skipped({ line }, fault ?? "It is neither an entity nor a relation."));
  }

  #addEntity(line: number, { type: _kind, name: written, entityType, observations, ...extras }: Metadata): void {
    const name = asName(written);
    if (!name) {
      this.notices.push(skipped({ line }, "The entity has no name."));
      return;
    }
    const type = asName(entityType) || DEFAULT_ENTITY_TYPE;
    const entity = this.#entities.get(name) ?? { line, type, observations: new Set(), extras: new Map() };
    this.#entities.set(name, entity);
    if (type !== entity.type) {
      entity.extras.set("otherTypes", [...new Set([entity.extras.get("otherTypes") ?? [], type].flat())]);
      const message = `${quote(name)} keeps the type ${quote(entity.type)} from line ${entity.line}; ${quote(type)} is in otherTypes.`;
      this.notices.push(warning({ line }, message));
    }
    for (const observation of [observations ?? []].flat()) {
      entity.observations.add(typeof observation === "string" ? observation : JSON.stringify(observation));
    }
    for (const [key, value] of Object.entries(extras)) if (!entity.extras.has(key)) entity.extras.set(key, value);
  }

  #addRelation(line: number, { from, to, relationType }: Metadata): void {
    const [sourceEntityId = "", targetEntityId = "", type = ""] = [from, to, relationType].map(asName);
    const whole = sourceEntityId !== "" && targetEntityId !== "";
    const key = JSON.stringify(whole ? [sourceEntityId, targetEntityId, type] : line);
    if (!this.#relations.has(key))
      this.#relations.set(key, { kind: "relation", line, sourceEntityId, targetEntityId, type });
  }

  *drafts(): Generator<Draft> {
    yield* this.notices;
    for (const [name, { line, type, observations, extras }] of this.#entities) {
      const description = [...observations].join("\n") || undefined;
      yield { kind: "entity", line, id: name, type, title: name, description, metadata: Object.fromEntries(extras) };
    }
    const created = new Set<string>();
    for (const { line, sourceEntityId, targetEntityId } of this.#relations.values()) {
      for (const name of sourceEntityId && targetEntityId ? [sourceEntityId, targetEntityId] : []) {
        if (this.#entities.has(name) || created.has(name)) continue;
        created.add(name);
        yield { kind: "entity", line, id: name, type: DEFAULT_ENTITY_TYPE, title: name };
        yield warning({ line }, `A relation points at ${quote(name)}, which has no entity line, so it is created.`);
      }
    }
    yield* this.#relations.values();
  }
}

/** Repeated entities are merged, so the file is held whole, as the memory server holds it. */
export async function memoryDrafts(
  records: AsyncIterable<Chunk<JsonRecord>>,
): Promise<() => AsyncGenerator<Chunk<Draft>>> {
  const memory = new Memory();
  let last: Chunk<JsonRecord> = { items: [], bytes: 0 };
  for await (last of records) for (const record of last.items) memory.add(record);
  const all = [...memory.drafts()];
  return async function* drafts(): AsyncGenerator<Chunk<Draft>> {
    for (let at = 0; at < all.length; at += BATCH_SIZE) {
      const share = Math.min(1, (at + BATCH_SIZE) / all.length);
      yield { ...last, items: all.slice(at, at + BATCH_SIZE), bytes: last.bytes * share };
    }
  };
}
