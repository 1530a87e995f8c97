import { tables, type UserDb } from "@datapod/db";
import { namesOf, namesSought, type PlacedLink, placedLinksIn } from "@datapod/formats";
import { name, page } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clip } from "../../base/clip.ts";
import { pacer } from "../../base/pace.ts";
import { listPage } from "../../base/paging.ts";
import { findDocument, readContent } from "../documents/read.ts";
import { type EntityRow, requireEntity } from "../entities/entity.ts";
import { scanEntities } from "../entities/find.ts";
import { pathOf } from "../entities/legacy-path.ts";
import { EVERYTHING } from "../visibility.ts";
import { formerNames, LINKS_TO } from "./past.ts";
import { type LinkEnd, linkEndOf } from "./read.ts";
import { resolveLinks } from "./resolve.ts";
import { named } from "./targets.ts";

export const backlinksInput = z.object({ id: name, ...page });

export interface Backlink {
  entity: LinkEnd;
  /** The first lines that link. There is none if the relation was made directly. */
  lines: { field: string; text: string }[];
}

const MAX_LINES = 3;
const LINE_LENGTH = 240;
/** How much of a long line is shown before its link. */
const LEAD = 80;

function excerptOf({ line, text }: PlacedLink): string {
  const whole = line.trim();
  if (whole.length <= LINE_LENGTH) return whole;
  const bracketed = whole.indexOf(`[[${text}`);
  const at = bracketed < 0 ? whole.indexOf(text) : bracketed;
  const rest = at > LEAD ? `…${whole.slice(at - LEAD).replace(/^\S{0,20}\s|^[\uDC00-\uDFFF]/u, "")}` : whole;
  return rest.length > LINE_LENGTH ? `${clip(rest, LINE_LENGTH)}…` : rest;
}

async function proseOf(userDb: UserDb, { documentId }: EntityRow): Promise<string> {
  const document = documentId ? await findDocument(userDb, documentId) : undefined;
  return (document && document.type !== "code" && (await readContent(userDb, document.id))) || "";
}

/** `names` are all that the target has gone by, so that a source's other links need not be resolved. */
async function linesTo(userDb: UserDb, id: string, names: Set<string>, source: EntityRow): Promise<Backlink["lines"]> {
  const { metadata, description } = source;
  const content = await proseOf(userDb, source);
  const all = placedLinksIn({ metadata, description: description ?? undefined, content }, [...names]);
  const likely = all.filter((link) => namesSought(link, pathOf(source)).some((sought) => names.has(sought)));
  const [linking] = await resolveLinks(userDb, [[source, likely]]);
  const lines = new Map<string, Backlink["lines"][number]>();
  for (const [at, link] of likely.entries()) {
    const key = `${link.field}\0${link.line}`;
    if (lines.size === MAX_LINES) break;
    if (linking?.links[at]?.target?.id !== id || lines.has(key)) continue;
    lines.set(key, { field: link.field, text: excerptOf(link) });
  }
  return [...lines.values()];
}

/** The entities that link to one, the latest link first, each with the lines that do. It reads only a page's texts. */
export async function listBacklinks(
  userDb: UserDb,
  { id, ...paging }: z.infer<typeof backlinksInput>,
): Promise<{ backlinks: Backlink[]; total: number; nextCursor: string | null }> {
  const target = await requireEntity(userDb, id);
  const names = new Set([named(target), ...(await formerNames(userDb, target))].flatMap(namesOf));
  const incoming = { targetEntityId: id, type: LINKS_TO };
  const { rows, nextCursor } = await listPage(userDb, tables.relations, { ...paging, order: "newest" }, incoming);
  const ids = rows.map(({ sourceEntityId }) => sourceEntityId);
  const backlinks: Backlink[] = [];
  const pace = pacer();
  for await (const source of scanEntities(userDb, EVERYTHING, ids)) {
    backlinks.push({ entity: linkEndOf(source), lines: await linesTo(userDb, id, names, source) });
    await pace();
  }
  return { backlinks, total: await tables.relations.count(userDb, incoming), nextCursor };
}
