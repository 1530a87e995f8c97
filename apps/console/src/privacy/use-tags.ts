import { LIMITS } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";

const TAGGED = { filter: { where: [{ field: "metadata.tags", op: "exists" as const }] }, limit: 200 };

/** Tags in alphabetical order: the first thousand entities that stand for one, and the `tags` fields of 200 others. */
export function useTags(): string[] | undefined {
  const tags = useQuery(trpc.entities.list.queryOptions({ type: "tag", limit: LIMITS.pageSize })).data?.entities;
  const tagged = useQuery(trpc.views.run.queryOptions(TAGGED)).data?.entities ?? [];
  if (!tags) return undefined;
  const inFields = tagged.flatMap(({ metadata }) => [metadata.tags].flat()).filter((tag) => typeof tag === "string");
  const names = [...inFields.map((tag) => tag.trim().replace(/^#/, "")), ...tags.map(({ title }) => title)];
  const byKey = new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name]));
  return [...byKey.values()].sort((a, b) => a.localeCompare(b));
}
