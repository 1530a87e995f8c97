import type { Row, UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { missingSecret } from "../../access/registry/contact.ts";
import type { ServiceRow } from "../../access/registry/read.ts";
import { viewerOf } from "../../access/visibility/viewer.ts";
import type { Visibility } from "../../graph/visibility.ts";

export const EMBEDDING = "embedding";

export type EmbeddingIndex = Omit<Row<"embeddingIndexes">, "userId">;

export function findIndex(userDb: UserDb): Promise<EmbeddingIndex | undefined> {
  return tables.embeddingIndexes.find(userDb, {});
}

export function updateIndex(userDb: UserDb, changes: Partial<EmbeddingIndex>): Promise<void> {
  return tables.embeddingIndexes.update(userDb, {}, changes);
}

/**
 * The service that embeds for a user. Vectors from two services are not comparable, so the index keeps its service,
 * unless that is inactive and another is active.
 */
export async function chooseEmbedder(
  userDb: UserDb,
  index: EmbeddingIndex | undefined,
): Promise<ServiceRow | undefined> {
  const offering = (await tables.services.list(userDb, { orderBy: "seq" })).filter(
    ({ capabilities, webhookUrl }) => webhookUrl && capabilities.includes(EMBEDDING),
  );
  const current = offering.find(({ id }) => id === index?.registrationId);
  return current?.status === "active" ? current : (offering.find(({ status }) => status === "active") ?? current);
}

export async function visibleTo(userDb: UserDb, service: ServiceRow): Promise<Visibility> {
  return (await viewerOf(userDb, service)).visibility;
}

/** Why the service cannot be called, if it cannot. */
export async function obstacleTo(userDb: UserDb, { serviceId, status }: ServiceRow): Promise<string | undefined> {
  if (status !== "active") return `The service "${serviceId}" is inactive.`;
  return missingSecret(userDb, serviceId);
}

/** The index's service, if it can be called now. */
export async function callableEmbedder(userDb: UserDb, index: EmbeddingIndex): Promise<ServiceRow | undefined> {
  const service = await tables.services.find(userDb, { id: index.registrationId });
  return service && !(await obstacleTo(userDb, service)) ? service : undefined;
}

/**
 * Raises the index's revision, from which every server's `VectorCache` learns that these entities' vectors have changed
 * or gone.
 */
export async function raiseRevision(userDb: UserDb, changedIds: string[], goneIds: string[] = []): Promise<void> {
  if (changedIds.length + goneIds.length === 0) return;
  const revision = ((await findIndex(userDb))?.revision ?? 0) + 1;
  await tables.embeddedEntities.removeEach(userDb, "entityId", [...changedIds, ...goneIds]);
  await tables.embeddedEntities.insert(
    userDb,
    changedIds.map((entityId) => ({ entityId, revision })),
  );
  await updateIndex(userDb, { revision, lastRemoval: goneIds.length > 0 ? revision : undefined });
}
