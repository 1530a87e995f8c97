import { useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";

/** The names of the first thousand entities that stand for tags, in alphabetical order. */
export function useTags(): string[] | undefined {
  const { data } = useQuery(trpc.entities.list.queryOptions({ type: "tag", limit: 1000 }));
  return data && [...new Set(data.entities.map(({ title }) => title))].sort((a, b) => a.localeCompare(b));
}
