import { tables } from "@datapod/db";
import { isJsonObject, jsonValue, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { scopesNeededFor } from "../../access/registry/needs.ts";
import { previewOf } from "../../base/clip.ts";
import { PodError } from "../../base/errors.ts";
import type { Context } from "../../base/pod.ts";
import { write } from "../../log/transaction.ts";
import { contentOf, noteOutcome, prepareAttempt, send } from "./call.ts";
import { chooseService } from "./choose.ts";

export const invokeInput = z.strictObject({ capability: name, input: jsonValue.optional() });

export interface Answer {
  serviceId: string;
  requestId: string;
  /** The JSON, or the text, that the service replied with. */
  output: unknown;
  /** What it proposed meanwhile. */
  proposalIds: string[];
}

/** The error message in a failed service's reply. It goes to the caller alone, and is never stored. */
function reasonIn(content: unknown): string | undefined {
  if (isJsonObject(content)) return reasonIn(content.error) ?? reasonIn(content.message);
  // A proxy's error page says no more than its status does.
  return typeof content === "string" && /^\s*[^<\s]/.test(content) ? previewOf(content).toWellFormed() : undefined;
}

/** Calls a service once and waits for its answer. */
export async function invoke(ctx: Context, { capability, input = {} }: z.infer<typeof invokeInput>): Promise<Answer> {
  const { attempt, lastSeq } = await write(ctx, async (tx) => {
    const anyScope = scopesNeededFor([capability]).flatMap((scope) =>
      scope === "documents" ? [scope, "content"] : scope,
    );
    const service = await chooseService(tx, { capability, anyScope, causedBy: [] });
    if (typeof service === "string") throw new PodError("NOT_FOUND", service);
    return { attempt: await prepareAttempt(tx, service, { capability, input }), lastSeq: tx.lastSeq };
  });
  const { serviceId, requestId } = attempt;
  const outcome = await send(ctx.pod, attempt);
  await write(ctx, (tx) => noteOutcome(tx, attempt, outcome));
  if (outcome.error !== undefined) {
    const reason = outcome.reply && reasonIn(contentOf(outcome.reply));
    const said = reason ? ` It said: ${JSON.stringify(reason)}` : "";
    throw new PodError("BAD_GATEWAY", `The call to "${serviceId}" failed. ${outcome.error}${said}`);
  }
  const proposals = await tables.proposals.list(ctx, { where: { requestId }, orderBy: "seq", after: lastSeq });
  return { serviceId, requestId, output: contentOf(outcome.reply), proposalIds: proposals.map(({ id }) => id) };
}
