import type { Outputs } from "@datapod/client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { trpc } from "../pod/client.ts";

export type Titled = Outputs["entities"]["titles"]["entities"][number];

/** What the pod knows an id by, even if its entity is gone. The lookups of a whole list go out in one batch. */
export function useTitle(id: string | undefined): Titled | undefined {
  return useQuery(trpc.entities.titles.queryOptions(id ? { ids: [id] } : skipToken)).data?.entities[0];
}
