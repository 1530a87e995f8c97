import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { MAX_UPLOAD_FILES } from "../fit/limits.ts";
import { FormatError } from "../format-error.ts";

const MAX_MEGABYTES = 500;

/** A file that unpacks to more than is allowed. */
export class TooLargeError extends FormatError {}

/**
 * A budget of bytes and files for one import, against zip bombs: compression reaches a thousand to one, so a file's own
 * size says little.
 */
export class Allowance {
  #bytes = MAX_MEGABYTES * 1024 * 1024;
  #files = MAX_UPLOAD_FILES;
  readonly #subject: string;
  readonly #advice: string;

  /** A refusal begins with `subject` and ends with `advice`. */
  constructor(subject: string, advice: string) {
    this.#subject = subject;
    this.#advice = advice;
  }

  takeFiles(count: number): void {
    this.#files -= count;
    if (this.#files < 0)
      throw new TooLargeError(
        `${this.#subject} has more than ${MAX_UPLOAD_FILES.toLocaleString("en")} files. ${this.#advice}`,
      );
  }

  takeBytes(count: number): void {
    this.#bytes -= count;
    if (this.#bytes >= 0) return;
    throw new TooLargeError(`${this.#subject} unpacks to more than ${MAX_MEGABYTES} MB. ${this.#advice}`);
  }

  /** If the file is gzipped, charges its unpacked size to the budget. */
  async takeGzipped(path: string): Promise<void> {
    try {
      const chunks = pipeline(createReadStream(path), createGunzip({ chunkSize: 1024 * 1024 }), () => {});
      for await (const chunk of chunks) this.takeBytes(chunk.length);
    } catch (error) {
      // Any other error means that the file is not gzip or is damaged. Its reader reports that.
      if (error instanceof TooLargeError) throw error;
    }
  }
}
