import { randomUUID } from "node:crypto";
import { createClient, type Inputs } from "@datapod/client";
import type { Action, HubScope } from "@datapod/hub-protocol";

type KeyScopes = Inputs["apiKeys"]["create"]["scopes"];

/** A service as its author has it: a key bound to it, and the hub's calls. */
export function serviceAt(url: string, key: string, serviceId: string) {
  const { rpc } = createClient({ url, apiKey: key });
  const { hub } = createClient({ url }).rpc;
  const mint = async (scope?: HubScope[]) =>
    rpc.hub.generateAccessToken.mutate({
      requestId: randomUUID(),
      scope: scope ?? (await rpc.apiKeys.current.query()).hubScopes,
    });
  return {
    serviceId,
    key,
    rpc,
    /** With no key: these calls carry a token. */
    hub,
    /** A token with these scopes, or else all of the key's. */
    mint,
    async submit(actions: Action[], { confidence = 0.9, reasoning = "It follows from what I read." } = {}) {
      const { token, requestId } = await mint();
      const insight = {
        version: "1.0",
        type: "action_plan",
        correlationId: requestId,
        actions,
        confidence,
        reasoning,
      } as const;
      return hub.submitInsight.mutate({ token, insight });
    },
    /** Proposes one command, such as `entities.create`. */
    async propose(command: string, data: Record<string, unknown>) {
      return hub.propose.mutate({ token: (await mint()).token, action: { eventType: `${command}.requested`, data } });
    },
  };
}

/** The typed client with an owner key, and short ways to set a scene. */
export function ownerAt(url: string, key: string) {
  const client = createClient({ url, apiKey: key });
  return {
    ...client,
    url,
    key,
    /** Creates entities of one type, each titled by its id. */
    async add(type: string, ...ids: string[]) {
      for (const id of ids) await client.entities.create({ id, type, title: id });
    },
    /** Registers a service, with a key that holds these scopes and may propose. */
    async addService(
      scopes: KeyScopes = ["entities", "relations", "documents"],
      registration: Partial<Inputs["intelligenceRegistry"]["register"]> = {},
    ) {
      const service = await client.rpc.intelligenceRegistry.register.mutate({
        name: "Planner",
        capabilities: [],
        ...registration,
      });
      const { id, serviceId, signingSecret } = service;
      const created = await client.rpc.apiKeys.create.mutate({
        name: serviceId,
        serviceId,
        scopes: [...scopes, "write:proposals"],
      });
      return { ...serviceAt(url, created.key, serviceId), id, keyId: created.id, signingSecret };
    },
  };
}

/** The code and message of a call that must be refused. */
export async function refusal(call: Promise<unknown>): Promise<{ code: string; message: string }> {
  const error = await call.then(
    (value) => Promise.reject(new Error(`The call was not refused: ${JSON.stringify(value)}`)),
    (error) => error,
  );
  return { code: error.data?.code ?? error.code, message: error.message };
}
