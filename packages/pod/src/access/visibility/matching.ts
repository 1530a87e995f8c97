import { isDeepStrictEqual } from "node:util";
import { tables } from "@datapod/db";
import { pacer } from "../../base/pace.ts";
import { documentUpdated } from "../../graph/documents/events.ts";
import { entitiesLinkedTo } from "../../graph/documents/find.ts";
import { entityUpdated } from "../../graph/entities/events.ts";
import type { Triple } from "../../graph/relations/relation.ts";
import { ATTACHED_TO, endsOf, PARENT_OF, TAGGED_WITH } from "../../graph/relations/relation.ts";
import { erasedId, isErasedId } from "../../log/erased-id.ts";
import type { Change, PodEvent } from "../../log/event.ts";
import { ENTITY_ERASED } from "../../log/redacted.ts";
import type { GraphState, Judged, Neighbour } from "./graph-state.ts";
import type { Named } from "./names.ts";
import { carriesTag, isInFolder, isTagNamed } from "./names.ts";
import type { VisibilityRule } from "./viewer.ts";

/** The ids of the rules that match an entity. */
export type Matches = Set<string>;

/** Whether a rule matches an entity whatever its relations are. */
export function matchesAlone({ effect, match }: VisibilityRule, entity: Named, text: string): boolean {
  // A rule that named an erased entity also matches one that is made anew with its id.
  const isNamed = (id: string): boolean => entity.id === id || (isErasedId(id) && erasedId(entity.id) === id);
  if ("entityId" in match) return isNamed(match.entityId);
  if ("under" in match) return isNamed(match.under);
  if ("type" in match) return entity.type === match.type;
  if ("folder" in match) return isInFolder(match.folder, entity);
  return (
    carriesTag(match.tag, entity, text) || (effect === "hide" && entity.type === "tag" && isTagNamed(match.tag, entity))
  );
}

/** Works out which rules match which entities, starting from what is stored. It writes nothing. */
export class Matching {
  /** The entities whose matches differ from the stored ones. */
  readonly changed = new Map<string, { before: Matches; after: Matches }>();
  readonly #graph: GraphState;
  readonly #rules: VisibilityRule[];
  readonly #isFresh: boolean;

  /** `isFresh` ignores what is stored, and starts from no match at all. */
  constructor(graph: GraphState, rules: VisibilityRule[], isFresh = false) {
    this.#graph = graph;
    this.#rules = rules;
    this.#isFresh = isFresh;
  }

