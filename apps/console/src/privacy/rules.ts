import { LIMITS, type Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { rpc, trpc } from "../pod/client.ts";
import { act } from "../ui/act.ts";
import { toast } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";
import { covers, type Match } from "./match.ts";

export type Rule = Outputs["visibilityRules"]["create"]["rule"];

/** A user has at most this many, so one page holds them all. */
export const ALL_RULES = { limit: LIMITS.pageSize };

export function useRules(): Rule[] | undefined {
  return useQuery(trpc.visibilityRules.list.queryOptions(ALL_RULES, { staleTime: 60_000 })).data?.rules;
}

export function hidesFromAll({ effect, serviceId }: Rule): boolean {
  return effect === "hide" && serviceId === null;
}

/** The rules that hide this by name, or by a folder or tag above it, from one service or else from all. */
export function rulesHiding(rules: Rule[], match: Match, serviceId?: string): Rule[] {
  return rules.filter(
    (rule) => rule.effect === "hide" && [null, serviceId].includes(rule.serviceId) && covers(rule.match, match),
  );
}

/** Hides at once, and offers to undo that. `what` and `whom` are for the message. */
export async function hide(target: { match: Match; serviceId?: string }, what: string, whom: string): Promise<void> {
  const { id, matched } = await rpc.visibilityRules.create.mutate({ effect: "hide", ...target });
  const extent = "entityId" in target.match && matched === 1 ? "" : `: ${counted(matched, "entity", "entities")}`;
  const undo = async (): Promise<void> => {
    await rpc.visibilityRules.delete.mutate({ id });
    toast({ text: `No longer hiding ${what}.` });
  };
  toast({ text: `Hid ${what} from ${whom}${extent}.`, undo: () => act(undo) });
}

export async function removeRules(rules: Rule[]): Promise<void> {
  for (const { id } of rules) await rpc.visibilityRules.delete.mutate({ id });
  const undo = async (): Promise<void> => {
    for (const { effect, match, serviceId } of rules)
      await rpc.visibilityRules.create.mutate({ effect, match, serviceId: serviceId ?? undefined });
    toast({ text: rules.length === 1 ? "The rule is back." : "The rules are back." });
  };
  toast({ text: `Removed ${rules.length === 1 ? "the rule" : counted(rules.length, "rule")}.`, undo: () => act(undo) });
}
