/** What a ranking asks of the graph. Entities are known by `seq`, and only what the caller may see is given. */
export interface Graph {
  /** For each of these entities, those that it is related to, either way. */
  linksOf(seqs: number[]): Promise<Map<number, number[]>>;
  /** Each of these entities with each that is `tagged_with` it. */
  taggedWith(seqs: number[]): Promise<[tag: number, tagged: number][]>;
  /** Each entity's title and aliases. */
  namesOf(seqs: number[]): Promise<[seq: number, names: string[]][]>;
  seqsOf(ids: string[]): Promise<Map<string, number>>;
  /** The owner's time zone. */
  zone(): Promise<string>;
}
