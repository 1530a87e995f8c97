import { isDeepStrictEqual } from "node:util";
import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { name, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, PodError } from "../../base/errors.ts";
import { listPage, orderedPage, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { pastOf } from "../../graph/entities/history.ts";
import { type Transaction, write } from "../../log/transaction.ts";
import { requireService } from "../registry/read.ts";
import { visibilityRuleCreated, visibilityRuleDeleted } from "./events.ts";
import { allRules } from "./match-index.ts";
import { folderKey, tagKey } from "./names.ts";
import { countMatched } from "./tallies.ts";
import type { VisibilityRule } from "./viewer.ts";

const MAX_RULES = 1000;

export const folderName = text(1024).refine(
  (folder) => folderKey(folder) !== "",
  "must name a folder, such as Journal",
);
export const tagName = text(200).refine((tag) => tagKey(tag) !== "", "must name a tag, such as private");

const match = z.union(
  [
    z.strictObject({ entityId: name }),
    z.strictObject({ type: name }),
    z.strictObject({ under: name.describe("That entity, and all below it by `parent_of`") }),
    z.strictObject({ folder: folderName }),
    z.strictObject({ tag: tagName }),
  ],
  "must be one of {entityId}, {type}, {under}, {folder} and {tag}, with text that is not empty",
);

export const createVisibilityRuleInput = z
  .strictObject({
    effect: z.enum(["hide", "only"]),
    match,
    serviceId: name.optional().describe("Left out, a `hide` holds for every hub token"),
  })
  .refine(({ effect, serviceId }) => effect === "hide" || serviceId, {
    path: ["serviceId"],
    message: "is needed for the effect only",
  });
export const listVisibilityRulesInput = z.object({
  serviceId: name.optional(),
  withMatched: z.boolean().default(false).describe("Also counts the entities that each rule matches"),
  ...orderedPage("oldest"),
});

type ShownRule = Omit<VisibilityRule, "seq">;

/** The same rule again gives the first one. `matched` counts its entities, so that a misspelt folder or tag shows. */
export function createVisibilityRule(
  ctx: Context,
  input: z.infer<typeof createVisibilityRuleInput>,
): Promise<{ id: string; rule: ShownRule; matched: number }> {
  return write(ctx, (tx) => addVisibilityRule(tx, input));
}

export async function addVisibilityRule(
  tx: Transaction,
  { effect, match, serviceId: given }: z.infer<typeof createVisibilityRuleInput>,
): Promise<{ id: string; rule: ShownRule; matched: number }> {
  const serviceId = given ? (await requireService(tx, { serviceId: given })).serviceId : null;
  const entityId = "entityId" in match ? match.entityId : "under" in match ? match.under : undefined;
  if (entityId && !(await pastOf(tx, entityId)).last) throw notFound("entity", entityId);
  const rules = await allRules(tx);
  const known = rules.find((rule) =>
    isDeepStrictEqual([rule.effect, rule.match, rule.serviceId], [effect, match, serviceId]),
  );
  if (!known && rules.length >= MAX_RULES) {
    throw new PodError(
      "CONFLICT",
      `A user can have at most ${MAX_RULES.toLocaleString("en")} visibility rules. Hide a folder or a tag instead.`,
    );
  }
  const rule = known
    ? shown(known)
    : { userId: tx.userId, id: tx.pod.newId(), createdAt: tx.now, effect, serviceId, match };
  if (!known) await tx.record([visibilityRuleCreated(rule.id, { effect, match, serviceId })]);
  return { id: rule.id, rule, matched: (await countMatched(tx)).get(rule.id) ?? 0 };
}

export async function listVisibilityRules(
  userDb: UserDb,
  { serviceId, withMatched, ...page }: z.infer<typeof listVisibilityRulesInput>,
): Promise<{ rules: (ShownRule & { matched?: number })[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.visibilityRules, page, { serviceId });
  if (!withMatched) return { rules: rows.map(shown), nextCursor };
  const counts = await countMatched(userDb);
  return { rules: rows.map((rule) => ({ ...shown(rule), matched: counts.get(rule.id) ?? 0 })), nextCursor };
}

export function deleteVisibilityRule(ctx: Context, id: string): Promise<{ deleted: boolean }> {
  return write(ctx, async (tx) => {
    const deleted = (await tables.visibilityRules.find(tx, { id })) !== undefined;
    if (deleted) await tx.record([visibilityRuleDeleted(id, { ruleId: id })]);
    return { deleted };
  });
}
