import { pacer } from "../../../base/pace.ts";
import { columnOf, type EntryTable } from "./entry-table.ts";
import { COLUMN, listsIn, type Page, pageOf, type WordRange } from "./pages.ts";
import type { PostingList } from "./postings.ts";

/** Gives pages in the order asked for, each by its segment's place and its own. */
export type PageSource = (places: [segment: number, page: number][]) => Promise<Page[]>;

/** One user's index as one caller sees it. An entry is known by its place, counted through all the segments. */
export class Corpus {
  readonly size: number;
  readonly visibleCount: number;
  /** The mean of {@link bodyLengthOf} among the visible entries. */
  readonly meanLength: number;
  /** The visible entries, in the order in which their entities were made. */
  readonly byCreation: Uint32Array;
  private readonly entryTable: EntryTable;
  private readonly readable: Uint8Array;
  private readonly source: PageSource;

  constructor(entryTable: EntryTable, source: PageSource) {
    this.entryTable = entryTable;
    this.readable = entryTable.readable;
    this.byCreation = entryTable.byCreation;
    this.source = source;
    this.size = entryTable.readable.length;
    this.visibleCount = entryTable.byCreation.length;
    this.meanLength = entryTable.totalLength / this.visibleCount || 1;
  }

  seqOf(entry: number): number {
    return columnOf(this.entryTable, entry, COLUMN.seq);
  }

  typeOf(entry: number): string {
    const { segments, segmentOf } = this.entryTable;
    return segments[segmentOf[entry] as number]?.head.types[columnOf(this.entryTable, entry, COLUMN.type)] as string;
  }

  /** The length of the folded title, with a space after each word. */
  titleCharactersOf(entry: number): number {
    return columnOf(this.entryTable, entry, COLUMN.titleCharacters);
  }

  /** In words. */
  titleLengthOf(entry: number): number {
    return columnOf(this.entryTable, entry, COLUMN.lengths);
  }

  /** The words that may be read, but for the title's. */
  bodyLengthOf(entry: number): number {
    return this.entryTable.bodyLengths[entry] as number;
  }

  /** Where an entity stands in {@link byCreation}, or -1 if it is not visible. */
  placeOf(seq: number): number {
    const seqs = this.entryTable.sortedSeqs;
    for (let low = 0, high = seqs.length; low < high; ) {
      const middle = (low + high) >>> 1;
      const found = seqs[middle] as number;
      if (found === seq) return middle;
      if (found < seq) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  entryOf(seq: number): number | undefined {
    return this.byCreation[this.placeOf(seq)];
  }

  /** The lists of each range's words. They cover what is not visible too, so a reader checks {@link counts}. */
  async lookUp(ranges: WordRange[]): Promise<PostingList[][]> {
    const places = new Map<string, { place: [number, number]; ranges: number[] }>();
    for (const [range, { from, to }] of ranges.entries()) {
      for (const [segment, { head }] of this.entryTable.segments.entries()) {
        for (let page = Math.max(0, pageOf(head, from)), last = pageOf(head, to); page <= last; page++) {
          const key = `${segment} ${page}`;
          if (!places.has(key)) places.set(key, { place: [segment, page], ranges: [] });
          places.get(key)?.ranges.push(range);
        }
      }
    }
    const wanted = [...places.values()];
    const pages = await this.source(wanted.map(({ place }) => place));
    const found = ranges.map((): PostingList[] => []);
    const pace = pacer();
    for (const [at, { place, ranges: asking }] of wanted.entries()) {
      if (at % 32 === 31) await pace();
      for (const range of asking) {
        found[range]?.push(...listsIn(pages[at] as Page, this.entryTable.bases[place[0]] as number, ranges[range]));
      }
    }
    return found;
  }

  /** Whether the caller may read the posting's entry and field. */
  counts(posting: { entry: number; field: number }): boolean {
    return posting.field < (this.readable[posting.entry] as number);
  }
}
