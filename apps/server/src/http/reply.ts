import { Readable } from "node:stream";
import type { Json } from "./long-json.ts";

/** An HTTP reply as plain data, which the listener can write without building a `Response`. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Json | AsyncIterable<Buffer>;
}

export function isStreamed(body: Reply["body"]): body is AsyncIterable<Buffer> {
  return typeof body !== "string" && Symbol.asyncIterator in body;
}

export function responseOf({ status, headers, body }: Reply): Response {
  return new Response(
    isStreamed(body) ? (Readable.toWeb(Readable.from(body, { objectMode: false })) as ReadableStream) : body,
    { status, headers },
  );
}
