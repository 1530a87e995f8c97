import { hash } from "node:crypto";

/** Draws that are the same for the same seed. */
export class Random {
  readonly #seed: string;
  #draws = 0;

  constructor(seed: string) {
    this.#seed = seed;
  }

  below(bound: number): number {
    return hash("sha1", `${this.#seed} ${this.#draws++}`, "buffer").readUInt32BE() % bound;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }
}
