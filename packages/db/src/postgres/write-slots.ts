import { isUnreachable } from "./connection.ts";

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/**
 * Lets only so many transactions hold a connection, and the rest wait in order. In the pool's own queue they would stand
 * ahead of every read, and give up after a few seconds as if the database were away.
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
      // Each in its turn would take as long to find that out.
      if (isUnreachable(error)) for (const waiter of this.#waiting.splice(0)) waiter.reject(error);
      throw error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next.resolve();
      else this.#free++;
    }
  }
}
