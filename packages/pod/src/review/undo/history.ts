import { setTimeout as sleep } from "node:timers/promises";
import { tables, type UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { notFound, PodError } from "../../base/errors.ts";
import { WRITE_PAUSE_MS, WRITE_TURN_MS } from "../../base/pace.ts";
import type { Context } from "../../base/pod.ts";
import { requested } from "../../log/command.ts";
import { findSpan, lastPageOf, type Span } from "../../log/correlation.ts";
import { historyOf, lastEventOf } from "../../log/history.ts";
import { IMPORT_STEP } from "../../log/import-step.ts";
import { rehearse, type Transaction, write } from "../../log/transaction.ts";
import { checkUndoable, undoEvents } from "./events.ts";
import type { Write } from "./inverses.ts";
import { appliedProposals, revertEach } from "./proposals.ts";
import { addTo, type CountedReversal, emptyReversal } from "./reversal.ts";

export const revertHistoryInput = z
  .strictObject({
    importId: name.optional(),
    correlationId: name.optional().describe("What the events of one write have in common"),
    dryRun: z.boolean().default(false),
  })
  .refine(({ importId, correlationId }) => !importId !== !correlationId, "give either importId or correlationId");

const REVERT = "history.revert";

/** When a write was taken back, unless that undo has been taken back in its turn. */
export async function revertedAt(userDb: UserDb, correlationId: string): Promise<string | null> {
  const undo = await lastEventOf(userDb, correlationId, [{ eventType: `${REVERT}.requested` }]);
  return undo && !(await revertedAt(userDb, undo.correlationId)) ? undo.createdAt : null;
}

/** Takes back an import, or the events of any one write, as far as later changes allow. */
export async function revertHistory(ctx: Context, input: z.infer<typeof revertHistoryInput>): Promise<CountedReversal> {
  const { importId, correlationId = importId ?? "", dryRun } = input;
  const [firstStep] = await historyOf(ctx, correlationId, [IMPORT_STEP]);
  if (importId && !firstStep) throw notFound("import", importId);
  if (!firstStep && (await tables.proposals.find(ctx, { requestId: correlationId }))) {
    return revertRequest(ctx, correlationId, dryRun);
  }
  const span = await findSpan(ctx, correlationId, firstStep?.seq);
  if (!span) throw notFound("write with the correlationId", correlationId);
  return revertSpan(ctx, span, { dryRun, isImport: firstStep !== undefined });
}

/** Undoes a service's request through its proposals, so that each is marked as reverted. */
function revertRequest(ctx: Context, requestId: string, dryRun: boolean): Promise<CountedReversal> {
  return (dryRun ? rehearse : write)(ctx, async (tx) => {
    const proposals = await appliedProposals(tx, { requestId });
    if (proposals.length > 0) return addTo(emptyReversal(dryRun), await revertEach(tx, proposals));
    throw new PodError(
      "CONFLICT",
      `No proposal of the request "${requestId}" is applied, so there is nothing to take back.`,
    );
  });
}

async function revertSpan(
  ctx: Context,
  whole: Span,
  { dryRun, isImport }: { dryRun: boolean; isImport: boolean },
): Promise<CountedReversal> {
  const { correlationId, after, until } = whole;
  const origin = { actor: { ...ctx.actor, revertsCorrelationId: correlationId }, correlationId: ctx.pod.newId() };
  const isOwn: Write["isOwn"] = ({ actor, seq }) =>
    isImport ? actor.type === "import" && actor.id === correlationId : seq > after && seq <= until;
  const total = emptyReversal(dryRun);
  let state = { rest: whole as Span | undefined, settledSeqs: new Set<number>() };

  // A transaction may run twice, so it changes nothing outside itself.
  async function turn(tx: Transaction): Promise<typeof state & { parts: Parameters<typeof addTo>[1][] }> {
    if (await revertedAt(tx, correlationId)) {
      throw new PodError(
        "CONFLICT",
        `The ${isImport ? "import" : "write"} "${correlationId}" has been taken back already.`,
      );
    }
    const undone: Write = { isOwn, settledSeqs: new Set(state.settledSeqs) };
    // An import is undone in short transactions, as it was written, so that other writes go on meanwhile.
    const deadline = isImport && !dryRun ? performance.now() + WRITE_TURN_MS : Number.POSITIVE_INFINITY;
    const parts: Parameters<typeof addTo>[1][] = [];
    let { rest } = state;
    while (rest && performance.now() < deadline) {
      const page = await lastPageOf(tx, rest);
      if (!isImport) checkUndoable(page.events);
      parts.push(await undoEvents(tx, page.events, undone, origin));
      rest = page.rest;
    }
    const hasChanged = [total, ...parts].some(({ reverted }) => reverted.length > 0);
    if (!rest && hasChanged) await tx.record([requested(REVERT, correlationId, { correlationId })], origin);
    return { rest, settledSeqs: undone.settledSeqs, parts };
  }

  while (state.rest) {
    const { parts, ...next } = await (dryRun ? rehearse : write)(ctx, turn);
    for (const part of parts) addTo(total, part);
    state = next;
    if (state.rest) await sleep(WRITE_PAUSE_MS);
  }
  return total;
}
