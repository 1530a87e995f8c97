import { Client } from "undici";

export interface Call {
  path: string;
  /** With a body the call is a POST. */
  body?: string;
  /** Text that the answer must hold, or the run fails. */
  expect: string;
  /** The status that the answer must have, if not 200. */
  status?: number;
  /** In place of the work's key. */
  key?: string;
}

/** Some work against one or more servers. */
export interface Work {
  urls: string[];
  key?: string;
  /** Connections are numbered from 0, and take the URLs in turn. */
  next(connection: number): Call;
}

export interface Sample {
  perSecond: number;
  /** Milliseconds. */
  p50: number;
  p99: number;
  worst: number;
}

export function query(procedure: string, input: object, expect: string): Call {
  return { path: `/trpc/${procedure}?input=${encodeURIComponent(JSON.stringify(input))}`, expect };
}

export function post(procedure: string, input: object, expect: string): Call {
  return { path: `/trpc/${procedure}`, body: JSON.stringify(input), expect };
}

export function sampleOf(latencies: number[], seconds: number): Sample {
  const sorted = Float64Array.from(latencies).sort();
  const at = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))] ?? Number.NaN;
  return { perSecond: sorted.length / seconds, p50: at(0.5), p99: at(0.99), worst: at(1) };
}

/** Uses undici's lowest interface, so that the generator costs less than the server. */
export function send(client: Client, headers: Record<string, string>, call: Call): Promise<void> {
  const { path, body, expect, status: wanted = 200 } = call;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let status = 0;
    client.dispatch(
      { path, method: body ? "POST" : "GET", headers, body },
      {
        onRequestStart() {},
        onResponseStart(_, statusCode) {
          status = statusCode;
        },
        onResponseData: (_, chunk) => void chunks.push(chunk),
        onResponseEnd() {
          const reply = Buffer.concat(chunks);
          if (status === wanted && reply.includes(expect)) resolve();
          else reject(new Error(`${path.split("?")[0]} answered ${status}: ${reply.toString().slice(0, 300)}`));
        },
        onResponseError: (_, error) => reject(error),
      },
    );
  });
}

/** Each connection sends its next call when the last is answered, for as long as `goOn` says. Any error fails the run. */
export async function load({ urls, key, next }: Work, connections: number, goOn: () => boolean): Promise<Sample> {
  const headers = { "content-type": "application/json", ...(key && { authorization: `Bearer ${key}` }) };
  const clients = Array.from({ length: connections }, (_, at) => new Client(urls[at % urls.length] as string));
  const latencies: number[] = [];
  const start = performance.now();
  try {
    await Promise.all(
      clients.map(async (client, connection) => {
        while (goOn()) {
          const call = next(connection);
          const sent = performance.now();
          await send(client, call.key ? { ...headers, authorization: `Bearer ${call.key}` } : headers, call);
          latencies.push(performance.now() - sent);
        }
      }),
    );
    return sampleOf(latencies, (performance.now() - start) / 1000);
  } finally {
    await Promise.all(clients.map((client) => client.destroy()));
  }
}

export function forSeconds(seconds: number): () => boolean {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}
