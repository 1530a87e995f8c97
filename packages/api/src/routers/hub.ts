import { type HubInput, type HubOutput, hubSchemas } from "@datapod/hub-protocol";
import type { TokenCall } from "@datapod/hub-protocol/internal";
import { callHub, mintToken } from "@datapod/pod/service";
import { z } from "zod";
import { type ApiContext, router, withScope, withToken } from "../trpc.ts";

/** The hub checks the input itself, after the token, so that it can audit the refusal. Here it only has a type. */
function taking<Call extends TokenCall>(_call: Call) {
  return withToken.input(z.custom<HubInput<Call>>());
}

function calling<Call extends TokenCall>(
  call: Call,
): (options: { ctx: ApiContext; input: unknown }) => Promise<HubOutput<Call>> {
  return ({ ctx, input }) => callHub(ctx.pod, call, input, ctx.batchBudget);
}

export const hub = router({
  generateAccessToken: withScope("any")
    .input(hubSchemas.generateAccessToken.input)
    .mutation(({ ctx, input }) => mintToken(ctx.caller, input)),
  requestData: taking("requestData").query(calling("requestData")),
  submitInsight: taking("submitInsight").mutation(calling("submitInsight")),
  propose: taking("propose").mutation(calling("propose")),
  proposeMany: taking("proposeMany").mutation(calling("proposeMany")),
  getProposals: taking("getProposals").query(calling("getProposals")),
  queryEntities: taking("queryEntities").query(calling("queryEntities")),
  getAgenda: taking("getAgenda").query(calling("getAgenda")),
  getEntity: taking("getEntity").query(calling("getEntity")),
  search: taking("search").query(calling("search")),
  getContext: taking("getContext").query(calling("getContext")),
  getRelated: taking("getRelated").query(calling("getRelated")),
  findPath: taking("findPath").query(calling("findPath")),
  getGraph: taking("getGraph").query(calling("getGraph")),
  getDocument: taking("getDocument").query(calling("getDocument")),
  getThreadContext: taking("getThreadContext").query(calling("getThreadContext")),
});
