import { tables, type UserDb } from "@datapod/db";
import { openCorpus } from "../../graph/search/index/open.ts";
import { FIELD, FIELDS } from "../../graph/search/index/postings.ts";
import { graphOf } from "../../graph/search/links.ts";
import { placesOf } from "../../graph/search/rank/all.ts";
import { EVERYTHING } from "../../graph/visibility.ts";

/** The bits of an entity's own fields. A tag's title does not count, since the tag is an entity that may go too. */
const OWN_FIELDS = (1 << FIELDS) - 1;

/** The live entities as they will be after an erasure, which has not been written yet. A dry run never writes it. */
export class Remainder {
  readonly #userDb: UserDb;
  readonly #erasedIds = new Set<string>();
  /** By an entity's `seq`, the bits of the fields that go. */
  readonly #erasedFields = new Map<number, number>();
  readonly #values = new Map<string, boolean>();

  constructor(userDb: UserDb) {
    this.#userDb = userDb;
  }

  async leaveOut(entityIds: string[], documentIds: string[]): Promise<void> {
    for (const { seq } of await tables.entities.findEach(this.#userDb, "documentId", documentIds)) {
      this.#erasedFields.set(seq, 1 << FIELD.content);
    }
    for (const { id, seq } of await tables.entities.findEach(this.#userDb, "id", entityIds)) {
      this.#erasedIds.add(id);
      this.#erasedFields.set(seq, OWN_FIELDS);
    }
  }

  /** Whether any of them has these folded words in this order. */
  async hasPhrase(words: string[]): Promise<boolean> {
    const corpus = await openCorpus(this.#userDb, EVERYTHING);
    const places = await placesOf(corpus, graphOf(this.#userDb, EVERYTHING), { words, prefix: false });
    for (const [seq, fields] of this.#erasedFields) {
      const entry = corpus.entryOf(seq);
      if (entry !== undefined) places[entry] = (places[entry] as number) & ~fields;
    }
    return places.some((fields) => fields & OWN_FIELDS);
  }

  /** Whether any of them has this value in this field. */
  async hasValue(field: string, sortKey: string): Promise<boolean> {
    const key = `${field}\0${sortKey}`;
    for (let limit = 2; !this.#values.has(key); limit *= 8) {
      const rows = await tables.entityFields.list(this.#userDb, { where: { field, sortKey }, orderBy: "seq", limit });
      const isKept = rows.some(({ entityId }) => !this.#erasedIds.has(entityId));
      if (isKept || rows.length < limit) this.#values.set(key, isKept);
    }
    return this.#values.get(key) === true;
  }
}
