import { useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";

export function useEntityTypes(): string[] {
  const used = useQuery(trpc.entities.types.queryOptions()).data?.types.map(({ type }) => type) ?? [];
  return [...used, "note", "task", "project", "event", "person"];
}
