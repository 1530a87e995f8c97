import { createHash } from "node:crypto";
import type { Action, HubScope } from "@datapod/hub-protocol";
import type { Job } from "./job.ts";
import { bullets, shorten } from "./text/words.ts";

/** What an agent concludes. */
export interface Finding {
  /** What the owner is told. */
  text: string;
  /** Why, in a sentence or two. */
  reasoning: string;
  confidence: number;
  actions: Action[];
}

/** The most that an insight takes. */
const MAX_ACTIONS = 100;
const CREATE = "entities.create.requested";

export function justSay(text: string, reasoning: string, confidence = 0.9): Finding {
  return { text, reasoning, confidence, actions: [] };
}

export const ABILITIES = `I can keep tasks, events and notes, plan a trip, finish or move a task, and look things up. For example:\n${bullets(
  [
    "Remind me to renew my passport by Friday",
    "Note: the spare key is in the shed",
    "Plan a week in Oslo in June",
    "What is on next week?",
  ],
)}`;

export function notUnderstood({ thinker }: Job): Finding {
  const limit = thinker.usesRules ? " I read one message at a time, so say the whole request in one." : "";
  const text = `I did not understand that, and have proposed nothing.${limit} Proposals are approved on the review page.`;
  return justSay(`${text}\n\n${ABILITIES}`, "The message is no request that I know.", 0.2);
}

export function lacking(scope: HubScope): Finding {
  return justSay(`For that I need the scope "${scope}", which you have not given me.`, "A scope is missing.");
}

/** The same in every attempt at one call, so that two attempts cannot both propose the entity. */
export function idFor({ body }: Job, role: string): string {
  return createHash("sha256").update(`${body.webhookId} ${role}`).digest("hex").slice(0, 32);
}

export function create(data: { id: string; type: string; title: string } & Record<string, unknown>): Action {
  return { eventType: CREATE, data: { ...data, title: shorten(data.title, 200) } };
}

export function link(sourceEntityId: string, type: string, targetEntityId: string): Action {
  return { eventType: "relations.create.requested", data: { sourceEntityId, targetEntityId, type } };
}

/**
 * Submits a finding as the call's insight, and gives the text to show. A pod retries a call whose reply it missed, so
 * if this call's entities are already proposed, it submits nothing and gives `undefined`. The pod itself drops other
 * repeats.
 */
export async function submit(job: Job, title: string, finding: Finding): Promise<string | undefined> {
  const { text, confidence, actions } = finding;
  const newIds = actions.filter(({ eventType }) => eventType === CREATE).map(({ data }) => data.id);
  if (newIds.length > 0) {
    const earlier = await job.hub.getProposals({ limit: 2 * MAX_ACTIONS });
    if (earlier.some(({ targetId }) => newIds.includes(targetId))) return undefined;
  }
  const content = shorten(text, 50_000);
  const { errors = [] } = await job.hub.submitInsight({
    insight: {
      type: actions.length > 0 ? "action_plan" : "analysis",
      actions: actions.slice(0, MAX_ACTIONS),
      analysis: { title: shorten(title, 200) || "Untitled", content },
      confidence,
      reasoning: `${shorten(finding.reasoning, 5000)} ${job.thinker.method}`,
    },
  });
  const problems = errors.map(({ error }) => `The pod refused one of these: ${error}`);
  if (actions.length > MAX_ACTIONS) problems.push(`Only the first ${MAX_ACTIONS} changes are proposed.`);
  return [content, ...problems].join("\n\n");
}
