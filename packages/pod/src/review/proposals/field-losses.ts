import { DESTRUCTIVE_WORDS } from "@datapod/hub-protocol/internal";
import { isBlank } from "../../graph/entities/combine.ts";
import { PLACEHOLDER_TYPE } from "../../graph/relations/plan.ts";
import { linesOf } from "../../graph/three-way/text.ts";
import type { Preview } from "../../log/command.ts";
import { countLost, wordsOf } from "./words.ts";

/** What a change takes from a record's fields. A key of its metadata is named like `metadata.phones`. */
export interface FieldLosses {
  /** The fields that it empties or cuts. */
  fieldsLost: string[];
  /** The other fields whose value it overwrites, so that the old one is gone. */
  fieldsReplaced: string[];
}

/** The text and the link to it are judged apart, and metadata key by key. */
const JUDGED_APART = ["content", "documentId", "metadata"];
/** Any other value here has another meaning, even one that contains the old. */
const IDENTIFIERS = ["type", "path"];

/** The items of a list, or the keys of an object. */
function partsOf(value: unknown): string[] {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject ? Object.keys(value) : [value].flat().map((item) => JSON.stringify(item));
}

/** Whether the value is removed, or loses items or much of its text. */
function isCut(old: unknown, next: unknown): boolean {
  if (isBlank(old) || old === next) return false;
  if (typeof old === "object") return countLost(partsOf(old), partsOf(next)) > 0;
  if (isBlank(next)) return true;
  if (typeof old !== "string") return false;
  const words = countLost(wordsOf(old), wordsOf(String(next)));
  return words >= DESTRUCTIVE_WORDS || (words > 0 && linesOf(old).length > linesOf(String(next)).length);
}

/** Whether `old` stands whole in `next`, as "Ana" does in "Ana Reis", and "40" does not in "400" or "40.5". */
function isExtended(old: string, next: string): boolean {
  const spaced = (text: string): string =>
    ` ${text
      .replace(/[.,;:!?](?=\s|$)/g, " ")
      .replace(/\s+/g, " ")
      .trim()} `;
  return spaced(next).includes(spaced(old));
}

/** Whether a value that is not cut is overwritten. Prose may be reworded, and a flag that flips loses nothing. */
function isReplaced(old: unknown, next: unknown, isProse = false): boolean {
  if (isBlank(old) || typeof old === "boolean" || Array.isArray(old)) return false;
  if (typeof old === "object") {
    const inner = new Map(Object.entries(next ?? {}));
    return Object.entries(old as object).some(
      ([key, value]) => isCut(value, inner.get(key)) || isReplaced(value, inner.get(key)),
    );
  }
  const given = [next].flat().map((value) => (typeof value === "string" ? value : JSON.stringify(value)));
  if (given.some((text) => isExtended(String(old), text))) return false;
  const words = wordsOf(String(old));
  if (!isProse && words.length < DESTRUCTIVE_WORDS) return true;
  return countLost(words, wordsOf(given.join(" "))) > words.length / 2;
}

function fieldsOf(record: NonNullable<Preview["before"]>): Map<string, unknown> {
  return new Map([
    ...Object.entries(record).filter(([field]) => !JUDGED_APART.includes(field)),
    ...Object.entries(record.metadata ?? {}).map(([key, value]): [string, unknown] => [`metadata.${key}`, value]),
  ]);
}

export function fieldLossesOf({ before, after }: Preview): FieldLosses {
  const { fieldsLost, fieldsReplaced }: FieldLosses = { fieldsLost: [], fieldsReplaced: [] };
  if (after?.replacesFile || (after && before?.documentId && before.documentId !== after.documentId))
    fieldsLost.push("documentId");
  if (!before || !after) return { fieldsLost, fieldsReplaced };
  const wanted = fieldsOf(after);
  for (const [field, old] of fieldsOf(before)) {
    const next = wanted.get(field);
    if (isBlank(old) || old === next) continue;
    // A task's status is meant to move, and a placeholder's type stands for none.
    const isStep = field === "metadata.status" ? before.type === "task" : field === "type" && old === PLACEHOLDER_TYPE;
    if (isCut(old, next)) fieldsLost.push(field);
    else if (!isStep && (IDENTIFIERS.includes(field) || isReplaced(old, next, field === "description")))
      fieldsReplaced.push(field);
  }
  return { fieldsLost, fieldsReplaced };
}
