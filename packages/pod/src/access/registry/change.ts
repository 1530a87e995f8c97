import { isDeepStrictEqual } from "node:util";
import { tables } from "@datapod/db";
import { covers } from "@datapod/hub-protocol/internal";
import { PodError } from "../../base/errors.ts";
import type { Transaction } from "../../log/transaction.ts";
import { readScopes } from "../keys/scopes.ts";
import { serviceUpdated } from "./events.ts";
import type { ServiceRow } from "./read.ts";

export type ServiceChanges = Partial<Omit<ServiceRow, "userId" | "id" | "seq" | "createdAt" | "serviceId">>;

/** Records the fields that differ, and narrows or revokes the service's live tokens to match. */
export async function changeService(tx: Transaction, service: ServiceRow, changes: ServiceChanges): Promise<void> {
  const { id, serviceId } = service;
  const changed = Object.entries(changes).filter(
    ([field, value]) => value !== undefined && !isDeepStrictEqual(value, service[field as keyof ServiceRow]),
  );
  if (changed.length === 0) return;
  await tx.record([serviceUpdated(id, { serviceId, ...Object.fromEntries(changed) })]);
  const { status, scopes: allowed } = changes;
  if (status === "inactive") await tables.hubTokens.remove(tx, { serviceId });
  if (!allowed) return;
  for (const { requestId, scopes } of await tables.hubTokens.list(tx, { where: { serviceId }, orderBy: "requestId" })) {
    const kept = scopes
      .map((scope) => (scope === "documents" && !allowed.includes(scope) ? "content" : scope))
      .filter((scope) => scope === "write:proposals" || covers(allowed, scope));
    await tables.hubTokens.update(tx, { requestId }, { scopes: kept });
  }
}

export function checkWithin(held: string[], wanted: string[] | undefined): void {
  const wider = readScopes(wanted ?? []).filter((scope) => !covers(held, scope));
  if (wider.length > 0)
    throw new PodError("FORBIDDEN", `Only the owner can give a service more scopes: ${wider.join(", ")}.`);
}
