import type { Dialect, Params, Placeholder, Row, SQL, UserDb } from "@datapod/db";
import { and, eq, isNull, objectOf, or, query, sql } from "@datapod/db";
import { TYPE_OF_SCOPE } from "@datapod/hub-protocol/internal";
import type { Viewer } from "../../graph/noun.ts";
import type { Visibility } from "../../graph/visibility.ts";

export type VisibilityRule = Row<"visibilityRules">;
type RuleEffect = Pick<VisibilityRule, "id" | "effect">;

/** The condition that a row of `visibility_rules` holds for this service, or without one for every hub token. */
function holdsFor({ t: { visibilityRules } }: Dialect, userId: Placeholder, serviceId?: SQL): SQL | undefined {
  const isOwn = serviceId && eq(visibilityRules.serviceId, serviceId);
  return and(eq(visibilityRules.userId, userId), or(isNull(visibilityRules.serviceId), isOwn));
}

const selectRules = query((dialect, p: Params<{ serviceId?: string }>) => {
  const { visibilityRules } = dialect.t;
  return dialect.db
    .select({ id: visibilityRules.id, effect: visibilityRules.effect })
    .from(visibilityRules)
    .where(holdsFor(dialect, p.userId, p.serviceId?.getSQL()));
});

/** What {@link rulesFor} gives, as one value for {@link unpackRules}, so that a token's own query can bring it along. */
export function packedRules(dialect: Dialect, userId: Placeholder, serviceId: SQL): SQL<string> {
  const { visibilityRules } = dialect.t;
  const rules = objectOf(dialect, visibilityRules.id, visibilityRules.effect);
  return sql`(select ${rules} from ${visibilityRules} where ${holdsFor(dialect, userId, serviceId)})`;
}

export function unpackRules(packed: string): RuleEffect[] {
  const effects = JSON.parse(packed) as Record<string, RuleEffect["effect"]>;
  return Object.entries(effects).map(([id, effect]) => ({ id, effect }));
}

/** The rules that hold for a service's tokens, or for those of a key with no service. */
export function rulesFor(userDb: UserDb, serviceId: string | null): Promise<RuleEffect[]> {
  return selectRules(userDb, { serviceId: serviceId ?? undefined });
}

/** The one place where scopes and rules become what may be seen. */
export function visibilityOf(scopes: readonly string[], rules: RuleEffect[]): Visibility {
  const idsWith = (wanted: RuleEffect["effect"]): string[] =>
    rules.filter(({ effect }) => effect === wanted).map(({ id }) => id);
  return {
    types: scopes.includes("entities") ? "all" : scopes.flatMap((scope) => TYPE_OF_SCOPE.get(scope) ?? []),
    hideRuleIds: idsWith("hide"),
    onlyRuleIds: idsWith("only"),
    relations: scopes.includes("relations"),
    text: scopes.includes("documents") ? "all" : scopes.includes("content") ? "entities" : "none",
  };
}

/** What a service sees with a token that has all its scopes. */
export async function viewerOf(userDb: UserDb, { serviceId, scopes, seq }: Row<"services">): Promise<Viewer> {
  const visibility = visibilityOf(scopes, await rulesFor(userDb, serviceId));
  return { actor: { type: "service", id: serviceId }, scopes, visibility, registeredSeq: seq };
}
