import type { ActionError } from "@datapod/db";
import type { Action } from "@datapod/hub-protocol";
import type { Access } from "../../access/tokens/access.ts";
import { orRefusal, PodError } from "../../base/errors.ts";
import { pacer } from "../../base/pace.ts";
import type { Transaction } from "../../log/transaction.ts";
import { type Request, readAction } from "./actions.ts";
import { isCreation } from "./commands.ts";
import type { ProposalRow } from "./obstacles.ts";
import { openProposal, type Submission } from "./open.ts";

/** Opens a proposal for each valid action. One that refers to a later action's id waits until that is open. */
export async function openEach(
  tx: Transaction,
  access: Access,
  actions: Action[],
  submission: Submission,
): Promise<{ proposals: ProposalRow[]; errors: ActionError[] }> {
  const outcomes: (ProposalRow | PodError)[] = [];
  const waiting = new Map<number, Request>();
  const pace = pacer();
  for (const [index, action] of actions.entries()) {
    await pace();
    const request = await orRefusal(async () => readAction(action));
    if (request instanceof PodError) outcomes[index] = request;
    else waiting.set(index, request);
  }
  const isReady = ([, request]: [number, Request]): boolean =>
    !request.command
      .references(request.input)
      .some(({ type, id }) =>
        [...waiting.values()].some(
          ({ command, input }) => isCreation(command) && command.targetType === type && input.id === id,
        ),
      );
  while (waiting.size > 0) {
    const entries = [...waiting];
    const [index, request] = entries.find(isReady) ?? (entries[0] as [number, Request]);
    waiting.delete(index);
    outcomes[index] = await orRefusal(() => openProposal(tx, access, request, submission));
    await pace();
  }
  return {
    proposals: outcomes.filter((outcome): outcome is ProposalRow => !(outcome instanceof PodError)),
    errors: outcomes.flatMap((outcome, actionIndex) =>
      outcome instanceof PodError ? [{ actionIndex, error: outcome.message }] : [],
    ),
  };
}
