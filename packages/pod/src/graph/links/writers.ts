import { type Actor, and, eq, isOneOf, type Params, query, sql, type UserDb } from "@datapod/db";
import { asProposer } from "../../log/rebase.ts";
import type { EntityRow } from "../entities/entity.ts";
import { invisibleIds } from "../entities/find.ts";
import type { Visibility } from "../visibility.ts";
import type { Linking, Resolved } from "./resolve.ts";

/** What a service or a key's token may see, or nothing if it is no longer registered. */
export type VisibilityOf = (userDb: UserDb, writer: Actor) => Promise<Visibility | undefined>;

const selectActors = query((dialect, p: Params<{ ids: string[] }>) => {
  const { events } = dialect.t;
  const isApplied = sql`${events.eventType} like '%.validated'`;
  return dialect.db
    .select({ actor: events.actor })
    .from(events)
    .where(and(eq(events.userId, p.userId), isOneOf(dialect, events.subjectId, p.ids), isApplied));
});

/** The services and tokens that have written to an entity or its text. */
async function writersOf(userDb: UserDb, { id, documentId }: EntityRow): Promise<Actor[]> {
  const rows = await selectActors(userDb, { ids: documentId ? [id, documentId] : [id] });
  const writers = rows.map(({ actor }) => actor).filter(({ type }) => type === "service" || type === "key");
  return [...new Map(writers.map((actor) => [asProposer(actor), actor])).values()];
}

function isAmbiguous({ target, fits }: Resolved): boolean {
  for (const entity of fits()) if (entity.id !== target?.id) return true;
  return false;
}

/**
 * The links as each service that wrote the source would resolve them, among the entities that it sees. Otherwise a link
 * could resolve to a hidden note instead of a visible one of the same name, and the missing relation would reveal the
 * hidden note.
 */
export async function asWritersSee(userDb: UserDb, linking: Linking, visibilityOf: VisibilityOf): Promise<Resolved[]> {
  const ambiguous = linking.links.filter(isAmbiguous);
  const seen: Resolved[] = [];
  for (const writer of ambiguous.length > 0 ? await writersOf(userDb, linking.source) : []) {
    const visibility = await visibilityOf(userDb, writer);
    if (!visibility) continue;
    for (const resolved of ambiguous) {
      const entities = [...resolved.fits()];
      const ids = entities.map(({ id }) => id);
      const unseen = new Set(await invisibleIds(userDb, visibility, ids));
      seen.push({ ...resolved, target: entities.find(({ id }) => !unseen.has(id)) });
    }
  }
  return seen;
}
