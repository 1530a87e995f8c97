import { randomUUID } from "node:crypto";
import type { HubInput, HubOutput, HubScope } from "@datapod/hub-protocol";
import type { TokenCall } from "@datapod/hub-protocol/internal";
import { TOKEN_SECONDS } from "@datapod/hub-protocol/internal";
import { asPodError } from "@datapod/pod/service";

/** What a key may do: its own scopes, and those of them that its service lets it read. */
export interface Grant {
  scopes: string[];
  hubScopes: HubScope[];
  /** The owner's zone, and the date there. */
  timezone: string;
  today: string;
}

/** A connection to a pod with one key, in this process or over HTTP. A refusal is thrown as a `PodError`. */
export interface PodLink {
  /** Where the owner's browser finds the pod. */
  url: string;
  grant(): Promise<Grant>;
  mint(input: Required<HubInput<"generateAccessToken">>): Promise<{ token: string }>;
  call<Call extends TokenCall>(call: Call, input: object): Promise<HubOutput<Call>>;
}

interface Lease {
  token: Promise<string>;
  renewAt: number;
}

/** Measured on this machine's clock, which need not agree with the pod's. */
const RENEW_AFTER_MS = (TOKEN_SECONDS - 30) * 1000;

/**
 * The hub's calls for one key, which share a token until it nears its end. Keeping the token delays no revocation,
 * because the pod checks it against live state on every use.
 */
export class Hub {
  readonly #link: PodLink;
  #lease: Lease | undefined;
  #leasedScopes = "";

  constructor(link: PodLink) {
    this.#link = link;
  }

  get url(): string {
    return this.#link.url;
  }

  /** What the key may do now. A token that was minted for other scopes is given up. */
  async grant(): Promise<Grant> {
    const grant = await this.#link.grant();
    if (grant.hubScopes.join() !== this.#leasedScopes) this.#lease = undefined;
    return grant;
  }

  async call<Call extends TokenCall>(call: Call, input: Omit<HubInput<Call>, "token">): Promise<HubOutput<Call>> {
    for (let isRetry = false; ; isRetry = true) {
      const lease = this.#currentLease();
      try {
        return await this.#link.call(call, Object.assign({}, input, { token: await lease.token }));
      } catch (error) {
        const code = asPodError(error)?.code;
        // The token has ended, or the owner has changed the service. Either way, the call has done nothing.
        const isStale = code === "UNAUTHORIZED" || code === "FORBIDDEN";
        if (isStale && this.#lease === lease) this.#lease = undefined;
        if (code !== "UNAUTHORIZED" || isRetry) throw error;
      }
    }
  }

  #currentLease(): Lease {
    if (this.#lease && Date.now() < this.#lease.renewAt) return this.#lease;
    const lease = { token: this.#mint(), renewAt: Date.now() + RENEW_AFTER_MS };
    lease.token.catch(() => {
      lease.renewAt = 0;
    });
    this.#lease = lease;
    return lease;
  }

  async #mint(): Promise<string> {
    const { hubScopes: scope } = await this.#link.grant();
    this.#leasedScopes = scope.join();
    return (await this.#link.mint({ requestId: randomUUID(), scope, expiresIn: TOKEN_SECONDS })).token;
  }
}
