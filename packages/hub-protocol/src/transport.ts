import { z } from "zod";
import { HubError, type HubErrorCode } from "./hub-error.ts";

/**
 * How a client reaches the pod.
 *
 * @example
 * new HubProtocolClient(dataPodUrl, apiKey, { timeoutMs: 5000, retries: 0 });
 */
export interface HubClientOptions {
  /** In place of the global `fetch`. */
  fetch?: typeof fetch;
  /** For each request. The default is 30,000. */
  timeoutMs?: number;
  /** How often a request that the pod answers with 429 is sent again, after the wait it asks for. The default is 5. */
  retries?: number;
}

const LONGEST_WAIT_SECONDS = 10;

const refusal = z.object({ error: z.object({ message: z.string(), data: z.object({ code: z.string() }) }) });
const result = z.object({ result: z.object({ data: z.unknown() }) });

/** Everything goes by POST, so that no token stands in a URL, where proxies would log it. */
export class Transport {
  readonly #url: string;
  readonly #options: HubClientOptions;

  constructor(dataPodUrl: string, options: HubClientOptions) {
    if (!/^https?:\/\//i.test(dataPodUrl) || !URL.canParse(dataPodUrl)) {
      throw new HubError("BAD_REQUEST", "dataPodUrl: must be an http or https URL, such as http://127.0.0.1:3000");
    }
    const { origin, pathname } = new URL(dataPodUrl);
    this.#url = (origin + pathname).replace(/\/+$/, "").replace(/\/trpc$/, "");
    this.#options = options;
  }

  async procedure<Output>(name: string, input: object, key?: string): Promise<Output> {
    const reply = result.safeParse(
      await this.post(`/trpc/${name}`, input, key ? { authorization: `Bearer ${key}` } : {}),
    );
    if (!reply.success) throw this.#notAPod(200);
    return reply.data.result.data as Output;
  }

  async post(path: string, input: object, headers: Record<string, string>): Promise<unknown> {
    const body = JSON.stringify(input);
    for (let retriesLeft = this.#options.retries ?? 5; ; retriesLeft--) {
      const { response, text } = await this.#send(path, body, headers);
      const seconds = Number(response.headers.get("retry-after") ?? Number.NaN);
      if (response.status !== 429 || retriesLeft <= 0 || seconds > LONGEST_WAIT_SECONDS) {
        return this.#read(response, text);
      }
      // The jitter keeps calls that were refused together from coming back together.
      const wait = (Number.isNaN(seconds) ? 1 : seconds) * 1000 * (1 + Math.random() / 2);
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  async #send(path: string, body: string, headers: object): Promise<{ response: Response; text: string }> {
    const { fetch: send = fetch, timeoutMs = 30_000 } = this.#options;
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const response = await send(this.#url + path, {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
        body,
        // Following a redirect would hand the token to whoever it names.
        redirect: "manual",
        signal,
      });
      return { response, text: await response.text() };
    } catch (cause) {
      const problem = signal.aborted ? `gave no answer within ${timeoutMs} ms` : "cannot be reached";
      throw new HubError("UNREACHABLE", `The pod at ${this.#url} ${problem}.`, { cause });
    }
  }

  #read({ ok, status }: Response, text: string): unknown {
    let json: unknown;
    try {
      json = JSON.parse(text);
    } catch {
      throw this.#notAPod(status);
    }
    if (ok) return json;
    const error = refusal.safeParse(json).data?.error;
    throw error ? new HubError(error.data.code as HubErrorCode, error.message, { status }) : this.#notAPod(status);
  }

  #notAPod(status: number): HubError {
    const message = `${this.#url} answered ${status}, but not as a pod does. Check the URL, and any proxy before it.`;
    return new HubError("BAD_RESPONSE", message, { status });
  }
}
