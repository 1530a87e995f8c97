import type { HubInput, HubOutput } from "./hub-calls.ts";
import { HubError } from "./hub-error.ts";
import { TOKEN_SECONDS } from "./limits.ts";
import type { HubScope } from "./scopes.ts";
import type { Transport } from "./transport.ts";

type Minted = HubOutput<"generateAccessToken">;

/**
 * A token is reused until a minute before it expires. Its age is measured locally, since the pod's clock may differ.
 */
const KEEP_MS = (TOKEN_SECONDS - 60) * 1000;

/** Caches results for {@link KEEP_MS}, so that concurrent callers share one request. A failure is not cached. */
class PromiseCache<Value> {
  readonly #entries = new Map<string, { value: Promise<Value>; until: number }>();

  recall(name: string, load: () => Promise<Value>): Promise<Value> {
    for (const [old, { until }] of this.#entries) if (until <= Date.now()) this.#entries.delete(old);
    return this.#entries.get(name)?.value ?? this.keep(name, load());
  }

  keep(name: string, value: Promise<Value>): Promise<Value> {
    this.#entries.set(name, { value, until: Date.now() + KEEP_MS });
    value.catch(() => this.forget(value));
    return value;
  }

  /** With no value, forgets all. */
  forget(value?: Promise<Value>): void {
    for (const [name, entry] of this.#entries) if (!value || entry.value === value) this.#entries.delete(name);
  }
}

/** Turns a key into tokens. */
export class Minter {
  readonly #transport: Transport;
  readonly #key: string;
  readonly #held = new PromiseCache<HubScope[]>();
  readonly #byScopes = new PromiseCache<Minted>();
  readonly #byRequest = new PromiseCache<Minted>();

  constructor(transport: Transport, key: string) {
    this.#transport = transport;
    this.#key = key;
  }

  /** The scopes that the key may mint. */
  held(): Promise<HubScope[]> {
    return this.#held.recall("", async () => {
      return (await this.#transport.procedure<{ hubScopes: HubScope[] }>("apiKeys.current", {}, this.#key)).hubScopes;
    });
  }

  /** Mints the token that was asked for, and remembers it for the insight of its request. */
  async generate(input: HubInput<"generateAccessToken">): Promise<Minted> {
    const minted = await this.#mint(input);
    return this.#byRequest.recall(minted.requestId, async () => minted);
  }

  /** An insight ends its token, so it gets one that no other call shares. */
  forInsight(requestId: string = crypto.randomUUID()): Promise<Minted> {
    return this.#byRequest.recall(requestId, async () => this.#mint({ requestId, scope: await this.held() }));
  }

  /** Runs `use` with a shared token, and once more with a new one if the pod has ended that early. */
  async withToken<T>(needed: () => Promise<HubScope[]>, use: (token: string) => Promise<T>): Promise<T> {
    for (let isFirst = true; ; isFirst = false) {
      const scope = [...new Set(await needed())].sort();
      const minted = this.#byScopes.recall(scope.join(), () => this.#mint({ requestId: crypto.randomUUID(), scope }));
      const { token } = await minted;
      try {
        return await use(token);
      } catch (error) {
        if (!isFirst || !(error instanceof HubError) || error.code !== "UNAUTHORIZED") throw error;
        this.#byScopes.forget(minted);
        this.#held.forget();
      }
    }
  }

  async #mint(input: HubInput<"generateAccessToken">): Promise<Minted> {
    try {
      return await this.#transport.procedure("hub.generateAccessToken", input, this.#key);
    } catch (error) {
      // The owner may have taken scopes away from the service.
      this.#held.forget();
      throw error;
    }
  }
}
