import { orRefusal, PodError } from "../../base/errors.ts";
import { nextRound } from "../../graph/calendar/complete-task.ts";
import { findEntity } from "../../graph/entities/find.ts";
import type { Viewer } from "../../graph/noun.ts";
import { ownerZone } from "../../graph/preferences/preferences.ts";
import type { Transaction } from "../../log/transaction.ts";
import { type Request, TASK_COMPLETION } from "./actions.ts";

/**
 * Turns the completion of a repeating task into the update that the owner's tick would make. The next date is fixed
 * now, so an approval after the owner has ticked the task does not move it twice. A recurrence that cannot be read counts
 * as none.
 */
export async function asNextRound(tx: Transaction, { visibility }: Viewer, request: Request): Promise<Request> {
  if (request.action.eventType !== TASK_COMPLETION) return request;
  const task = await findEntity(tx, visibility, String(request.input.id));
  const metadata = task && (await orRefusal(async () => nextRound(task.metadata, tx.now, await ownerZone(tx))));
  return !metadata || metadata instanceof PodError ? request : { ...request, input: { ...request.input, metadata } };
}
