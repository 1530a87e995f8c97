import { z } from "zod";
import { centralSentences, sentencesOf } from "../text/sentences.ts";
import type { Skill } from "../thinker.ts";

const result = z.object({
  summary: z.string().describe("Two or three sentences"),
  keyPoints: z.array(z.string()).describe("Up to five further points"),
});

export const summarize: Skill<{ title: string; text: string }, z.infer<typeof result>> = {
  name: "summary",
  instructions: "Summarise the document.",
  result,
  byRules({ title, text }) {
    const sentences = sentencesOf(text);
    const best = centralSentences(sentences, Math.min(7, Math.ceil(sentences.length * 0.6)), title);
    const inOrder = (some: string[]): string[] => some.sort((a, b) => sentences.indexOf(a) - sentences.indexOf(b));
    const lead = best.length > 3 ? 2 : 1;
    return { summary: inOrder(best.slice(0, lead)).join(" "), keyPoints: inOrder(best.slice(lead)) };
  },
};
