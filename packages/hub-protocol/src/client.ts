import type { z } from "zod";
import {
  type CallInput,
  type InsightDraft,
  type ListInput,
  type MergedPair,
  type NewEntity,
  type NewRelation,
  proposalOf,
  type TextEdits,
} from "./client-inputs.ts";
import type { HubInput, HubOutput } from "./hub-calls.ts";
import { HubError } from "./hub-error.ts";
import { MAX_PAGE } from "./limits.ts";
import { Minter } from "./minter.ts";
import { neededScopes, type TokenCall } from "./needed-scopes.ts";
import type { EntitySummary, ProposalReceipt, ProposalSummary, SearchHit } from "./records.ts";
import type { Registration, registrySchemas, Service } from "./registry.ts";
import { covers, type HubScope, listScopes } from "./scopes.ts";
import { claimsOf, isToken } from "./token-claims.ts";
import { type HubClientOptions, Transport } from "./transport.ts";
import type { webhookSchemas } from "./webhooks.ts";
import { withWholeRecords } from "./whole-records.ts";

type ListCall = "queryEntities" | "search" | "getRelated" | "getProposals";
type ServiceName = z.infer<typeof registrySchemas.heartbeat.input>;
type Callback = typeof webhookSchemas.callback;

/**
 * A service's way into a pod. With a hub token, such as the `apiKey` in a pod's call, it uses that token. With a key, it
 * mints and renews tokens itself, each with only the scopes that its call needs. Every failure is a `HubError`.
 *
 * @example
 * const hub = new HubProtocolClient(dataPodUrl, apiKey);
 * const [note] = await hub.queryEntities({ type: "note", limit: 1 });
 * await hub.createEntity({ type: "task", title: `Review ${note.title}`, confidence: 0.7, reasoning: "It is old." });
 */
export class HubProtocolClient {
  readonly #transport: Transport;
  readonly #credential: string;
  /** Absent if the credential is a token. */
  readonly #minter: Minter | undefined;

