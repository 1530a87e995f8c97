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

/** Whether an active service offers the capability. It is `undefined` until that is known. */
export function useCapability(capability: string): boolean | undefined {
  const { data } = useQuery(trpc.capabilities.list.queryOptions());
  return data?.intelligenceServices.some((service) => service.capabilities.includes(capability));
}
