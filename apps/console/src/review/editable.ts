import { isObject, type JsonObject, ownValue, type Preview, type Proposal } from "../pod/records.ts";
import { labelOf } from "../ui/words.ts";

/** A text of a request that the owner may rewrite. `edit` is its place among the request's `edits`, if it is there. */
export interface EditableText {
  name: string;
  edit?: number;
  label: string;
  text: string;
  isLong: boolean;
}

const SHORT_FIELDS = ["title", "name", "type"];
const LONG_FIELDS = ["description", "content"];
const NEW_TEXTS = { replace: "In place of", append: "Added at the end of", prepend: "Added at the start of" };
const LONGEST_QUOTE = 60;

export function isEditable({ proposal: { command, request, blocked }, awaits }: Preview): boolean {
  const hasFields = !command.endsWith(".delete") && command !== "entities.merge";
  // No edit makes up for something that it needs and that was turned down.
  const isOrphaned = blocked !== null && awaits.some(({ state }) => state !== "pending");
  return hasFields && Object.keys(request).length > 0 && !isOrphaned;
}

export function hasMetadata({ command }: Proposal): boolean {
  return command === "entities.create" || command === "entities.update";
}

function editsIn(request: JsonObject): JsonObject[] {
  return Array.isArray(request.edits) ? request.edits.filter(isObject) : [];
}

export function textsOf({ command, request }: Proposal): EditableText[] {
  const always = command === "entities.create" ? ["description"] : command === "views.update" ? ["name"] : [];
  const fields = [...SHORT_FIELDS, ...LONG_FIELDS]
    .filter((name) => typeof request[name] === "string" || always.includes(name))
    .map((name) => ({
      name,
      label: labelOf(name),
      text: String(request[name] ?? ""),
      isLong: LONG_FIELDS.includes(name),
    }));
  const parts = editsIn(request).flatMap((part, edit) => {
    const place = part.find ?? part.section;
    const where = typeof place === "string" ? `“${place.slice(0, LONGEST_QUOTE)}”` : "the text";
    return Object.entries(NEW_TEXTS)
      .filter(([name]) => typeof part[name] === "string")
      .map(([name, verb]) => ({ name, edit, label: `${verb} ${where}`, text: String(part[name]), isLong: true }));
  });
  return [...fields, ...parts];
}

/** The fields of the request that the rewritten texts replace. */
export function editsOf({ request }: Proposal, rewritten: EditableText[]): JsonObject {
  const edits: JsonObject = {};
  const parts = structuredClone(editsIn(request));
  for (const { name, edit, text } of rewritten) {
    const part = edit === undefined ? undefined : parts[edit];
    (part ?? edits)[name] = text;
    if (part) edits.edits = parts;
  }
  return edits;
}

/** In an update `null` would delete the entity's field, where the owner meant only to leave it alone. */
export function keepingRemoved({ proposal, before }: Preview, patch: JsonObject): JsonObject {
  if (proposal.command !== "entities.update") return patch;
  return Object.fromEntries(
    Object.entries(patch).map(([name, value]) => [name, value ?? ownValue(before?.metadata, name) ?? null]),
  );
}
