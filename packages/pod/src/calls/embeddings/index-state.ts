import type { Row, Scope } from "@datapod/db";
import { tables } from "@datapod/db";
import { missingSecret } from "../../access/registry/contact.ts";
import type { ServiceRow } from "../../access/registry/read.ts";
import { viewerOf } from "../../access/visibility/viewer.ts";
import type { Visibility } from "../../graph/visibility.ts";

export const EMBEDDING = "embedding";

export type EmbeddingIndex = Omit<Row<"embeddingIndexes">, "userId">;

export function findIndex(scope: Scope): Promise<EmbeddingIndex | undefined> {
  return tables.embeddingIndexes.find(scope, {});
}

export function updateIndex(scope: Scope, changes: Partial<EmbeddingIndex>): Promise<void> {
  return tables.embeddingIndexes.update(scope, {}, changes);
}

/**
 * The service that embeds for a user. Vectors from two services are not comparable, so the index keeps its service,
 * unless that is inactive and another is active.
 */
export async function chooseEmbedder(scope: Scope, index: EmbeddingIndex | undefined): Promise<ServiceRow | undefined> {
  const offering = (await tables.services.list(scope, { orderBy: "seq" })).filter(
    ({ capabilities, webhookUrl }) => webhookUrl && capabilities.includes(EMBEDDING),
  );
  const current = offering.find(({ id }) => id === index?.registrationId);
  return current?.status === "active" ? current : (offering.find(({ status }) => status === "active") ?? current);
}

export async function visibleTo(scope: Scope, service: ServiceRow): Promise<Visibility> {
  return (await viewerOf(scope, service)).visibility;
}

/** Why the service cannot be called, if it cannot. */
export async function obstacleTo(scope: Scope, { serviceId, status }: ServiceRow): Promise<string | undefined> {
  if (status !== "active") return `The service "${serviceId}" is inactive.`;
  return missingSecret(scope, serviceId);
}

/** The index's service, if it can be called now. */
export async function callableEmbedder(scope: Scope, index: EmbeddingIndex): Promise<ServiceRow | undefined> {
  const service = await tables.services.find(scope, { id: index.registrationId });
  return service && !(await obstacleTo(scope, service)) ? service : undefined;
}

/**
 * Raises the index's revision, from which every server's `VectorCache` learns that these entities' vectors have changed
 * or gone.
 */
export async function raiseRevision(scope: Scope, changedIds: string[], goneIds: string[] = []): Promise<void> {
  if (changedIds.length + goneIds.length === 0) return;
  const revision = ((await findIndex(scope))?.revision ?? 0) + 1;
  await tables.embeddedEntities.removeEach(scope, "entityId", [...changedIds, ...goneIds]);
  await tables.embeddedEntities.insert(
    scope,
    changedIds.map((entityId) => ({ entityId, revision })),
  );
  await updateIndex(scope, { revision, lastRemoval: goneIds.length > 0 ? revision : undefined });
}
