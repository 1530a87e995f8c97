import { HubError } from "@datapod/hub-protocol";
import { type Finding, submit } from "../finding.ts";
import { beginJob, type Call, type Job } from "../job.ts";
import type { Message } from "../skills/message.ts";
import { type Route, route } from "../skills/route.ts";
import { momentOf } from "../text/local-time.ts";
import { shorten } from "../text/words.ts";
import { capture } from "./capture.ts";
import { command } from "./command.ts";
import { query } from "./query.ts";

const AGENTS: Record<Route["intent"], (job: Job, message: Message) => Promise<Finding>> = { capture, command, query };

const MESSAGES_REMEMBERED = 8;

/** Hands a chat message to the agent for its intent. */
export async function answerChat(call: Call): Promise<{ reply?: string }> {
  const { threadId, messageId } = call.body;
  if (!threadId)
    throw new HubError("BAD_REQUEST", "A chat call needs a threadId. Use chat.sendMessage.", { status: 400 });
  const job = await beginJob(call);
  const { messages } = await job.hub.getThreadContext({ threadId });
  // The owner may have written again since, and that message has a call of its own.
  const at = messages.findIndex(({ id }) => id === messageId);
  const content = messages[at]?.content;
  if (content === undefined) return {};

  const earlier = messages
    .slice(Math.max(0, at - MESSAGES_REMEMBERED), at)
    .map(({ role, content }) => ({ role, content: shorten(content, 2000) }));
  const message = { ...momentOf(job.now), message: content, earlier };
  const { intent, confidence } = await job.thinker.use(route, message);
  const finding = await AGENTS[intent](job, message);
  return { reply: await submit(job, content, { ...finding, confidence: Math.min(confidence, finding.confidence) }) };
}
