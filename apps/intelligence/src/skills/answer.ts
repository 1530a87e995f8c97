import { z } from "zod";
import { sentencesOf } from "../text/sentences.ts";
import { bullets, countShared, filledText } from "../text/words.ts";
import type { Skill } from "../thinker.ts";
import type { Message } from "./message.ts";

export interface Source {
  /** Its title, type and dates. */
  label: string;
  text: string;
  /** The titles of what it is linked to. */
  related: string[];
}

export const answer: Skill<Message & { keywords: string[]; sources: Source[] }, { answer: string }> = {
  name: "answer",
  instructions:
    "Answer the message briefly from the sources alone, and name those that you use. If they do not hold the " +
    "answer, say so.",
  result: z.object({ answer: filledText }),
  byRules({ keywords, sources }) {
    const lines = sources.map(({ label, text, related }) => {
      // A keyword in the label counts for every sentence alike, so the other keywords choose the sentence.
      const score = (sentence: string): number => countShared(keywords, `${label} ${sentence}`);
      const sentences = sentencesOf(text);
      const most = sentences.reduce((best, sentence) => Math.max(best, score(sentence)), 0);
      const quote = sentences.filter((sentence) => score(sentence) === most).slice(0, 2);
      const links = related.length > 0 ? ` Linked to: ${related.join("; ")}.` : "";
      return `${label}${quote.length > 0 ? `: ${quote.join(" ")}` : "."}${links}`;
    });
    return { answer: `This is what your pod has on that:\n${bullets(lines)}` };
  },
};
