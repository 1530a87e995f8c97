import { tables, type UserDb } from "@datapod/db";
import { attendeeId, type EntityRecord, standInAddress } from "@datapod/formats";
import type { Context } from "../../base/pod.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { sortKeyOf } from "../../graph/entities/fields.ts";
import { findEntities } from "../../graph/entities/find.ts";
import { decideRemoval } from "../../graph/entities/removal.ts";
import { allRelationsOf } from "../../graph/relations/lookup.ts";
import { type Planned, planRelations } from "../../graph/relations/plan.ts";
import type { Triple } from "../../graph/relations/relation.ts";
import { EVERYTHING } from "../../graph/visibility.ts";
import type { Change } from "../../log/event.ts";

type Person = { id: string; title: string };

const EMAIL_FIELDS = ["metadata.emails", "metadata.email"];
const MAX_WITH_ONE_ADDRESS = 50;

function addressesOf({ type, metadata = {} }: EntityRecord): string[] {
  const given = type === "person" ? [metadata.emails, metadata.email].flat() : [];
  return given.filter((email) => typeof email === "string");
}

async function peopleWith(userDb: UserDb, email: string): Promise<EntityRow[]> {
  const ids: string[] = [];
  for (const field of EMAIL_FIELDS) {
    const where = { field, sortKey: sortKeyOf(field, email) };
    const rows = await tables.entityFields.list(userDb, { where, orderBy: "sortKey", limit: MAX_WITH_ONE_ADDRESS });
    ids.push(...rows.map(({ entityId }) => entityId));
  }
  const people = (await findEntities(userDb, EVERYTHING, ids)).filter(
    ({ id, type }) => type === "person" && id !== attendeeId(email),
  );
  return people.sort((a, b) => a.seq - b.seq);
}

/**
 * Whether a visibility rule names this entity by id. Unlike a rule for a type, tag or parent, that would not cover the
 * person who replaces it.
 */
async function isNamedByRule(userDb: UserDb, entityId: string): Promise<boolean> {
  const matches = await tables.ruleEntities.list(userDb, { where: { entityId }, orderBy: "ruleId" });
  const rules = await tables.visibilityRules.findEach(
    userDb,
    "id",
    matches.map(({ ruleId }) => ruleId),
  );
  return rules.some(({ match }) => Object.values(match).includes(entityId));
}

/** Only an unedited placeholder may be replaced, so that nothing is lost and nothing hidden is revealed. */
async function isReplaceable(userDb: UserDb, entity: EntityRow): Promise<boolean> {
  const isUntouched =
    entity.version === 1 && entity.createdBy.type === "import" && !entity.description && !entity.documentId;
  return isUntouched && standInAddress(entity) !== undefined && !(await isNamedByRule(userDb, entity.id));
}

/**
 * Matches attendees with people by email, for one import. An attendee whom nobody matches becomes a stand-in, whose
 * relations pass to the person who is imported later. So the order of a calendar and an address book does not matter.
 */
export class Attendees {
  /** By the id of a stand-in: the people with its address whom this import has brought, and the one who replaces it. */
  readonly #imported = new Map<string, Person[]>();
  readonly #replacements = new Map<string, string>();

  /** Takes the records of people who are now in the pod. */
  remember(records: EntityRecord[]): void {
    for (const record of records) {
      const { id, title } = record;
      for (const standIn of addressesOf(record).map(attendeeId)) {
        if (standIn !== id)
          this.#imported.set(
            standIn,
            [...(this.#imported.get(standIn) ?? []), { id, title }].slice(0, MAX_WITH_ONE_ADDRESS),
          );
      }
    }
  }

  /**
   * Looks at a batch whose other entities have been planned and remembered. Gives the stand-ins that are still needed,
   * and the events that replace stored ones.
   */
  async settle(
    ctx: Context,
    records: EntityRecord[],
    planned: Planned,
  ): Promise<{ needed: EntityRecord[]; changes: Change[] }> {
    const addresses = new Map(records.flatMap(addressesOf).map((email) => [attendeeId(email), email]));
    const stored = new Map(
      (await findEntities(ctx, EVERYTHING, [...addresses.keys()])).map((entity) => [entity.id, entity]),
    );
    const given = new Map(records.filter(standInAddress).map((record) => [record.id, record]));
    const [needed, replaced]: [EntityRecord[], EntityRow[]] = [[], []];
    for (const [id, email] of addresses) {
      const [record, row] = [given.get(id), stored.get(id)];
      if (!(record || row) || (row && !(await isReplaceable(ctx, row)))) continue;
      const people: Person[] = [...(await peopleWith(ctx, email)), ...(this.#imported.get(id) ?? [])];
      // A household may share an address, and then the name decides.
      const person = people.find(({ title }) => title === (row ?? record)?.title) ?? people[0];
      if (person) this.#replacements.set(id, person.id);
      if (person && row) replaced.push(row);
      else if (!person && record && !row) needed.push(record);
    }
    return { needed, changes: await this.#replace(ctx, replaced, planned) };
  }

  /** Points the relation, in place, at the people who replace its ends. */
  resolve<Given extends Triple>(triple: Given): Given {
    triple.sourceEntityId = this.#replacements.get(triple.sourceEntityId) ?? triple.sourceEntityId;
    triple.targetEntityId = this.#replacements.get(triple.targetEntityId) ?? triple.targetEntityId;
    return triple;
  }

  async #replace(ctx: Context, standIns: EntityRow[], planned: Planned): Promise<Change[]> {
    const removals = new Map<string, Change>();
    const triples: Triple[] = [];
    for (const standIn of standIns) {
      for (const relation of await allRelationsOf(ctx, standIn.id)) {
        // A wikilink's relation follows its text by itself.
        if (!relation.createdBy.viaLink) triples.push(this.resolve(relation));
      }
      // A relation between two stand-ins ends once.
      for (const change of await decideRemoval(ctx, standIn))
        if (!removals.has(change.subjectId)) removals.set(change.subjectId, change);
    }
    if (standIns.length === 0) return [];
    return [...removals.values(), ...(await planRelations(ctx, triples, { planned })).changes];
  }
}