  async matchesOf(id: string): Promise<Matches> {
    const known = this.changed.get(id)?.after;
    if (known || this.#isFresh) return known ?? new Set();
    const rows = await tables.ruleEntities.list(this.#graph.userDb, { where: { entityId: id }, orderBy: "ruleId" });
    return new Set(rows.map(({ ruleId }) => ruleId));
  }

  /**
   * Evaluates the rules for these entities, and propagates each change to children and attachments until nothing
   * changes.
   */
  async settle(ids: Iterable<string>): Promise<void> {
    const waiting = new Set(ids);
    const pace = pacer();
    for (const id of waiting) {
      await pace();
      waiting.delete(id);
      const [current, after] = [await this.matchesOf(id), await this.#evaluate(id)];
      if (isDeepStrictEqual(current, after)) continue;
      this.changed.set(id, { before: this.changed.get(id)?.before ?? current, after });
      const children = await this.#graph.neighbours(id, "sourceEntityId", PARENT_OF);
      for (const heir of children.concat(await this.#graph.neighbours(id, "targetEntityId", ATTACHED_TO)))
        waiting.add(heir.id);
    }
  }

  async #evaluate(id: string): Promise<Matches> {
    const entity = await this.#graph.entity(id);
    if (!entity) {
      const hiddenBy = await this.#graph.hiddenWhenErased(id);
      return new Set(hiddenBy.filter((ruleId) => this.#rules.some((rule) => rule.id === ruleId)));
    }
    const hasTagRule = this.#rules.some(({ match }) => "tag" in match);
    const text = hasTagRule ? await this.#graph.text(entity) : "";
    const tags = hasTagRule ? await this.#entitiesAt(entity, "sourceEntityId", TAGGED_WITH) : [];
    const hasParents = this.#rules.some(({ match }) => "under" in match);
    const above = await this.#matchesAmong(hasParents ? await this.#linked(entity, "targetEntityId", PARENT_OF) : []);
    if (hasParents) for (const ruleId of await this.#leftByErased(id, "targetEntityId", PARENT_OF)) above.add(ruleId);
    const byErasedTags = hasTagRule ? await this.#leftByErased(id, "sourceEntityId", TAGGED_WITH) : [];
    const holders = await this.#matchesAmong(await this.#attachedTo(entity));
    const matches: Matches = new Set();
    for (const rule of this.#rules) {
      const { effect, match } = rule;
      const isMatched =
        matchesAlone(rule, entity, text) ||
        ("under" in match && above.has(rule.id)) ||
        ("tag" in match && (byErasedTags.includes(rule.id) || tags.some((tag) => isTagNamed(match.tag, tag)))) ||
        (effect === "hide" &&
          (holders.has(rule.id) || ("tag" in match && (await this.#servesAsTag(match.tag, entity)))));
      if (isMatched) matches.add(rule.id);
    }
    return matches;
  }

  /** A live entity goes by the relations that it has, and a deleted one by those that it had. */
  async #linked(entity: Judged, end: "sourceEntityId" | "targetEntityId", type: string): Promise<Neighbour[]> {
    return (await this.#graph.neighbours(entity.id, end, type)).filter(({ isWaiting }) => !isWaiting || !entity.isLive);
  }

  /** The rules that hid the far ends of these relations when those ends were erased. */
  async #leftByErased(id: string, end: "sourceEntityId" | "targetEntityId", type: string): Promise<string[]> {
    const ruleIds: string[] = [];
    for (const neighbour of await this.#graph.neighbours(id, end, type)) {
      if (neighbour.isWaiting) ruleIds.push(...(await this.#graph.hiddenWhenErased(neighbour.id)));
    }
    return ruleIds;
  }

  async #entitiesAt(entity: Judged, end: "sourceEntityId", type: string): Promise<Judged[]> {
    const found: Judged[] = [];
    for (const { id } of await this.#linked(entity, end, type))
      found.push(...[await this.#graph.entity(id)].filter((one) => one !== undefined));
    return found;
  }

  /**
   * An attachment stays hidden when its note is deleted. A file inherits nothing from another file, so that a cycle of
   * attachments cannot keep itself hidden.
   */
  async #attachedTo({ id, type }: Judged): Promise<Neighbour[]> {
    const holders: Neighbour[] = [];
    for (const holder of type === "file" ? await this.#graph.neighbours(id, "sourceEntityId", ATTACHED_TO) : []) {
      if ((await this.#graph.entity(holder.id))?.type !== "file") holders.push(holder);
    }
    return holders;
  }

  async #servesAsTag(named: string, entity: Judged): Promise<boolean> {
    return isTagNamed(named, entity) && (await this.#linked(entity, "targetEntityId", TAGGED_WITH)).length > 0;
  }

  async #matchesAmong(neighbours: Neighbour[]): Promise<Matches> {
    const all: Matches = new Set();
    for (const { id } of neighbours) for (const ruleId of await this.matchesOf(id)) all.add(ruleId);
    return all;
  }
}

/** The entities whose own matches these events, or planned changes, may alter. */
export async function touchedBy(graph: GraphState, changes: Change[]): Promise<Set<string>> {
  const ids = new Set<string>();
  const addEach = (found: { id: string }[]): void => {
    for (const { id } of found) ids.add(id);
  };
  for (const event of changes as PodEvent[]) {
    const { eventType, subjectId, data } = event;
    if (!eventType.endsWith(".validated")) continue;
    if (eventType.startsWith("relations.") && [PARENT_OF, ATTACHED_TO, TAGGED_WITH].includes(data.type as string)) {
      for (const id of endsOf(data as Triple)) ids.add(id);
    } else if (documentUpdated.matches(event)) {
      addEach(await entitiesLinkedTo(graph.userDb, [subjectId]));
    } else if (eventType.startsWith("entities.")) {
      ids.add(subjectId);
      if (eventType === ENTITY_ERASED) addEach(await graph.neighbours(subjectId, "sourceEntityId", PARENT_OF));
      const patch = entityUpdated.matches(event) ? event.data.after : undefined;
      // Entities tagged with it depend on its title, and those attached to it on its type.
      if (!patch || patch.title) addEach(await graph.neighbours(subjectId, "targetEntityId", TAGGED_WITH));
      if (!patch || patch.type) addEach(await graph.neighbours(subjectId, "targetEntityId", ATTACHED_TO));
    }
  }
  return ids;
}
