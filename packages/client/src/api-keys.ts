import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { collect } from "./pages.ts";

type In = Inputs["apiKeys"];
type Out = Outputs["apiKeys"];

/** The calls on keys. */
export class ApiKeys {
  readonly #rpc: Rpc["apiKeys"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.apiKeys;
  }

  /** @example const { key } = await pod.apiKeys.create({ name: "Backups", scopes: ["owner"], expiresInDays: 30 }); */
  async create(input: In["create"]): Promise<Dated<Out["create"]>> {
    return dated(await this.#rpc.create.mutate(input));
  }

  /** The keys, revoked ones too, without their secrets. */
  list(options: Options<In["list"]> = {}): Promise<Dated<Out["list"]["keys"][number]>[]> {
    return collect("keys", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /** The client's own key, with the owner's name and time zone. */
  async current(): Promise<Dated<Out["current"]>> {
    return dated(await this.#rpc.current.query());
  }

  /** Ends a key, with its tokens and browser sessions. */
  async revoke(id: string): Promise<Dated<Out["revoke"]>> {
    return dated(await this.#rpc.revoke.mutate({ id }));
  }

  /** Revokes a key, and gives a new one with the same name, scopes, service and expiry. */
  async rotate(id: string): Promise<Dated<Out["rotate"]>> {
    return dated(await this.#rpc.rotate.mutate({ id }));
  }

  /** The scopes to offer the owner for a service with some capabilities, or else for an MCP client. */
  async suggestScopes(options: Options<In["suggestScopes"]> = {}): Promise<Out["suggestScopes"]["scopes"]> {
    return (await this.#rpc.suggestScopes.query(options)).scopes;
  }
}
