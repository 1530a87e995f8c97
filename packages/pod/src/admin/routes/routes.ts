import { type Row, tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { listPage, orderedPage, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { ACTION_TYPES } from "../../review/proposals/actions.ts";
import { PROJECTIONS } from "../catalog.ts";
import { routeCreated, routeDeleted } from "./events.ts";

const EVENT_TYPES = new Set([...PROJECTIONS.keys(), ...ACTION_TYPES]);

export const createRouteInput = z.strictObject({
  eventType: name.refine(
    (type) => EVENT_TYPES.has(type),
    "must be the type of an event in the log, such as entities.create.validated",
  ),
  capability: name,
});
export const listRoutesInput = z.object(orderedPage("oldest"));

type Route = Omit<Row<"routes">, "seq">;

/** The same route again gives the first one, so that no event is sent twice. */
export function createRoute(
  ctx: Context,
  input: z.infer<typeof createRouteInput>,
): Promise<{ id: string; route: Route }> {
  return write(ctx, async (tx) => {
    const known = await tables.routes.find(tx, input);
    const route = known ? shown(known) : { userId: tx.userId, id: tx.pod.newId(), createdAt: tx.now, ...input };
    if (!known) await tx.record([routeCreated(route.id, input)]);
    return { id: route.id, route };
  });
}

export async function listRoutes(
  userDb: UserDb,
  input: z.infer<typeof listRoutesInput>,
): Promise<{ routes: Route[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.routes, input);
  return { routes: rows.map(shown), nextCursor };
}

export function deleteRoute(ctx: Context, id: string): Promise<{ deleted: boolean }> {
  return write(ctx, async (tx) => {
    const deleted = (await tables.routes.find(tx, { id })) !== undefined;
    if (deleted) await tx.record([routeDeleted(id, { routeId: id })]);
    return { deleted };
  });
}
