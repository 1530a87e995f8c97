import type { Inputs, Outputs, Rpc } from "./api.ts";
import { type Dated, dated } from "./dates.ts";

type In = Inputs["intelligenceRegistry"];
type Out = Outputs["intelligenceRegistry"];
type Service = Dated<Out["get"]>;

/** The calls on services. Each is named by its `serviceId`. */
export class IntelligenceRegistry {
  readonly #rpc: Rpc["intelligenceRegistry"];

  constructor(rpc: Rpc) {
    this.#rpc = rpc.intelligenceRegistry;
  }

  /** Registers a service, or updates it. Its `signingSecret` is given the first time only. */
  async register(registration: In["register"]): Promise<Dated<Out["register"]>> {
    return dated(await this.#rpc.register.mutate(registration));
  }

  /**
   * Makes a service with no webhook, such as an MCP client, and a key for it.
   *
   * @example const { key } = await pod.intelligenceRegistry.connect({ name: "Assistant", scopes: ["notes"] });
   */
  async connect(input: In["connect"]): Promise<{ service: Service; key: Dated<Out["connect"]["key"]> }> {
    const { service, key } = await this.#rpc.connect.mutate(input);
    return { service: dated(service), key: dated(key) };
  }

  async get(serviceId: string): Promise<Service> {
    return dated(await this.#rpc.get.query({ serviceId }));
  }

  async list(): Promise<Service[]> {
    return (await this.#rpc.list.query()).map(dated);
  }

  /** The active services that offer a capability, best first. */
  async findByCapability(capability: string): Promise<Service[]> {
    return (await this.#rpc.findByCapability.query({ capability })).map(dated);
  }

  /** Calls a service that offers the capability, and waits for its answer. */
  invoke(capability: string, input?: In["invoke"]["input"]): Promise<Out["invoke"]> {
    return this.#rpc.invoke.mutate({ capability, input });
  }

  /** @example await pod.intelligenceRegistry.update("planner", { scopes: ["tasks"] }); */
  async update(serviceId: string, updates: In["update"]["updates"]): Promise<Service> {
    return dated(await this.#rpc.update.mutate({ serviceId, updates }));
  }

  /** `inactive` ends the service's tokens. */
  async updateStatus(serviceId: string, status: In["updateStatus"]["status"]): Promise<Service> {
    return dated(await this.#rpc.updateStatus.mutate({ serviceId, status }));
  }

  /** Tells the pod that the service is alive. */
  async heartbeat(serviceId: string): Promise<Service> {
    return dated(await this.#rpc.heartbeat.mutate({ serviceId }));
  }

  /** Replaces the secret that the pod signs its calls to the service with. */
  rotateSigningSecret(serviceId: string): Promise<{ signingSecret: string }> {
    return this.#rpc.rotateSigningSecret.mutate({ serviceId });
  }

  /** Removes a service with its keys and rules. Its proposals and its audit stay. */
  unregister(serviceId: string): Promise<{ deleted: boolean }> {
    return this.#rpc.unregister.mutate({ serviceId });
  }
}