  constructor(dataPodUrl: string, credential: string, options: HubClientOptions = {}) {
    this.#transport = new Transport(dataPodUrl, options);
    this.#credential = typeof credential === "string" ? credential.trim() : "";
    if (!/^[!-~]+$/.test(this.#credential)) {
      throw new HubError("BAD_REQUEST", "credential: must be a key or a hub token");
    }
    this.#minter = isToken(this.#credential) ? undefined : new Minter(this.#transport, this.#credential);
  }

  /** The scopes that the credential can read. */
  async getScopes(): Promise<HubScope[]> {
    const held = (await this.#minter?.held()) ?? claimsOf(this.#credential).scopes;
    return listScopes((scope) => covers(held, scope));
  }

  /** @example const { token } = await hub.generateAccessToken({ requestId: crypto.randomUUID(), scope: ["tasks"] }); */
  async generateAccessToken(input: HubInput<"generateAccessToken">): Promise<HubOutput<"generateAccessToken">> {
    if (!this.#minter) throw needsKey("generateAccessToken");
    return this.#minter.generate(input);
  }

  /** @example const { data } = await hub.requestData({ scope: ["calendar"], filters: { dateRange } }); */
  async requestData(input: CallInput<"requestData">): Promise<HubOutput<"requestData">> {
    return withWholeRecords(await this.#call("requestData", input), (scope, skipped, limit) => {
      const filters = { ...input.filters, offset: (input.filters?.offset ?? 0) + skipped, limit };
      return this.#call("requestData", { ...input, scope: [scope], filters } as object);
    });
  }

  /** @example const notes = await hub.queryEntities({ type: "note", filters: { updatedAfter: "2031-01-01" } }); */
  async queryEntities(input: ListInput<"queryEntities"> = {}): Promise<EntitySummary[]> {
    return (await this.#pages("queryEntities", input)).flatMap(({ entities }) => entities);
  }

  /**
   * Each occurrence of the events in a range, and the tasks that are due in it. Dates are days in the owner's zone.
   *
   * @example const { events, tasks } = await hub.getAgenda({ from: "2031-04-07", to: "2031-04-13" });
   */
  getAgenda(input: CallInput<"getAgenda">): Promise<HubOutput<"getAgenda">> {
    return this.#call("getAgenda", input);
  }

  /** @example const [best] = await hub.search({ query: "lisbon", limit: 5 }); */
  async search(input: ListInput<"search">): Promise<SearchHit[]> {
    return (await this.#pages("search", input)).flatMap(({ entities }) => entities);
  }

  /**
   * The passages that answer a question, with their entities and nearest relations.
   *
   * @example const { passages } = await hub.getContext({ query: "When do we fly to Lisbon?", maxBytes: 8000 });
   */
  getContext(input: CallInput<"getContext">): Promise<HubOutput<"getContext">> {
    return this.#call("getContext", input);
  }

  /** @example const { entity, relations } = await hub.getEntity({ id }); */
  getEntity(input: CallInput<"getEntity">): Promise<HubOutput<"getEntity">> {
    return this.#call("getEntity", input);
  }

  /** @example const { entities } = await hub.getRelated({ entityId, type: "parent_of", direction: "source" }); */
  async getRelated(input: ListInput<"getRelated">): Promise<Omit<HubOutput<"getRelated">, "nextCursor">> {
    const pages = await this.#pages("getRelated", input);
    const byId = new Map(pages.flatMap(({ entities }) => entities.map((entity) => [entity.id, entity] as const)));
    return { entities: [...byId.values()], relations: pages.flatMap(({ relations }) => relations) };
  }

  /** @example const { relations } = await hub.findPath({ from: personId, to: projectId }); */
  findPath(input: CallInput<"findPath">): Promise<HubOutput<"findPath">> {
    return this.#call("findPath", input);
  }

  /** @example const { entities, relations, nextCursor } = await hub.getGraph({ names: ["Ada Example"] }); */
  getGraph(input: CallInput<"getGraph"> = {}): Promise<HubOutput<"getGraph">> {
    return this.#call("getGraph", input);
  }

  /** @example const { document } = await hub.getDocument({ entityId }); */
  getDocument(input: CallInput<"getDocument">): Promise<HubOutput<"getDocument">> {
    return this.#call("getDocument", input);
  }

  /** @example const { messages } = await hub.getThreadContext({ threadId }); */
  getThreadContext(input: CallInput<"getThreadContext">): Promise<HubOutput<"getThreadContext">> {
    return this.#call("getThreadContext", input);
  }

  /**
   * The service's own proposals, newest first, with the owner's decisions.
   *
   * @example const [{ review }] = await hub.getProposals({ status: "rejected", limit: 1 });
   */
  async getProposals(input: ListInput<"getProposals"> = {}): Promise<ProposalSummary[]> {
    return (await this.#pages("getProposals", input)).flatMap(({ proposals }) => proposals);
  }

  /** @example await hub.propose({ action: { eventType: "task.completion.requested", data: { entityId } } }); */
  propose(input: CallInput<"propose">): Promise<ProposalReceipt> {
    return this.#call("propose", input);
  }

  /** @example const { proposals, errors } = await hub.proposeMany({ actions, reasoning }); */
  proposeMany(input: CallInput<"proposeMany">): Promise<HubOutput<"proposeMany">> {
    return this.#call("proposeMany", input);
  }

  /** @example const { targetId } = await hub.createEntity({ type: "task", title: "Pack", confidence: 0.9 }); */
  createEntity(entity: NewEntity): Promise<ProposalReceipt> {
    return this.propose(proposalOf("entity.creation.requested", entity));
  }

  /** @example await hub.editEntity({ id: noteId, edits: [{ section: "Packing", append: "- Passport" }] }); */
  editEntity(edits: TextEdits): Promise<ProposalReceipt> {
    return this.propose(proposalOf("entities.edit.requested", edits));
  }

  /** @example await hub.mergeEntities({ keepId, mergeId, reasoning: "They have the same address." }); */
  mergeEntities(pair: MergedPair): Promise<ProposalReceipt> {
    return this.propose(proposalOf("entities.merge.requested", pair));
  }

  /** @example await hub.createRelation({ from: targetId, to: noteId, type: "derived_from" }); */
  createRelation({ from, to, ...rest }: NewRelation): Promise<ProposalReceipt> {
    const relation = { sourceEntityId: from, targetEntityId: to, ...rest };
    return this.propose(proposalOf("relations.create.requested", relation));
  }

  /**
   * Submits several actions, or an analysis, as one insight. That ends the token, so it comes last. Actions that the pod
   * refuses are listed in `errors`, and the others stand.
   *
   * @example await hub.submitInsight({ insight: { type: "action_plan", actions, confidence: 0.8, reasoning } });
   */
  async submitInsight(input: { token?: string; insight: InsightDraft }): Promise<HubOutput<"submitInsight">> {
    const { version = "1.0", correlationId } = input.insight;
    const token = input.token ?? (await this.#minter?.forInsight(correlationId))?.token ?? this.#credential;
    const insight = { ...input.insight, version, correlationId: correlationId ?? claimsOf(token).requestId };
    return this.#transport.procedure("hub.submitInsight", { token, insight });
  }

  /**
   * Registers the service, or updates it. It needs a key with `write:registry`, as the next two do.
   *
   * @example const { signingSecret } = await hub.register({ name: "Planner", capabilities: ["chat"], webhookUrl });
   */
  register(registration: Registration): Promise<Service & { signingSecret?: string }> {
    return this.#registry("register", registration);
  }

  /** @example setInterval(() => hub.heartbeat().catch(console.error), 60_000); */
  heartbeat(service: ServiceName = {}): Promise<Service> {
    return this.#registry("heartbeat", service);
  }

  /**
   * Replaces the secret that the pod signs its calls with. The old one is not used again.
   *
   * @example const { signingSecret } = await hub.rotateSigningSecret();
   */
  rotateSigningSecret(service: ServiceName = {}): Promise<{ signingSecret: string }> {
    return this.#registry("rotateSigningSecret", service);
  }

  /**
   * Posts the analysis of an inbox item to this client's pod. It needs a key with `write:events`.
   *
   * @example await hub.sendCallback({ itemId, analysis: { priority: "high" } });
   */
  async sendCallback(body: z.infer<Callback["body"]>): Promise<z.infer<Callback["reply"]>> {
    if (!this.#minter) throw needsKey("sendCallback");
    const headers = { "x-webhook-secret": this.#credential };
    return (await this.#transport.post("/webhooks/intelligence/callback", body, headers)) as z.infer<Callback["reply"]>;
  }

  async #registry<Output>(method: string, input: object): Promise<Output> {
    if (!this.#minter) throw needsKey(method);
    return this.#transport.procedure(`intelligenceRegistry.${method}`, input, this.#credential);
  }

  #call<Call extends TokenCall>(call: Call, input: object & { token?: string }): Promise<HubOutput<Call>> {
    const minter = this.#minter;
    const send = (token: string): Promise<HubOutput<Call>> =>
      this.#transport.procedure(`hub.${call}`, { ...input, token });
    if (input.token !== undefined || !minter) return send(input.token ?? this.#credential);
    return minter.withToken(() => neededScopes(call, input as object, () => minter.held()), send);
  }

  async #pages<Call extends ListCall>(call: Call, input: { limit?: number }): Promise<HubOutput<Call>[]> {
    const pages: HubOutput<Call>[] = [];
    let left = input.limit ?? Number.POSITIVE_INFINITY;
    let cursor: string | null = null;
    do {
      const wanted: object = { ...input, limit: Math.min(left, MAX_PAGE), cursor };
      const page: HubOutput<Call> = await this.#call(call, wanted);
      pages.push(page);
      cursor = page.nextCursor;
      left -= lengthOf(page);
    } while (cursor && left > 0);
    return pages;
  }
}

/** How much of a list's `limit` a page has used. A page of large records ends early. */
function lengthOf(page: HubOutput<ListCall>): number {
  if ("proposals" in page) return page.proposals.length;
  return "relations" in page ? page.relations.length : page.entities.length;
}

function needsKey(method: string): HubError {
  return new HubError("FORBIDDEN", `${method} needs a key, and this client was made with a hub token.`);
}
