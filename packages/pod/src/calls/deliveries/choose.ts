import { type Row, tables } from "@datapod/db";
import type { Service } from "@datapod/hub-protocol";
import { missingSecret } from "../../access/registry/contact.ts";
import { findByCapability, listServices, requireService } from "../../access/registry/read.ts";
import { viewerOf } from "../../access/visibility/viewer.ts";
import type { Context } from "../../base/pod.ts";
import { eventAudienceOf } from "../nouns.ts";

export type Demand = Pick<Row<"deliveries">, "capability" | "anyScope" | "causedBy"> &
  Partial<Subject> & { addressee?: string };
type Subject = Pick<Row<"deliveries">, "kind" | "eventType" | "subjectId">;

/** A service is sent a routed event only if it could read the event's subject. */
async function mayBeSent(
  ctx: Context,
  { serviceId }: Service,
  { eventType = "", subjectId = "" }: Demand,
): Promise<boolean> {
  const viewer = await viewerOf(ctx, await requireService(ctx, { serviceId }));
  return (await eventAudienceOf(eventType)?.isVisibleTo(ctx, viewer, subjectId)) ?? false;
}

/** The service that a chat message addresses. It is stored with the message, so that no retry goes to another. */
async function addresseeOf(ctx: Context, { addressee, kind, subjectId }: Demand): Promise<string | null | undefined> {
  if (addressee || kind !== "chat") return addressee;
  return (await tables.messages.find(ctx, { id: subjectId }))?.serviceId;
}

/**
 * The active services with a webhook and a needed scope that a call could go to, or a message that says why there is
 * none.
 */
async function candidatesFor(ctx: Context, demand: Demand): Promise<Service[] | string> {
  const { capability, anyScope } = demand;
  const hasScope = ({ scopes }: Service): boolean =>
    anyScope.length === 0 || anyScope.some((scope) => scopes.includes(scope));
  const scope = anyScope.map((one) => `"${one}"`).join(" or ");
  const addressee = await addresseeOf(ctx, demand);
  if (addressee) {
    const service = (await listServices(ctx)).find(({ serviceId }) => serviceId === addressee);
    if (service?.status !== "active") return `The service "${addressee}" is not active.`;
    if (!service.webhookUrl) return `The service "${addressee}" has no webhook.`;
    return hasScope(service) ? [service] : `The service "${addressee}" does not have the scope ${scope}.`;
  }
  const offering = (await findByCapability(ctx, capability)).filter((service) => service.webhookUrl);
  if (offering.length === 0) return `No active service with a webhook offers "${capability}".`;
  const scoped = offering.filter(hasScope);
  return scoped.length > 0 ? scoped : `No service that offers "${capability}" has the scope ${scope}.`;
}

/** The service that should get a call, or a message that says why none can. */
export async function chooseService(ctx: Context, demand: Demand): Promise<Service | string> {
  const { capability, causedBy } = demand;
  const scoped = await candidatesFor(ctx, demand);
  if (typeof scoped === "string") return scoped;
  const allowed: Service[] = [];
  for (const service of scoped)
    if (demand.kind !== "route" || (await mayBeSent(ctx, service, demand))) allowed.push(service);
  if (allowed.length === 0) return `No service that offers "${capability}" may read what the event is about.`;
  const others = allowed.filter(({ serviceId }) => !causedBy.includes(serviceId));
  let firstObstacle: string | undefined;
  for (const service of others) {
    const obstacle = await missingSecret(ctx, service.serviceId);
    if (!obstacle) return service;
    firstObstacle ??= obstacle;
  }
  return firstObstacle ?? OWN_CHANGE;
}

export const OWN_CHANGE = "The only service for it is the one that caused it, which could loop.";
