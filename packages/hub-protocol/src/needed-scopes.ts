import type { HubCall } from "./hub-calls.ts";
import { type HubScope, scopeOfType, TYPE_OF_SCOPE } from "./scopes.ts";

export type TokenCall = Exclude<HubCall, "generateAccessToken">;

/**
 * The fewest scopes that give a call its full answer. `held` costs a request, so it is called only if the input does
 * not settle them.
 */
export async function neededScopes(
  call: TokenCall,
  { type, match, scope = [] }: { type?: string; match?: string; scope?: HubScope[] },
  held: () => Promise<HubScope[]>,
): Promise<HubScope[]> {
  const ifHeld = async (...wanted: HubScope[]): Promise<HubScope[]> =>
    (await held()).filter((one) => wanted.includes(one));
  async function forEntities(ofType?: string): Promise<HubScope[]> {
    if (ofType !== undefined) return [scopeOfType(ofType)];
    const all = await held();
    const narrow = all.filter((one) => TYPE_OF_SCOPE.has(one));
    // A key that reads no entities asks for `entities`, so that the pod's refusal names a scope.
    return all.includes("entities") || narrow.length === 0 ? ["entities"] : narrow;
  }

  /**
   * `content` reads text only together with its entity's scope. A key with neither text scope asks for `content`, so
   * that the pod's refusal names it.
   */
  async function forText(): Promise<HubScope[]> {
    return (await held()).includes("documents") ? ["documents"] : ["content", ...(await forEntities())];
  }

  switch (call) {
    case "requestData": {
      const isText = (one: HubScope): boolean => one === "documents" || one === "content";
      // The pod shows a relation only to a token that can read both of its ends.
      const ends = scope.includes("relations") || scope.includes("content") ? await forEntities() : [];
      return [...scope.filter((one) => !isText(one)), ...(scope.some(isText) ? await forText() : []), ...ends];
    }
    case "getAgenda": {
      const either = await ifHeld("calendar", "tasks");
      // A key with `entities` holds both. One with neither asks for both, so that the pod's refusal names a scope.
      return either.length > 0 ? either : ["calendar", "tasks"];
    }
    case "queryEntities":
      return forEntities(type);
    case "getContext":
      return [...(await forEntities()), ...(await ifHeld("documents", "content", "relations"))];
    case "search":
      // Ranking also uses linked entities of other types.
      if (match === "best") return [...(await forEntities(type)), ...(await neededScopes("getContext", {}, held))];
      return [
        ...(await forEntities(type)),
        ...(await ifHeld("documents", "content")),
        ...(type ? [] : await ifHeld("relations")),
      ];
    case "getEntity":
    case "getGraph":
      return [...(await forEntities()), ...(await ifHeld("relations"))];
    case "getRelated":
    case "findPath":
      return [...(await forEntities()), "relations"];
    case "getDocument":
      return forText();
    case "getThreadContext":
      return ["conversations"];
    case "getProposals":
      return [];
    case "propose":
    case "proposeMany":
    case "submitInsight":
      // A proposal may refer only to what its token can read.
      return held();
  }
}
