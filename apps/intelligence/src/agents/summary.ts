import { HubError, type HubProtocolClient } from "@datapod/hub-protocol";
import { z } from "zod";
import type { Call } from "../job.ts";
import { summarize } from "../skills/summarize.ts";
import { shorten } from "../text/words.ts";

const MAX_CHARACTERS = 100_000;

const inputSchema = z.object({ documentId: z.string().nullish(), entityId: z.string().nullish() });

/** Summarises a document, or an entity's document or description. */
export async function summarizeDocument({
  body,
  hub,
  thinker,
}: Call): Promise<{ summary: string; keyPoints: string[]; reasoning: string }> {
  const { title, text } = await textOf(hub, inputSchema.safeParse(body.input).data ?? {});
  if (!text?.trim()) return { summary: "", keyPoints: [], reasoning: "There is no text to summarise." };
  const result = await thinker.use(summarize, { title, text: shorten(text, MAX_CHARACTERS) });
  const extent = text.length > MAX_CHARACTERS ? `the first ${MAX_CHARACTERS.toLocaleString("en")} characters` : "all";
  return { ...result, reasoning: `I read ${extent} of "${title}". ${thinker.method}` };
}

async function textOf(
  hub: HubProtocolClient,
  { documentId, entityId }: z.infer<typeof inputSchema>,
): Promise<{ title: string; text: string | null }> {
  if (!documentId && !entityId)
    throw new HubError("BAD_REQUEST", "input: give documentId or entityId", { status: 400 });
  try {
    const { document } = await hub.getDocument(documentId ? { documentId } : { entityId: entityId ?? "" });
    return { title: document.title, text: document.content };
  } catch (error) {
    if (documentId || !entityId || !(error instanceof HubError) || error.code !== "NOT_FOUND") throw error;
    const { entity } = await hub.getEntity({ id: entityId, limit: 1 });
    return { title: entity.title, text: entity.description };
  }
}
