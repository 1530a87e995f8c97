import { chunkedBytes, MARKER } from "./chunks/tree.ts";
import type { Admit, UserDb } from "./database.ts";

/** About how much one read holds in memory. It may pass this by one row. */
export const PAGE_BYTES = 8 * 1024 * 1024;

/**
 * The least that a call gets of a shared budget, however much others have spent, so that an ordinary page still fits.
 */
const LEAST_SHARE = 256 * 1024;
/** Shorter texts are counted by their length, which saves encoding every id and time. */
const SHORT_TEXT = 36;

/** How many bytes of rows may still be read. */
export class ByteBudget {
  spent = 0;
  readonly #bytes: number;
  readonly #shared: ByteBudget | undefined;

  /** What is spent here is also spent of `shared`, and either one ends the reading. */
  constructor(bytes = PAGE_BYTES, shared?: ByteBudget) {
    this.#bytes = bytes;
    this.#shared = shared;
  }

  get left(): number {
    const own = this.#bytes - this.spent;
    return this.#shared ? Math.min(own, Math.max(this.#shared.left, LEAST_SHARE - this.spent)) : own;
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  spend(bytes: number): void {
    this.spent += bytes;
    this.#shared?.spend(bytes);
  }
}

/** A text that is stored as chunks counts with its own size, not its reference's. */
function bytesOf(row: unknown[]): number {
  let bytes = 0;
  for (const cell of row) {
    if (typeof cell !== "string") bytes += cell instanceof Uint8Array ? cell.length : 8;
    else if (cell.length <= SHORT_TEXT) bytes += cell.length;
    else bytes += Buffer.byteLength(cell) + (cell.includes(MARKER) ? chunkedBytes(cell) : 0);
  }
  return bytes;
}

/**
 * Runs `read`, which must be one query, and takes its rows from the database only until the budget is spent. It always
 * takes the first, so that paging makes progress. `isCut` tells that the query had further rows.
 */
export async function readWithin<R>(
  { session, userId }: UserDb,
  budget: ByteBudget,
  read: (userDb: UserDb) => Promise<R[]>,
): Promise<{ rows: R[]; isCut: boolean }> {
  let isCut = false;
  const admit = (row: unknown[], index: number): boolean => {
    isCut = index > 0 && budget.isSpent;
    if (!isCut) budget.spend(bytesOf(row));
    return !isCut;
  };
  let queries = 0;
  const takeAdmit = (): Admit => {
    // A query that was cut short would give the next one wrong arguments, and records would be lost unnoticed.
    if (++queries > 1) throw new Error("A read within a byte budget must be one query.");
    return admit;
  };
  const rows = await read({ session, userId, takeAdmit });
  return { rows, isCut };
}
