import { type JsonObject, tables } from "@datapod/db";
import { type Access, proposerOf, requireTextScope, unreadable } from "../../access/tokens/access.ts";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { invisibleIds } from "../../graph/entities/find.ts";
import type { Reference } from "../../log/command.ts";
import { type Request, TASK_COMPLETION } from "./actions.ts";
import { isCreation, nounOf } from "./commands.ts";
import type { ProposalRow } from "./obstacles.ts";

/** Keeps a proposal within what its token can read. An unreadable record gets the same error as a missing one. */

export function isReadable(ctx: Context, access: Access, { type, id }: Reference): Promise<boolean> {
  return nounOf(type).isReadable(ctx, access, id);
}

/** The proposer's own proposal to create this, if it is pending or was applied during this same request. */
async function ownCreation(ctx: Context, access: Access, { type, id }: Reference): Promise<ProposalRow | undefined> {
  const where = { targetId: id, proposer: proposerOf(access), targetType: type };
  const proposals = await tables.proposals.list(ctx, { where, orderBy: "seq", descending: true, limit: 100 });
  const creation = proposals.find(
    ({ seq, command, status, requestId }) =>
      seq > access.registeredSeq &&
      command.endsWith(".create") &&
      (status === "pending" || (status === "validated" && requestId === access.requestId)),
  );
  // Ignore `only` rules here, since a new entity matches none until it is linked. A `hide` rule still applies at once.
  const hiding = { ...access.visibility, onlyRuleIds: [] };
  return creation?.status === "validated" && (await nounOf(type).isHidden(ctx, hiding, id)) ? undefined : creation;
}

/** Refuses a request that names anything the token cannot read, and gives the pending proposals that it depends on. */
export async function checkReach(
  ctx: Context,
  access: Access,
  request: Request,
  targetId: string,
): Promise<ProposalRow[]> {
  const { command, input, action } = request;
  const target = { type: command.targetType, id: targetId };
  if (input.createMissing && !access.scopes.includes("entities")) {
    throw new PodError(
      "FORBIDDEN",
      'createMissing needs the scope "entities". Propose the entity, and then the relation.',
    );
  }
  const dependencies: ProposalRow[] = [];
  for (const reference of command.references(input)) {
    if (await isReadable(ctx, access, reference)) continue;
    const creation = await ownCreation(ctx, access, reference);
    if (!creation && !input.createMissing) throw unreadable(reference.type, reference.id);
    if (creation?.status === "pending") dependencies.push(creation);
  }
  if (command.name === "relations.delete" && !(await isReadable(ctx, access, target))) {
    throw new PodError("NOT_FOUND", 'There is no such relation that this token can read with the scope "relations".');
  }
  if (
    isCreation(command) &&
    input.id &&
    ((await isReadable(ctx, access, target)) || (await ownCreation(ctx, access, target)))
  ) {
    throw new PodError(
      "CONFLICT",
      `The ${target.type} "${targetId}" is there, or proposed, already. Choose another id.`,
    );
  }
  const rewritten = entityRewrittenBy(command.name, input);
  const isProposed = dependencies.some((made) => made.targetType === "entity" && made.targetId === rewritten);
  if (rewritten && !isProposed) await checkTextReach(ctx, access, rewritten);
  if (action.eventType === TASK_COMPLETION) {
    const { type } = dependencies[0]?.request ?? (await tables.entities.find(ctx, { id: targetId })) ?? {};
    if (type !== "task") throw new PodError("BAD_REQUEST", `entityId: "${targetId}" is not a task.`);
  }
  return dependencies;
}

/** The entity whose text a request would change or displace, if it has one. */
export function entityRewrittenBy(command: string, input: JsonObject): string | undefined {
  if (command === "documents.create") return input.entityId as string | undefined;
  const isUpdate = command === "entities.update" && (input.content !== undefined || input.documentId !== undefined);
  return isUpdate || command === "entities.edit" ? (input.id as string) : undefined;
}

/** Refuses to replace an entity's text that the token cannot read. */
async function checkTextReach(ctx: Context, access: Access, entityId: string): Promise<void> {
  const documentId = (await tables.entities.find(ctx, { id: entityId }))?.documentId;
  if (!documentId) return;
  requireTextScope(access);
  const isOwnCreation = !(await isReadable(ctx, access, { type: "entity", id: entityId }));
  if (isOwnCreation || (await isReadable(ctx, access, { type: "document", id: documentId }))) return;
  throw unreadable("document of an entity", entityId);
}

/** Whether `createMissing` would link to a hidden entity, which looks missing to the service. */
export async function linksToHidden(ctx: Context, access: Access, { command, input }: Request): Promise<boolean> {
  const ids = input.createMissing ? command.references(input).map(({ id }) => id) : [];
  return (await invisibleIds(ctx, access.visibility, ids)).length > 0;
}
