import type { ByteBudget } from "@datapod/db";
import { type HubOutput, hubSchemas } from "@datapod/hub-protocol";
import { isJsonObject, type ParsedHubInput, type TokenCall } from "@datapod/hub-protocol/internal";
import type { z } from "zod";
import { audit, auditingRefusal } from "../access/audit/record.ts";
import type { Access } from "../access/tokens/access.ts";
import { accessOf, type Bearer, identify } from "../access/tokens/tokens.ts";
import { PodError, parse } from "../base/errors.ts";
import type { Pod } from "../base/pod.ts";
import { type Transaction, write } from "../log/transaction.ts";
import { getAgenda } from "./calendar-reads.ts";
import type { Reader } from "./disclosure.ts";
import { Disclosure } from "./disclosure.ts";
import { getContext } from "./get-context.ts";
import { getGraph } from "./get-graph.ts";
import { findPathBetween, getEntity, getRelated, queryEntities, searchEntities } from "./graph-reads.ts";
import { getDocument, getProposals, getThreadContext } from "./record-reads.ts";
import { requestData } from "./request-data.ts";
import { propose, proposeMany, submitInsight } from "./submit.ts";

type Handler<Call extends TokenCall> = (bearer: Bearer, input: unknown, call: Call) => Promise<HubOutput<Call>>;

function inputOf<Call extends TokenCall>(call: Call, input: unknown): ParsedHubInput<Call> {
  return parse(hubSchemas[call].input as z.ZodType, input) as ParsedHubInput<Call>;
}

const READ_ATTEMPTS = 3;

/**
 * The audit entry, with the ids that were read, is on disk before the answer is given. The token and those ids are
 * checked again in that write, so that nothing leaves after the owner has revoked the token or hidden the data.
 */
function reads<Call extends TokenCall>(
  read: (reader: Reader, input: ParsedHubInput<Call>) => Promise<HubOutput<Call>>,
): Handler<Call> {
  return async (bearer, input, call) => {
    for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
      const reader = Object.assign(await accessOf(bearer, bearer), {
        disclosed: new Disclosure(),
        batchBudget: bearer.batchBudget,
      });
      const output = await read(reader, inputOf(call, input));
      const entry = await reader.disclosed.toEntry(reader, `hub.${call}`);
      entry.logSeq = reader.logSeq;
      const isCleared = await write(bearer, async (tx) => {
        const current = await accessOf(tx, bearer, true);
        if (current.rules !== reader.rules || current.scopes.join() !== reader.scopes.join()) return false;
        if (!(await reader.disclosed.isVisibleTo(current))) return false;
        await audit(tx, bearer, entry);
        return true;
      });
      if (isCleared) return output;
    }
    throw new PodError("SERVICE_UNAVAILABLE", "The data kept changing while it was read. Try again.");
  };
}

/** The token is checked inside the write, so that two uses of it cannot both be its last. */
function submits<Call extends TokenCall>(
  submit: (tx: Transaction, access: Access, input: ParsedHubInput<Call>) => Promise<HubOutput<Call>>,
): Handler<Call> {
  return (bearer, input, call) =>
    write(bearer, async (tx) => submit(tx, await accessOf(tx, bearer, call === "submitInsight"), inputOf(call, input)));
}

const HANDLERS: { [Call in TokenCall]: Handler<Call> } = {
  requestData: reads(requestData),
  queryEntities: reads(queryEntities),
  getAgenda: reads(getAgenda),
  getContext: reads(getContext),
  getEntity: reads(getEntity),
  search: reads(searchEntities),
  getRelated: reads(getRelated),
  findPath: reads(findPathBetween),
  getGraph: reads(getGraph),
  getDocument: reads(getDocument),
  getThreadContext: reads(getThreadContext),
  getProposals: reads(getProposals),
  submitInsight: submits(submitInsight),
  propose: submits(propose),
  proposeMany: submits(proposeMany),
};

/** The one way in for a service, over tRPC or MCP: it checks the token and the input, and audits whatever follows. */
export async function callHub<Call extends TokenCall>(
  pod: Pod,
  call: Call,
  input: unknown,
  batchBudget?: ByteBudget,
): Promise<HubOutput<Call>> {
  const bearer = await identify(pod, isJsonObject(input) ? input.token : undefined);
  bearer.batchBudget = batchBudget;
  pod.rateLimit.take(bearer.keyId ?? `${bearer.userId}:${bearer.serviceId}`, pod.now());
  return auditingRefusal(bearer, bearer, `hub.${call}`, () => HANDLERS[call](bearer, input, call));
}
