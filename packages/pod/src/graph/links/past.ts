import type { UserDb } from "@datapod/db";
import { LinkIndex, linksIn } from "@datapod/formats";
import { historyOf, lastEventOf } from "../../log/history.ts";
import { IMPORT_STEP } from "../../log/import-step.ts";
import { documentAt } from "../documents/history.ts";
import { type EntityRow, patched } from "../entities/entity.ts";
import { entityUpdated } from "../entities/events.ts";
import { entityAt, pastOf } from "../entities/history.ts";
import { pathOf } from "../entities/legacy-path.ts";
import type { RelationRow } from "../relations/relation.ts";
import { type Named, named } from "./targets.ts";

/** Lookups in the log for links. They run only for a relation that would otherwise end. */

export const LINKS_TO = "links_to";
export const MERGE_REQUESTED = "entities.merge.requested";

/** The entity under the names of those that were merged into it. */
async function mergedNames(userDb: UserDb, entity: EntityRow): Promise<Named[]> {
  const names: Named[] = [];
  const kinds = [{ eventType: MERGE_REQUESTED }];
  for (const { data, seq } of await historyOf(userDb, entity.id, kinds, { afterSeq: entity.seq })) {
    const { state, last } = await pastOf(userDb, String(data.mergeId));
    if (state !== "deleted" || !last || last.seq > seq) continue;
    for (const name of [named(last), ...(await ownFormerNames(userDb, last))]) names.push({ ...name, entity });
  }
  return names;
}

/** The entity under each title and path that it has had, and under the names of any entity merged into it. */
export async function formerNames(userDb: UserDb, entity: EntityRow): Promise<Named[]> {
  return entity.version > 1 ? [...(await ownFormerNames(userDb, entity)), ...(await mergedNames(userDb, entity))] : [];
}

async function ownFormerNames(userDb: UserDb, entity: EntityRow): Promise<Named[]> {
  const events = await historyOf(userDb, entity.id, [entityUpdated], { afterSeq: entity.seq });
  return events
    .filter(entityUpdated.matches)
    .filter(({ data }) => "title" in data.before || "path" in data.before)
    .map(({ data: { before } }) => {
      const { title, path } = named(patched(entity, before));
      return { entity, title, path };
    });
}

/**
 * Whether release 0.1.0 made it from a link in a note. That release set no `viaLink`, so this reads the note as it was
 * imported.
 */
async function wasImportedLink(userDb: UserDb, relation: RelationRow): Promise<boolean> {
  const { type, seq, createdBy, sourceEntityId, targetEntityId } = relation;
  if (type !== LINKS_TO || createdBy.type !== "import") return false;
  const request = await lastEventOf(userDb, createdBy.id, [IMPORT_STEP], seq);
  if (request?.data.format !== "markdown") return false;
  const source = await entityAt(userDb, sourceEntityId, { untilSeq: seq });
  const target = await entityAt(userDb, targetEntityId, { untilSeq: seq });
  if (!source || !target) return false;
  const content = (source.documentId && (await documentAt(userDb, source.documentId, seq))?.content) || undefined;
  const index = new LinkIndex();
  index.add(named(target));
  return linksIn({ metadata: source.metadata, content }).some((link) => index.resolve(link, pathOf(source)).length > 0);
}

/** Whether a link made the relation, which then ends with it. */
export async function isFromLink(userDb: UserDb, relation: RelationRow): Promise<boolean> {
  return relation.createdBy.viaLink === true || wasImportedLink(userDb, relation);
}
