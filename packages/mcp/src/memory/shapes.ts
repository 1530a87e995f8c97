import { filledText, MAX_DESCRIPTION, MAX_TITLE, name, text } from "@datapod/hub-protocol/internal";
import { z } from "zod";

/** The memory server's records. A name is an entity's title, and an observation is a line of its description. */

export const entityName = filledText(MAX_TITLE);
export const observations = z.array(text(MAX_DESCRIPTION));

export const memoryEntity = z.object({
  name: entityName.describe("Its name, which is unique"),
  entityType: name.describe("Such as `person` or `organization`"),
  observations: observations.describe("Facts about it, one in each text"),
});

export const memoryRelation = z.object({
  from: entityName.describe("The source entity's name"),
  to: entityName.describe("The target entity's name"),
  relationType: name.describe("In the active voice, such as `works_at`"),
});

export type MemoryRelation = z.infer<typeof memoryRelation>;

/** Stands for a line break inside an observation, which so stays one line of the description. */
const LINE_SEPARATOR = "\u2028";

export function linesOf(description: unknown): string[] {
  return typeof description === "string" ? description.split(/\r?\n/).filter((line) => line.trim()) : [];
}

/** The lines that hold these observations, each once. */
export function toLines(given: string[]): string[] {
  return [...new Set(given.filter((one) => one.trim()).map((one) => one.replace(/\r\n?|\n/g, LINE_SEPARATOR)))];
}

export function toObservations(lines: string[]): string[] {
  return lines.map((line) => line.replaceAll(LINE_SEPARATOR, "\n"));
}
