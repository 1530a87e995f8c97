import { useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";
import { isZone } from "./days.ts";

export const BROWSERS_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The zone in which the owner's days begin: the one in their preferences or, until they have set one, the browser's. */
export function useOwnerZone(): { zone: string; isUnset: boolean; isKnown: boolean } {
  const { data, isPending } = useQuery({ ...trpc.preferences.get.queryOptions(), staleTime: 10_000 });
  const chosen = data?.preferences.timezone;
  const zone = isZone(chosen) ? chosen : BROWSERS_ZONE;
  return { zone, isUnset: data !== undefined && zone !== chosen, isKnown: !isPending };
}
