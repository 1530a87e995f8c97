import { isUnreachable } from "./connection.ts";

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * A FIFO semaphore on the transactions that hold a connection. In the pool's own queue they would be ahead of every
 * read, and would time out as if the database were unreachable.
 */
export class WriteSlots {
  #free: number;
  readonly #waiting: Waiter[] = [];

  constructor(count: number) {
    this.#free = count;
  }

  async run<T>(transaction: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await new Promise<void>((resolve, reject) => this.#waiting.push({ resolve, reject }));
    try {
      return await transaction();
    } catch (error) {
      // Fail the waiters too, since each would wait out the same timeout in turn.
      if (isUnreachable(error)) for (const waiter of this.#waiting.splice(0)) waiter.reject(error);
      throw error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next.resolve();
      else this.#free++;
    }
  }
}
