import type { ImportRecord } from "@datapod/formats";
import type { Context } from "../../base/pod.ts";
import type { Planned } from "../../graph/relations/plan.ts";
import { endsOf, keyOf } from "../../graph/relations/relation.ts";
import { lookUpTriples } from "../../graph/relations/stored.ts";

/** For a dry run, how many relations the links between a folder's notes would add. A real one counts what it makes. */
export async function countNewLinks(ctx: Context, records: ImportRecord[], { entityIds }: Planned): Promise<number> {
  const links = records
    .filter((record) => record.kind === "relation")
    .filter(({ isLink, sourceEntityId }) => isLink && entityIds.has(sourceEntityId));
  if (links.length === 0) return 0;
  const { stored, absent } = await lookUpTriples(ctx, links);
  const isThere = (id: string): boolean => entityIds.has(id) || !absent.has(id);
  return links.filter((link) => !stored.has(keyOf(link)) && endsOf(link).every(isThere)).length;
}
