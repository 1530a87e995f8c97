import type { UserDb } from "@datapod/db";
import type { Link } from "@datapod/formats";
import { type Entity, requireEntity } from "../entities/entity.ts";
import { LINKS_TO } from "./past.ts";
import { resolveLinks } from "./resolve.ts";
import { linksOf } from "./rows.ts";

export type LinkEnd = Pick<Entity, "id" | "type" | "title" | "path">;

export function linkEndOf({ id, type, title, path }: LinkEnd): LinkEnd {
  return { id, type, title, path };
}

export interface EntityLink {
  kind: Link["kind"];
  /** A wikilink's text up to its `|`, or a Markdown link's decoded path. */
  target: string;
  /** The type of its relation. */
  type: string;
  /** `null` while nothing goes by that name. */
  entity: LinkEnd | null;
}

/** An entity's links, each once and in the order in which they are written, with where they lead. */
export async function entityLinks(userDb: UserDb, id: string): Promise<{ links: EntityLink[] }> {
  const { value } = await linksOf(userDb, [await requireEntity(userDb, id)]).next();
  const [linking] = await resolveLinks(userDb, [value]);
  const links = (linking?.links ?? []).map(({ link: { kind, text, whole, type = LINKS_TO }, target }) => ({
    kind,
    target: whole ?? text,
    type,
    entity: target ? linkEndOf(target) : null,
  }));
  return { links };
}
