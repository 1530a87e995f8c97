import { ownValue } from "../pod/records.ts";
import { counted, listed, spaced } from "../ui/words.ts";
import type { Item } from "./items.ts";

const ITEMS_NAMED = 3;

const keyOf = (field: string): string => field.replace(/^metadata\./, "");

function lossOfField(field: string, { before, after }: Item): string {
  if (field === "documentId") return "Displaces its document.";
  const key = keyOf(field);
  const [old, next] = [before, after].map((record) => ownValue(key === field ? record : record?.metadata, key));
  if ((next ?? "") === "") return `Removes its ${spaced(key)}.`;
  const gone = Array.isArray(old) ? old.filter((item) => ![next].flat().includes(item)) : [];
  const canName = gone.length > 0 && gone.length <= ITEMS_NAMED && gone.every((item) => typeof item === "string");
  return `Removes ${canName ? `${listed(gone.map((item) => `“${item}”`))} from` : "part of"} its ${spaced(key)}.`;
}

/** What approving a proposal takes away, beyond what its sentence says. */
export function lossOf(item: Item): string | undefined {
  const { proposal, impact, before } = item;
  const { linesRemoved, linesAdded, textLost, fieldsLost, fieldsReplaced } = impact;
  if (proposal.command.endsWith(".delete")) {
    const relations = Number(before?.relations ?? 0);
    const parts = [
      ...(linesRemoved > 0 ? [`${counted(linesRemoved, "line")} of text`] : []),
      ...(relations > 0 ? [counted(relations, "relation")] : []),
    ];
    return parts.length > 0 ? `Takes ${listed(parts)} with it.` : undefined;
  }
  const parts: string[] = [];
  if (textLost?.isWhole) {
    const rest = linesAdded > 0 ? `, and puts ${counted(linesAdded, "line")} in its place` : "";
    parts.push(`Removes the whole text, ${counted(linesRemoved, "line")}${rest}.`);
  } else if (textLost)
    parts.push(`${linesAdded > 0 ? "Removes or replaces" : "Removes"} ${counted(textLost.words, "word")} of the text.`);
  parts.push(...fieldsLost.map((field) => lossOfField(field, item)));
  if (fieldsReplaced.length > 0)
    parts.push(`Overwrites its ${listed(fieldsReplaced.map((field) => spaced(keyOf(field))))}.`);
  return parts.join(" ") || undefined;
}
