import { type Row, tables, type UserDb } from "@datapod/db";
import { confidence, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { requireService } from "../../access/registry/read.ts";
import { listPage, orderedPage, shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { ACTION_TYPES } from "../proposals/actions.ts";
import { ruleCreated, ruleDeleted } from "./events.ts";

export const createRuleInput = z.strictObject({
  serviceId: name,
  eventTypes: z.array(z.enum(ACTION_TYPES)).min(1).max(50),
  minConfidence: confidence.optional(),
});
export const listRulesInput = z.object({ serviceId: name.optional(), ...orderedPage("oldest") });

type Rule = Omit<Row<"reviewRules">, "seq">;

export function createRule(ctx: Context, input: z.infer<typeof createRuleInput>): Promise<{ id: string; rule: Rule }> {
  return write(ctx, async (tx) => {
    const { serviceId } = await requireService(tx, input);
    const id = tx.pod.newId();
    const rule = { serviceId, eventTypes: [...new Set(input.eventTypes)], minConfidence: input.minConfidence ?? null };
    await tx.record([ruleCreated(id, rule)]);
    return { id, rule: { userId: tx.userId, id, createdAt: tx.now, ...rule } };
  });
}

export async function listRules(
  userDb: UserDb,
  { serviceId, ...page }: z.infer<typeof listRulesInput>,
): Promise<{ rules: Rule[]; nextCursor: string | null }> {
  const { rows, nextCursor } = await listPage(userDb, tables.reviewRules, page, { serviceId });
  return { rules: rows.map(shown), nextCursor };
}

export function deleteRule(ctx: Context, id: string): Promise<{ deleted: boolean }> {
  return write(ctx, async (tx) => {
    const deleted = (await tables.reviewRules.find(tx, { id })) !== undefined;
    if (deleted) await tx.record([ruleDeleted(id, { ruleId: id })]);
    return { deleted };
  });
}

/**
 * The rule, if any, that lets a proposal skip review. A rule for a command covers its other names too, but one for
 * `task.creation.requested` covers no other entity.
 */
export async function findRule(
  userDb: UserDb,
  {
    serviceId,
    eventType,
    command,
    request,
    confidence,
  }: Pick<Row<"proposals">, "serviceId" | "eventType" | "command" | "request" | "confidence">,
): Promise<Rule | undefined> {
  if (!serviceId) return undefined;
  const rules = (await tables.reviewRules.list(userDb, { where: { serviceId }, orderBy: "seq" })).filter(
    ({ minConfidence }) => minConfidence === null || (confidence !== null && confidence >= minConfidence),
  );
  const ruleFor = (...types: string[]): Rule | undefined =>
    rules.find((rule) => types.some((type) => rule.eventTypes.includes(type)));
  const creation = ruleFor("entities.create.requested", "entity.creation.requested");
  if (request.createMissing && !creation) return undefined;
  return ruleFor(eventType, `${command}.requested`) ?? (command === "entities.create" ? creation : undefined);
}
