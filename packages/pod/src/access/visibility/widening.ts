import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { HUB_SCOPES } from "@datapod/hub-protocol";
import { pacer } from "../../base/pace.ts";
import { documentCreated } from "../../graph/documents/events.ts";
import { findDocuments, hiddenDocumentIds } from "../../graph/documents/find.ts";
import { entityCreated, entityDeleted, entityUpdated } from "../../graph/entities/events.ts";
import { findEntity } from "../../graph/entities/find.ts";
import type { Visibility } from "../../graph/visibility.ts";
import { ofAnyType, seesType } from "../../graph/visibility.ts";
import type { Change, PodEvent } from "../../log/event.ts";
import { GraphState } from "./graph-state.ts";
import { allRules } from "./match-index.ts";
import type { Matches } from "./matching.ts";
import { Matching, touchedBy } from "./matching.ts";
import { rulesFor, viewerOf, visibilityOf } from "./viewer.ts";

/** What a change would show that is hidden, or out of scope, now. */
export interface Widening {
  serviceIds: string[];
  /** The first hundred. */
  entityIds: string[];
  message: string;
}

const IDS_SHOWN = 100;

function sees(visibility: Visibility, type: string, matches: Matches): boolean {
  const { hideRuleIds, onlyRuleIds } = visibility;
  const isMatched = (id: string): boolean => matches.has(id);
  return (
    seesType(visibility, type) &&
    !hideRuleIds.some(isMatched) &&
    (onlyRuleIds.length === 0 || onlyRuleIds.some(isMatched))
  );
}

/** The entities that the changes give another type, or a document that is there already. */
function redefinedBy(events: PodEvent[]): Map<string, string | undefined> {
  const made = new Set(events.filter(documentCreated.matches).map(({ subjectId }) => subjectId));
  const linked = (documentId?: string | null): string | undefined =>
    documentId && !made.has(documentId) ? documentId : undefined;
  return new Map([
    ...events
      .filter(entityCreated.matches)
      .filter(({ data }) => linked(data.documentId))
      .map(({ subjectId, data }) => [subjectId, linked(data.documentId)] as const),
    ...events
      .filter(entityUpdated.matches)
      .filter(({ data }) => data.after.type || linked(data.after.documentId))
      .map(({ subjectId, data }) => [subjectId, linked(data.after.documentId)] as const),
  ]);
}

/** Each service, and the widest token that a key with no service could mint. */
async function audienceOf(userDb: UserDb): Promise<{ serviceId?: string; visibility: Visibility }[]> {
  const audience = [{ visibility: visibilityOf(HUB_SCOPES, await rulesFor(userDb, null)) }] as Awaited<
    ReturnType<typeof audienceOf>
  >;
  for (const service of await tables.services.list(userDb, { orderBy: "seq" })) {
    audience.push({ serviceId: service.serviceId, visibility: (await viewerOf(userDb, service)).visibility });
  }
  return audience;
}

/** What these changes would let any service see that it cannot now. What they create is new to everyone, and is no widening. */
export async function wideningBy(userDb: UserDb, changes: Change[]): Promise<Widening | null> {
  const rules = await allRules(userDb);
  const graph = new GraphState(userDb, changes);
  const matching = new Matching(graph, rules);
  if (rules.length > 0) await matching.settle(await touchedBy(graph, changes));
  const redefined = redefinedBy(changes as PodEvent[]);
  const candidates = new Set([...matching.changed.keys(), ...redefined.keys()]);
  const merges = (changes as PodEvent[]).filter(entityDeleted.matches).filter(({ data }) => data.keptEntityId);
  const audience = candidates.size + merges.length > 0 ? await audienceOf(userDb) : [];
  const [serviceIds, entityIds] = [new Set<string>(), new Set<string>()];
  const pace = pacer();
  for (const id of candidates) {
    await pace();
    const [now, next] = [await tables.entities.find(userDb, { id }), await graph.entity(id)];
    const after = await matching.matchesOf(id);
    const before = matching.changed.get(id)?.before ?? after;
    const documentId = redefined.get(id);
    for (const { serviceId, visibility } of next?.isLive ? audience : []) {
      const type = next?.type ?? "";
      // The scope `documents` reads an entity's text whatever its type.
      const depths = visibility.text === "all" && next?.documentId ? [visibility, ofAnyType(visibility)] : [visibility];
      const isRevealed = now && depths.some((depth) => sees(depth, type, after) && !sees(depth, now.type, before));
      const gainsText =
        documentId &&
        sees(depths.at(-1) ?? visibility, type, after) &&
        (await isWithheld(userDb, visibility, documentId));
      if (!isRevealed && !gainsText) continue;
      entityIds.add(id);
      if (serviceId) serviceIds.add(serviceId);
    }
  }
  for (const { data } of merges) {
    for (const { serviceId, visibility } of audience) {
      if (!(await isRevealedByMerge(graph, matching, visibility, data))) continue;
      entityIds.add(data.entityId);
      if (serviceId) serviceIds.add(serviceId);
    }
  }
  if (entityIds.size === 0) return null;
  const who = [...serviceIds].map((id) => `"${id}"`).join(", ") || "services";
  const what = entityIds.size === 1 ? "an entity" : `${entityIds.size.toLocaleString("en")} entities`;
  return {
    serviceIds: [...serviceIds],
    entityIds: [...entityIds].slice(0, IDS_SHOWN),
    message: `Approving this lets ${who} read ${what} that ${serviceIds.size === 1 ? "it" : "they"} cannot read now.`,
  };
}

/** Whether the kept entity would show fields, relations or text that cannot be read in the merged one. */
async function isRevealedByMerge(
  graph: GraphState,
  matching: Matching,
  visibility: Visibility,
  { entityId, keptEntityId = "" }: { entityId: string; keptEntityId?: string },
): Promise<boolean> {
  const { userDb } = graph;
  const [merged, kept] = [await tables.entities.find(userDb, { id: entityId }), await graph.entity(keptEntityId)];
  if (!merged || !kept) return false;
  const matches = await matching.matchesOf(keptEntityId);
  const couldSee = async (depth: Visibility): Promise<boolean> =>
    (await findEntity(userDb, depth, entityId)) !== undefined;
  if (sees(visibility, kept.type, matches) && !(await couldSee(visibility))) return true;
  // Text and the ids at the ends of relations can be read apart from an entity's type.
  const anyType = ofAnyType(visibility);
  const readsText =
    visibility.text !== "none" && sees(visibility.text === "all" ? anyType : visibility, kept.type, matches);
  const readsEnds = visibility.relations && visibility.types.length === 0 && sees(anyType, kept.type, matches);
  if (readsEnds && !(await couldSee(anyType))) return true;
  return (
    readsText &&
    merged.documentId !== null &&
    (await findDocuments(userDb, visibility, [merged.documentId])).length === 0
  );
}

/** Whether a document is unreadable only for lack of a visible entity that has it. */
async function isWithheld(userDb: UserDb, visibility: Visibility, id: string): Promise<boolean> {
  if (visibility.text === "none" || (await hiddenDocumentIds(userDb, visibility, [id])).size > 0) return false;
  return (await findDocuments(userDb, visibility, [id])).length === 0;
}
