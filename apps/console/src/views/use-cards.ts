import { trpc } from "../pod/client.ts";
import type { Entity, View } from "../pod/records.ts";
import { type Pages, usePages } from "../pod/use-pages.ts";
import { CLOSED_STATUSES } from "../tasks/status.ts";

const STATUS = "metadata.status";

/**
 * A board's cards. By status, those that are closed are read apart, the latest changed first, so that years of them do
 * not crowd out the open ones, and a card that has just been closed is in sight.
 */
export function useCards({ id, timezone, groupBy }: View): {
  cards?: Entity[];
  open: Pages<unknown>;
  closed: Pages<unknown>;
} {
  const isByStatus = (groupBy ?? STATUS) === STATUS;
  const where = (op: "in" | "notIn") => ({ where: [{ field: STATUS, op, value: CLOSED_STATUSES }] });
  const open = usePages(
    trpc.views.run,
    { id, timezone, filter: isByStatus ? where("notIn") : undefined },
    { limit: 200 },
  );
  const closed = usePages(
    trpc.views.run,
    { id, timezone, filter: where("in"), sort: { field: "updatedAt", direction: "desc" } },
    { limit: 25, enabled: isByStatus },
  );
  if (!open.data || (isByStatus && !closed.data)) return { open, closed };
  // A card that moved between the two queries is in both, so keep its later version.
  const latest = new Map<string, Entity>();
  for (const { entities } of [...open.data.pages, ...((isByStatus && closed.data?.pages) || [])])
    for (const card of entities) if (card.version > (latest.get(card.id)?.version ?? 0)) latest.set(card.id, card);
  return { cards: [...latest.values()], open, closed };
}
