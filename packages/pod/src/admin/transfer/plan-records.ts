import { tables } from "@datapod/db";
import { type EntityRecord, type ImportRecord, type RelationRecord, standInAddress } from "@datapod/formats";
import { orRefusal, PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { documentCreated } from "../../graph/documents/events.ts";
import { existingIds } from "../../graph/entities/read.ts";
import { type Planned, planRelations } from "../../graph/relations/plan.ts";
import { endsOf, keyOf } from "../../graph/relations/relation.ts";
import type { Change } from "../../log/event.ts";
import { eventId } from "../../log/event-id.ts";
import type { Attendees } from "./attendees.ts";
import { deletedEntityIds, deletedTripleKeys, staysDeleted } from "./deleted.ts";
import type { Namesakes } from "./namesakes.ts";
import { type NewFile, planAttachments } from "./plan-attachments.ts";
import { planKnownEntity, planNewEntity } from "./plan-entity.ts";
import type { ImportOptions, Place } from "./report.ts";

export interface Plan {
  changes: Change[];
  refused: [Place, string][];
  warned?: [Place, string][];
  files?: NewFile[];
}

/** What one import remembers of who is who. */
interface Matches {
  attendees: Attendees;
  namesakes: Namesakes;
}

const BESIDE_NAMESAKE =
  "The pod has another of this name, from another table or with other details, so this one is added beside it.";

async function planEntities(
  ctx: Context,
  records: EntityRecord[],
  { entityIds }: Planned,
  { update = false, recreate }: ImportOptions,
): Promise<Plan> {
  const ids = records.map(({ id }) => id);
  const stored = new Map((await tables.entities.findEach(ctx, "id", ids)).map((entity) => [entity.id, entity]));
  const deleted = recreate ? undefined : await deletedEntityIds(ctx, () => ids);
  const { changes, refused }: Plan = { changes: [], refused: [] };
  const pace = pacer();
  for (const record of records) {
    if (entityIds.has(record.id)) continue;
    const entity = stored.get(record.id);
    const outcome = await orRefusal(async () => {
      if (deleted?.has(record.id)) throw new PodError("CONFLICT", staysDeleted(`The entity "${record.id}"`));
      return entity ? planKnownEntity(ctx, record, entity, update) : planNewEntity(ctx, record);
    });
    if (outcome instanceof PodError) refused.push([record, outcome.message]);
    else {
      changes.push(...outcome);
      entityIds.add(record.id);
    }
    await pace();
  }
  // Events of one type in a row are projected at once.
  const isDocument = ({ eventType }: Change): boolean => eventType === documentCreated.eventType;
  return { changes: [...changes.filter(isDocument), ...changes.filter((change) => !isDocument(change))], refused };
}

async function planTriples(
  ctx: Context,
  records: RelationRecord[],
  planned: Planned,
  { recreate }: ImportOptions,
): Promise<Plan> {
  const deletedEnds = recreate ? new Set() : await deletedEntityIds(ctx, () => records.flatMap(endsOf));
  const deleted = recreate ? new Set() : await deletedTripleKeys(ctx, records);
  const refused: Plan["refused"] = [];
  const titles = new Map<string, string>();
  const warned: Plan["refused"] = [];
  const needed = records.filter(({ needsEnds }) => needsEnds).flatMap(endsOf);
  const present = needed.length > 0 ? await existingIds(ctx, needed) : new Set();
  const isAbsent = (id: string): boolean => !(present.has(id) || planned.entityIds.has(id) || deletedEnds.has(id));
  const triples = records.filter((record) => {
    const absent = record.needsEnds && endsOf(record).find(isAbsent);
    if (absent) {
      warned.push([
        record,
        `"${absent}" is in neither the file nor the pod, so the ${record.type} relation is left out.`,
      ]);
      return false;
    }
    if (record.sourceTitle) titles.set(record.sourceEntityId, record.sourceTitle);
    if (record.targetTitle) titles.set(record.targetEntityId, record.targetTitle);
    if (deletedEnds.size + deleted.size === 0) return true;
    const end = endsOf(record).find((id) => deletedEnds.has(id));
    if (end === undefined && !deleted.has(keyOf(record))) return true;
    refused.push([record, staysDeleted(end === undefined ? "The relation" : `The entity "${end}"`)]);
    return false;
  });
  // Random bytes for every id would be a twentieth of an import's time.
  const stem = ctx.pod.newId();
  let count = 0;
  const newId = (): string => eventId(stem, ++count);
  const plan = await planRelations(ctx, triples, {
    createMissing: true,
    titleOf: (id) => titles.get(id),
    planned,
    newId,
  });
  for (const { index, error } of plan.refused) refused.push([triples[index] as RelationRecord, error.message]);
  return { changes: plan.changes, refused, warned };
}

/** Decides the events for one batch of a file's records. */
export async function planRecords(
  ctx: Context,
  records: ImportRecord[],
  planned: Planned,
  { attendees, namesakes }: Matches,
  options: ImportOptions,
): Promise<Plan> {
  const entities = records.filter((record) => record.kind === "entity");
  const relations = records.filter((record) => record.kind === "relation").filter(({ isLink }) => !isLink);
  const beside = await namesakes.match(ctx, entities);
  const described = entities.filter((record) => !standInAddress(record));
  const first = await planEntities(ctx, described, planned, options);
  attendees.remember(described.filter(({ id }) => planned.entityIds.has(id)));
  const { needed, changes } = await attendees.settle(ctx, entities, planned);
  const attachments = records.filter((record) => record.kind === "attachment");
  const attached = await planAttachments(ctx, attachments, planned, options);
  const plans: Plan[] = [
    first,
    attached,
    await planEntities(ctx, needed, planned, options),
    {
      changes,
      refused: [],
      warned: beside.filter(({ id }) => planned.entityIds.has(id)).map((record) => [record, BESIDE_NAMESAKE]),
    },
    await planTriples(
      ctx,
      relations.map((triple) => attendees.resolve(namesakes.resolve(triple))).concat(attached.relations),
      planned,
      options,
    ),
  ];
  return {
    changes: plans.flatMap((plan) => plan.changes),
    refused: plans.flatMap((plan) => plan.refused),
    warned: plans.flatMap((plan) => plan.warned ?? []),
    files: attached.files,
  };
}
