import { useQuery } from "@tanstack/react-query";
import { trpc } from "./client.ts";

/** The signed-in user's id, which is known before any page is shown. */
export function useUserId(): string {
  return useQuery(trpc.apiKeys.current.queryOptions(undefined, { refetchOnMount: false })).data?.userId ?? "";
}
