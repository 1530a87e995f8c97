import { quote } from "../format-error.ts";
import type { DateOrder } from "../options.ts";
import { type Entity, type EntityRecord, type ImportRecord, skipped } from "../records.ts";
import { readDate } from "./dates.ts";
import { type EntityDraft, fitEntity } from "./fit-entity.ts";
import { digest } from "./generated-ids.ts";

/**
 * The value that tells apart people or tasks of one title: the first email, phone, organization or due date. These
 * seldom change when other details do.
 */
export function distinctionOf({ metadata = {} }: Pick<Entity, "metadata">): string {
  const { emails, phones, organization, dueDate } = metadata;
  const [first = ""] = [emails, phones, organization, dueDate].flat().filter((value) => typeof value === "string");
  return first.toLowerCase();
}

/** Gives the entities of one file their ids, and lets no two different ones share one. */
export class EntityIds {
  /** For each id in use, a hash of its entity's values. */
  readonly #fingerprints = new Map<string, string>();
  readonly #sharedTitles: Set<string>;
  readonly #attendeeIds = new Set<string>();

  constructor(sharedTitles = new Set<string>()) {
    this.#sharedTitles = sharedTitles;
  }

  /** The entity and its warnings, or why it is skipped. A repeat of an earlier one gives nothing. */
  admit(draft: EntityDraft, dateOrder?: DateOrder): ImportRecord[] {
    const { type, title, description, metadata, content, attendees = [] } = draft;
    const isEvent = draft.isRecognised && type === "event";
    // Many events share a title, in this file and in next year's, so an event's id includes its start.
    const start = isEvent ? readDate(metadata?.startTime, dateOrder).iso : undefined;
    const id = draft.id || (start ? `event-${digest(JSON.stringify([title, start]))}` : title);
    const records = fitEntity({ ...draft, id }, dateOrder);
    const [entity] = records;
    if (entity?.kind !== "entity") return records;
    const values = [type, title, description, metadata, content, ...attendees.map((person) => person.id)];
    const fingerprint = digest(draft.asWritten ?? JSON.stringify(values));
    const plainId = entity.id;
    const isNamesake = draft.isRecognised && !draft.id && !start && this.#sharedTitles.has(title);
    const ownId = isNamesake ? `row-${digest(JSON.stringify([title, distinctionOf(entity)]))}` : undefined;
    const choices = draft.id ? [plainId] : [plainId, ownId ?? [], `row-${fingerprint}`].flat();
    if (choices.some((choice) => this.#fingerprints.get(choice) === fingerprint)) return [];
    const free = choices.find((choice) => !this.#fingerprints.has(choice));
    if (!free) return [skipped(draft, `An earlier record has the id ${quote(draft.id)}, with other values.`)];
    entity.id = free;
    this.#fingerprints.set(free, fingerprint);
    if (ownId && free === plainId) this.#fingerprints.set(ownId, fingerprint);
    if ((draft.lacksId || (draft.isRecognised && !draft.id)) && free !== `row-${fingerprint}`) {
      const key = id === title ? [title, distinctionOf(entity)] : [id, distinctionOf(entity), metadata?.location];
      entity.namesake = {
        plainId,
        ownIds: [`row-${digest(JSON.stringify(key))}`, `row-${fingerprint}`],
        isShared: !!isNamesake,
      };
    }
    return records.concat(attendees.flatMap((person) => this.#attendance(entity, person)));
  }

  /** The link to an attendee, after the person if this is their first event. */
  #attendance({ id, line }: EntityRecord, person: EntityRecord): ImportRecord[] {
    const records = this.#attendeeIds.has(person.id) ? [] : fitEntity(person);
    this.#attendeeIds.add(person.id);
    return [...records, { kind: "relation", line, sourceEntityId: id, type: "attended_by", targetEntityId: person.id }];
  }
}
