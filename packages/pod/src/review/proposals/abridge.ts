import type { ByteBudget } from "@datapod/db";
import { jsonBytes } from "../../base/budgeted.ts";
import { smallFieldsOf } from "../../base/small-fields.ts";
import type { Proposal } from "./read.ts";

/** For a list that must hold every proposal: once the budget is spent, each request keeps only its small fields. */
export function abridgedPast(budget: ByteBudget, proposal: Proposal): Proposal {
  const request = budget.isSpent ? smallFieldsOf(proposal.request) : proposal.request;
  budget.spend(jsonBytes(request));
  return request === proposal.request ? proposal : { ...proposal, request, abridged: true };
}
