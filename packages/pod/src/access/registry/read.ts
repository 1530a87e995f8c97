import { type Row, tables, type UserDb } from "@datapod/db";
import type { Service } from "@datapod/hub-protocol";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, PodError } from "../../base/errors.ts";
import { type Context, timeNow } from "../../base/pod.ts";

export const capabilityInput = z.object({ capability: name });

export type ServiceRow = Row<"services">;
export interface ServiceName {
  id?: string;
  serviceId?: string;
}

const HEARD_FROM_MS = 5 * 60_000;
const FEATURES = [
  "notes",
  "tasks",
  "projects",
  "calendar",
  "relations",
  "documents",
  "views",
  "search",
  "chat",
  "inbox",
  "proposals",
];

export async function requireService(userDb: UserDb, { id, serviceId }: ServiceName): Promise<ServiceRow> {
  if (!id && !serviceId) throw new PodError("BAD_REQUEST", "Name the service by id or by serviceId.");
  const service = await tables.services.find(userDb, id ? { id } : { serviceId });
  if (!service || (serviceId && service.serviceId !== serviceId)) throw notFound("service", id ?? serviceId ?? "");
  return service;
}

export async function requireActive(userDb: UserDb, serviceId: string): Promise<ServiceRow> {
  const service = await tables.services.find(userDb, { serviceId });
  if (service?.status === "active") return service;
  throw new PodError("FORBIDDEN", `The service "${serviceId}" is inactive. Only the owner can activate it.`);
}

function showService(ctx: Context, row: ServiceRow, contact: Row<"serviceContacts"> | undefined): Service {
  const { userId: _userId, seq: _seq, createdAt, ...service } = row;
  const { lastActiveAt = createdAt, failures = 0, lastError = null } = contact ?? {};
  const health = failures > 0 ? "failing" : lastActiveAt > timeNow(ctx.pod, -HEARD_FROM_MS) ? "healthy" : "idle";
  return { ...service, health, failures, lastError, registeredAt: createdAt, lastActiveAt };
}

export async function getService(ctx: Context, named: ServiceName): Promise<Service> {
  const row = await requireService(ctx, named);
  return showService(ctx, row, await tables.serviceContacts.find(ctx, { serviceId: row.serviceId }));
}

export async function listServices(ctx: Context): Promise<Service[]> {
  const rows = await tables.services.list(ctx, { orderBy: "seq" });
  const contacts = await tables.serviceContacts.list(ctx, { orderBy: "serviceId" });
  const byName = new Map(contacts.map((contact) => [contact.serviceId, contact]));
  return rows.map((row) => showService(ctx, row, byName.get(row.serviceId)));
}

/** The active services that offer a capability, best first: fewest failures in a row, then latest heard from. */
export async function findByCapability(ctx: Context, capability: string): Promise<Service[]> {
  return (await listServices(ctx))
    .filter((service) => service.status === "active" && service.capabilities.includes(capability))
    .sort((a, b) => a.failures - b.failures || Date.parse(b.lastActiveAt) - Date.parse(a.lastActiveAt));
}

export interface Capabilities {
  core: { version: string; features: string[] };
  intelligenceServices: Pick<
    Service,
    "id" | "serviceId" | "name" | "capabilities" | "pricing" | "version" | "health"
  >[];
}

export async function listCapabilities(ctx: Context): Promise<Capabilities> {
  const intelligenceServices = (await listServices(ctx))
    .filter((service) => service.status === "active")
    .map(({ id, serviceId, name, capabilities, pricing, version, health }) => {
      return { id, serviceId, name, capabilities, pricing, version, health };
    });
  return { core: { version: "1.0.0", features: FEATURES }, intelligenceServices };
}
