import { skipToken, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { trpc } from "./client.ts";
import type { Document, Entity } from "./records.ts";

/** An entity's document as it is now. It has no data while the entity has none. */
export function useDocument(entity: Entity | undefined): UseQueryResult<{ document: Document }, unknown> {
  return useQuery(trpc.documents.get.queryOptions(entity?.documentId ? { id: entity.documentId } : skipToken));
}
