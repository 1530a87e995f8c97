import type { IncomingMessage } from "node:http";
import { DEEPEST_NESTING, isNestedTooDeep } from "@datapod/pod/host";
import { PodError, parseJson } from "@datapod/pod/service";

const BODY_MEGABYTES = 10;
const utf8 = new TextDecoder("utf-8", { fatal: true });

/** Reads a body, and refuses it as soon as it is known to be past the limit: by its header, or else as it arrives. */
export function readBytes(request: IncomingMessage, what: string, megabytes: number): Promise<Buffer> {
  const limit = megabytes * 1024 * 1024;
  const tooLarge = (): PodError => {
    const size = megabytes < 1 ? `${limit / 1024} kB` : `${megabytes} MB`;
    return new PodError("PAYLOAD_TOO_LARGE", `The ${what} is past the size limit of ${size}.`);
  };
  if (Number(request.headers["content-length"]) > limit) return Promise.reject(tooLarge());
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks.push(chunk);
      else if (chunks.splice(0).length > 0) reject(tooLarge());
    });
    request.on("end", () => resolve(Buffer.concat(chunks)));
    const brokenOff = (): void => reject(new PodError("BAD_REQUEST", `The ${what} was broken off before its end.`));
    if (request.destroyed) brokenOff();
    request.on("error", brokenOff);
  });
}

/** A batch wraps its inputs in one more object, which `extraLevels` allows for. */
export function checkNesting(json: string, extraLevels = 0): void {
  if (isNestedTooDeep(json, DEEPEST_NESTING + extraLevels)) {
    throw new PodError("BAD_REQUEST", `The input is past the JSON nesting limit of ${DEEPEST_NESTING} levels.`);
  }
}

export async function readText(request: IncomingMessage): Promise<string> {
  const bytes = await readBytes(request, "request body", BODY_MEGABYTES);
  try {
    return utf8.decode(bytes);
  } catch {
    throw new InvalidJson("BAD_REQUEST", "The request body is not valid UTF-8.");
  }
}

/** The refusal of a body that does not parse, for which JSON-RPC has a code of its own. */
export class InvalidJson extends PodError {}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  const text = await readText(request);
  checkNesting(text);
  try {
    return parseJson(text);
  } catch (error) {
    throw new InvalidJson("BAD_REQUEST", `The input is not valid JSON: ${(error as Error).message}`);
  }
}
