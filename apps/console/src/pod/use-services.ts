import { useQuery } from "@tanstack/react-query";
import { trpc } from "./client.ts";
import type { Service } from "./records.ts";

export function useServices(): Service[] {
  return useQuery({ ...trpc.intelligenceRegistry.list.queryOptions(), staleTime: 60_000 }).data ?? [];
}

/** What to call a service, even one that has been removed, or a key that belongs to none. */
export function useServiceName(serviceId: string | null): string {
  return useServices().find((service) => service.serviceId === serviceId)?.name ?? serviceId ?? "A key of yours";
}

/** Whether the pod can call an active service for the capability. It is `undefined` until that is known. */
export function useCapability(capability: string): boolean | undefined {
  const { data } = useQuery(trpc.intelligenceRegistry.findByCapability.queryOptions({ capability }));
  return data?.some(({ webhookUrl }) => webhookUrl);
}
