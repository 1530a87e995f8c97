import { tables } from "@datapod/db";
import { HUB_SCOPES, type Registration, type Service } from "@datapod/hub-protocol";
import { filledText } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clip } from "../../base/clip.ts";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { type Caller, isOwner, requireLiveKey } from "../keys/authenticate.ts";
import { addKey, type NewKey } from "../keys/manage.ts";
import { readScopes } from "../keys/scopes.ts";
import { changeService, checkWithin } from "./change.ts";
import { heardFrom, newSigningSecret, saveContact } from "./contact.ts";
import { serviceRegistered } from "./events.ts";
import { scopesNeededFor } from "./needs.ts";
import { getService } from "./read.ts";

export const connectInput = z.strictObject({
  name: filledText(200),
  scopes: z
    .array(z.enum([...HUB_SCOPES, "write:proposals"]))
    .min(1)
    .max(50),
});

const MAX_SERVICES = 1000;

function slugOf(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return clip(words?.join("-") ?? name, 128);
}

/** Registers a service or, for a `serviceId` that is known, updates it and keeps its status. */
export function registerService(caller: Caller, input: Registration): Promise<Service & { signingSecret?: string }> {
  return write(caller, async (tx) => {
    const key = await requireLiveKey(caller, tx);
    const serviceId = input.serviceId ?? key.serviceId ?? slugOf(input.name);
    const known = await tables.services.find(tx, { serviceId });
    if (isOwner(caller)) {
      const added = input.capabilities.filter((capability) => !known?.capabilities.includes(capability));
      return store(tx, serviceId, input, input.scopes ?? [...(known?.scopes ?? []), ...scopesNeededFor(added)]);
    }
    if (key.serviceId ? key.serviceId !== serviceId : known) {
      const problem = key.serviceId
        ? `This key is bound to the service "${key.serviceId}"`
        : `The serviceId "${serviceId}" is taken`;
      throw new PodError("FORBIDDEN", `${problem}. A key registers one service, and cannot touch another.`);
    }
    const held = known?.scopes ?? key.scopes;
    checkWithin(held, input.scopes);
    if (!key.serviceId) {
      await tables.apiKeys.update(tx, { id: key.id }, { serviceId });
      // Tokens from before the binding would escape the service's scopes and status.
      await tables.hubTokens.remove(tx, { keyId: key.id });
    }
    return store(tx, serviceId, input, input.scopes ?? held);
  });
}

async function store(
  tx: Transaction,
  serviceId: string,
  input: Registration,
  allowed: string[],
): Promise<Service & { signingSecret?: string }> {
  const { name, description, pricing, version, apiKey, endpoint, webhookUrl = endpoint } = input;
  const described = { name, capabilities: [...new Set(input.capabilities)], scopes: readScopes(allowed) };
  const known = await tables.services.find(tx, { serviceId });
  if (known) {
    await changeService(tx, known, { ...described, description, webhookUrl, pricing, version });
  } else if ((await tables.services.count(tx)) >= MAX_SERVICES) {
    throw new PodError(
      "CONFLICT",
      `A user can have at most ${MAX_SERVICES.toLocaleString("en")} services. Unregister one first.`,
    );
  } else {
    const optional = { description: description ?? null, webhookUrl: webhookUrl ?? null };
    const settings = { pricing: pricing ?? "free", version: version ?? "1.0.0", status: "active" as const };
    await tx.record([serviceRegistered(tx.pod.newId(), { serviceId, ...described, ...optional, ...settings })]);
  }
  const isFirst = !(await tables.serviceContacts.find(tx, { serviceId }));
  const signingSecret = isFirst ? newSigningSecret() : undefined;
  await saveContact(tx, serviceId, { ...heardFrom(tx), apiKey, signingSecret });
  return { ...(await getService(tx, { serviceId })), ...(signingSecret && { signingSecret }) };
}

/** Makes a new service with no webhook. If its name's id is taken, it gets a number. */
export async function addNewService(tx: Transaction, name: string, scopes: string[]): Promise<Service> {
  const slug = clip(slugOf(name), 100);
  let serviceId = slug;
  for (let number = 2; await tables.services.find(tx, { serviceId }); number++) serviceId = `${slug}-${number}`;
  return store(tx, serviceId, { name, capabilities: [] }, scopes);
}

/** Makes a service that has no webhook, such as an MCP client, and a key for it. A known name gets a further key. */
export function connectService(
  ctx: Context,
  { name, scopes }: z.infer<typeof connectInput>,
): Promise<{ service: Service; key: NewKey }> {
  return write(ctx, async (tx) => {
    const serviceId = slugOf(name);
    if (!(await tables.services.find(tx, { serviceId })))
      await store(tx, serviceId, { name, capabilities: [] }, scopes);
    const key = await addKey(tx, { name, scopes, serviceId });
    return { service: await getService(tx, { serviceId }), key };
  });
}
