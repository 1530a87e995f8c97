import { LIMITS, type Outputs } from "@datapod/client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";
import type { Service } from "../pod/records.ts";
import { scopesBeyond } from "./scopes.ts";

export type ApiKey = Outputs["apiKeys"]["list"]["keys"][number];

export function endingOf({ revokedAt, expiresAt }: ApiKey): string | undefined {
  return revokedAt ? "Revoked" : expiresAt && Date.parse(expiresAt) < Date.now() ? "Expired" : undefined;
}

/** The keys of a service that still work. */
export function useLiveKeys(service: Service | undefined): ApiKey[] {
  const input = service ? { serviceId: service.serviceId, limit: LIMITS.pageSize } : skipToken;
  return useQuery(trpc.apiKeys.list.queryOptions(input)).data?.keys.filter((key) => !endingOf(key)) ?? [];
}

/** Those of `scopes` that the service's keys lack, if it has any. A key reads only what both it and its service may. */
export function useKeyGap(service: Service, scopes: string[]): string[] {
  const keys = useLiveKeys(service);
  return keys.length > 0 ? scopesBeyond(keys, scopes) : [];
}
