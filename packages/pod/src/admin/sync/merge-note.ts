import type { JsonObject, SyncBase, UserDb } from "@datapod/db";
import type { EntityRow } from "../../graph/entities/entity.ts";
import { mergeText } from "../../graph/three-way/text.ts";
import { mergeValue } from "../../graph/three-way/value.ts";
import { baseFor, textOf } from "./base.ts";
import type { FileNote } from "./shapes.ts";
import { changedFields, flatFields } from "./shapes.ts";

/** What a note's file does to its entity. */
export interface Merged {
  input: { id: string; title?: string; description?: string | null; metadata?: JsonObject; content?: string };
  /** The pod's fields as of the new base: those that the file has just set, and the others as they were. */
  podFields: JsonObject;
  hasConflict: boolean;
}

function bothTexts(file: string[], pod: string[]): string[] {
  return ["<<<<<<< in this file", ...file, "=======", ...pod, ">>>>>>> in Datapod"];
}

/**
 * Merges a file's text, which is `wanted`, with the pod's. Where both changed a line, both are kept between conflict
 * markers.
 */
export function mergeKeepingBoth(sides: Parameters<typeof mergeText>[0]): ReturnType<typeof mergeText> {
  return mergeText(sides, { resolve: ({ current, wanted }) => bothTexts(wanted, current) });
}

/**
 * A three-way merge of a file into its entity. If both changed a line, both versions are kept between conflict markers.
 * If both changed a field, the file wins, and both values are appended to the text.
 */
export async function mergeNote(userDb: UserDb, entity: EntityRow, base: SyncBase, note: FileNote): Promise<Merged> {
  const current = flatFields(entity);
  const podFields = { ...base.pod };
  const wanted: JsonObject = {};
  const displaced: string[][] = [];
  for (const [field, value] of Object.entries(changedFields(base.file, flatFields(note)))) {
    const sides = { base: base.pod[field] ?? null, current: current[field] ?? null, wanted: value };
    const merged = mergeValue(field, sides);
    wanted[field] = merged === undefined ? value : merged;
    podFields[field] = value ?? undefined;
    const line = (side: unknown): string[] => [`${field.replace(/^metadata\./, "")}: ${JSON.stringify(side)}`];
    if (merged === undefined && sides.current !== null) displaced.push(bothTexts(line(value), line(sides.current)));
  }

  const podText = await textOf(userDb, entity);
  const sides = {
    base: await baseFor(userDb, base, entity, note.content),
    current: podText ?? "",
    wanted: note.content,
  };
  const { text, conflicts } = mergeKeepingBoth(sides);
  const content = displaced.length === 0 ? text : `${[text.replace(/\n$/, ""), ...displaced.flat()].join("\n")}\n`;
  const { title, description, ...rest } = wanted;
  const metadata = Object.fromEntries(
    Object.entries(rest).map(([field, value]) => [field.slice("metadata.".length), value]),
  );
  return {
    input: {
      id: entity.id,
      title: title as string | undefined,
      description: description as string | null | undefined,
      metadata,
      content: podText === undefined || content === podText ? undefined : content,
    },
    podFields: JSON.parse(JSON.stringify(podFields)),
    hasConflict: conflicts.length + displaced.length > 0,
  };
}
