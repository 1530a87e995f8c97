import { type Actor, tables, type UserDb } from "@datapod/db";
import { HUB_SCOPES } from "@datapod/hub-protocol";
import type { Visibility } from "../../graph/visibility.ts";
import { rulesFor, viewerOf, visibilityOf } from "./viewer.ts";

/** What the widest token of a service, or of a key with no service, sees. Nothing for a service that has left. */
export async function widestVisibility(userDb: UserDb, { type, id }: Actor): Promise<Visibility | undefined> {
  if (type !== "service") return visibilityOf(HUB_SCOPES, await rulesFor(userDb, null));
  const service = await tables.services.find(userDb, { serviceId: id });
  return service && (await viewerOf(userDb, service)).visibility;
}
