import type { Inputs, Outputs, Rpc } from "./api.ts";
import { ApiKeys } from "./api-keys.ts";
import { Chat } from "./chat.ts";
import { type ClientOptions, connect } from "./connection.ts";
import { type Dated, type Options, wire } from "./dates.ts";
import { Deliveries } from "./deliveries.ts";
import { Documents } from "./documents.ts";
import { Entities } from "./entities.ts";
import { Events } from "./events.ts";
import { Inbox } from "./inbox.ts";
import { Insights } from "./insights.ts";
import { IntelligenceRegistry } from "./intelligence-registry.ts";
import { collect } from "./pages.ts";
import { Proposals } from "./proposals.ts";
import { Relations } from "./relations.ts";
import { ReviewRules } from "./review-rules.ts";
import { Routes } from "./routes.ts";
import { Sync } from "./sync.ts";
import { Views } from "./views.ts";
import { VisibilityRules } from "./visibility-rules.ts";

/** One mint, read, submission, delivery, refusal or export. */
export type AuditEntry = Dated<Outputs["audit"]["list"]["entries"][number]>;

/** A pod's calls, with plain arrays and `Date`s. A list with no `limit` is followed to its end. */
export interface DatapodClient {
  entities: Entities;
  relations: Relations;
  documents: Documents;
  views: Views;
  proposals: Proposals;
  events: Events;
  visibilityRules: VisibilityRules;
  apiKeys: ApiKeys;
  chat: Chat;
  deliveries: Deliveries;
  inbox: Inbox;
  insights: Insights;
  intelligenceRegistry: IntelligenceRegistry;
  reviewRules: ReviewRules;
  routes: Routes;
  sync: Sync;
  /** Its times stay text, since those of an all-day event are dates. */
  agenda: {
    list(range: Inputs["agenda"]["list"]): Promise<Outputs["agenda"]["list"]>;
    /** Ticks a task off. One that repeats moves to its next due date. */
    completeTask(
      id: string,
      options?: Omit<Inputs["agenda"]["completeTask"], "id">,
    ): Promise<Outputs["agenda"]["completeTask"]>;
  };
  audit: {
    list(options?: Options<Inputs["audit"]["list"]>): Promise<AuditEntry[]>;
    /** What one service has read and searched for. */
    summary(
      serviceId: string,
      options?: Options<Omit<Inputs["audit"]["summary"], "serviceId">>,
    ): Promise<Outputs["audit"]["summary"]>;
  };
  history: {
    /** Takes back an import, or one write by its events' `correlationId`. */
    revert(input: Inputs["history"]["revert"]): Promise<Outputs["history"]["revert"]>;
  };
  imports: {
    list(options?: Options<Inputs["imports"]["list"]>): Promise<Dated<Outputs["imports"]["list"]["imports"][number]>[]>;
  };
  embeddings: { status(): Promise<Outputs["embeddings"]["status"]> };
  capabilities: { list(): Promise<Outputs["capabilities"]["list"]> };
  preferences: {
    get(): Promise<Record<string, unknown>>;
    /** Merges the fields; `null` removes one. */
    update(preferences: Record<string, unknown>): Promise<Record<string, unknown>>;
  };
  /** The tRPC client, with every procedure as it is on the wire. */
  rpc: Rpc;
  /** Calls a route outside tRPC, such as `/health`, with the client's key. It fails as a procedure does. */
  request(path: string, init?: RequestInit): Promise<Response>;
}

/**
 * Makes a client for a pod. A refused call throws tRPC's `TRPCClientError`, whose `data.code` says why.
 *
 * @example
 * const pod = createClient({ url: "http://127.0.0.1:3000", apiKey: process.env.DATAPOD_API_KEY });
 * const { entityId } = await pod.entities.create({ type: "task", title: "Book flights" });
 */
export function createClient(options: ClientOptions): DatapodClient {
  const connection = connect(options);
  const { rpc } = connection;
  return {
    ...connection,
    entities: new Entities(rpc),
    relations: new Relations(rpc),
    documents: new Documents(connection),
    views: new Views(rpc),
    proposals: new Proposals(rpc),
    events: new Events(rpc),
    visibilityRules: new VisibilityRules(rpc),
    apiKeys: new ApiKeys(rpc),
    chat: new Chat(rpc),
    deliveries: new Deliveries(rpc),
    inbox: new Inbox(rpc),
    insights: new Insights(rpc),
    intelligenceRegistry: new IntelligenceRegistry(rpc),
    reviewRules: new ReviewRules(rpc),
    routes: new Routes(rpc),
    sync: new Sync(rpc),
    agenda: {
      list: (range) => rpc.agenda.list.query(range),
      completeTask: (id, options) => rpc.agenda.completeTask.mutate({ id, ...options }),
    },
    audit: {
      summary: (serviceId, options = {}) => rpc.audit.summary.query({ ...wire(options), serviceId }),
      list: (filter = {}) =>
        collect("entries", filter.limit, (page) => rpc.audit.list.query({ ...wire(filter), ...page })),
    },
    history: { revert: (input) => rpc.history.revert.mutate(input) },
    imports: {
      list: (options = {}) =>
        collect("imports", options.limit, (page) => rpc.imports.list.query({ ...options, ...page })),
    },
    embeddings: { status: () => rpc.embeddings.status.query() },
    capabilities: { list: () => rpc.capabilities.list.query() },
    preferences: {
      get: async () => (await rpc.preferences.get.query()).preferences,
      update: async (preferences) => (await rpc.preferences.update.mutate({ preferences })).preferences,
    },
  };
}
