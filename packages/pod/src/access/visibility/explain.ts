import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { name, scopeOfType } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { shown } from "../../base/paging.ts";
import { findDocuments } from "../../graph/documents/find.ts";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { requireEntity } from "../../graph/entities/entity.ts";
import { TAGGED_WITH } from "../../graph/relations/relation.ts";
import { seesType } from "../../graph/visibility.ts";
import type { ServiceRow } from "../registry/read.ts";
import { GraphState } from "./graph-state.ts";
import { allRules } from "./match-index.ts";
import type { Matches } from "./matching.ts";
import { Matching } from "./matching.ts";
import { tagKey, tagsWrittenIn } from "./names.ts";
import { tagName } from "./rules.ts";
import type { VisibilityRule } from "./viewer.ts";
import { viewerOf } from "./viewer.ts";

export const explainVisibilityInput = z.object({
  entityId: name,
  withTags: z.boolean().default(false).describe("Also lists the tags by which a rule could match it"),
});

const MAX_TAGS = 100;

interface Explanation {
  serviceId: string;
  reads: "nothing" | "summary" | "text";
  because: string;
  /** The rules that decide it. */
  ruleIds: string[];
}

function inWords({ match }: VisibilityRule): string {
  if ("entityId" in match) return `the entity "${match.entityId}"`;
  if ("under" in match) return `all under "${match.under}"`;
  if ("type" in match) return `the type "${match.type}"`;
  return "folder" in match ? `the folder "${match.folder}"` : `the tag "${match.tag}"`;
}

async function explainFor(
  userDb: UserDb,
  service: ServiceRow,
  entity: EntityRow,
  rules: VisibilityRule[],
  matches: Matches,
): Promise<Explanation> {
  const { serviceId, status } = service;
  const answer = (reads: Explanation["reads"], because: string, deciding: VisibilityRule[] = []): Explanation => {
    return { serviceId, reads, because, ruleIds: deciding.map(({ id }) => id) };
  };
  if (status !== "active") return answer("nothing", "The service is inactive.");
  const { visibility } = await viewerOf(userDb, service);
  const hiding = rules.filter(({ id }) => visibility.hideRuleIds.includes(id) && matches.has(id));
  if (hiding.length > 0) return answer("nothing", `A rule hides ${hiding.map(inWords).join(", and one ")}.`, hiding);
  const only = rules.filter(({ id }) => visibility.onlyRuleIds.includes(id));
  const admitting = only.filter(({ id }) => matches.has(id));
  if (only.length > 0 && admitting.length === 0) {
    return answer("nothing", `The service may see only ${only.map(inWords).join(", and ")}.`, only);
  }
  const { documentId, type } = entity;
  const readsText = documentId !== null && (await findDocuments(userDb, visibility, [documentId])).length > 0;
  if (!seesType(visibility, type)) {
    const lack = `The service lacks the scope "${scopeOfType(type)}"`;
    return readsText
      ? answer("text", `${lack}, but "documents" reads every text.`, admitting)
      : answer("nothing", `${lack}.`);
  }
  const seen = `Its scopes cover the type "${type}", and no rule hides it`;
  if (visibility.text === "none")
    return answer("summary", `${seen}. It lacks the scope "content", which reads text.`, admitting);
  if (documentId && !readsText) return answer("summary", `${seen}. Its document is also a hidden entity's.`, admitting);
  return answer("text", `${seen}.`, admitting);
}

async function tagsOf(graph: GraphState, id: string): Promise<string[]> {
  const entity = await graph.entity(id);
  const tags = entity ? tagsWrittenIn(entity, await graph.text(entity)) : [];
  for (const tag of (await graph.neighbours(id, "sourceEntityId", TAGGED_WITH)).slice(0, MAX_TAGS)) {
    if (!tag.isWaiting) tags.push((await graph.entity(tag.id))?.title ?? "");
  }
  return [...new Set(tags.map(tagKey))].filter((tag) => tagName.safeParse(tag).success).slice(0, MAX_TAGS);
}

/** How much of an entity each service can read, and why. `rules` are those that match it, whoever they hold for. */
export async function explainVisibility(
  userDb: UserDb,
  { entityId, withTags }: z.infer<typeof explainVisibilityInput>,
): Promise<{ services: Explanation[]; rules: Omit<VisibilityRule, "seq">[]; tags?: string[] }> {
  const entity = await requireEntity(userDb, entityId);
  const rules = await allRules(userDb);
  const graph = new GraphState(userDb);
  const matches = await new Matching(graph, rules).matchesOf(entityId);
  const services: Explanation[] = [];
  for (const service of await tables.services.list(userDb, { orderBy: "seq" })) {
    services.push(await explainFor(userDb, service, entity, rules, matches));
  }
  return {
    services,
    rules: rules.filter(({ id }) => matches.has(id)).map(shown),
    ...(withTags && { tags: await tagsOf(graph, entityId) }),
  };
}
