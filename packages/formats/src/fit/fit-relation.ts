import { quote } from "../format-error.ts";
import { type ImportRecord, placeOf, type RelationRecord, skipped } from "../records.ts";
import { DEFAULT_ENTITY_TYPE, fitEntity, UNSTORABLE } from "./fit-entity.ts";
import { idForName } from "./generated-ids.ts";
import { isLongerThan, isStorable, MAX_NAME, MAX_TITLE, shorten } from "./limits.ts";

function faultIn({ sourceEntityId, targetEntityId, type }: RelationRecord): string | undefined {
  if (sourceEntityId === "") return "It has no source.";
  if (targetEntityId === "") return "It has no target.";
  if (!(isStorable(sourceEntityId) && isStorable(targetEntityId) && isStorable(type))) return UNSTORABLE;
  return isLongerThan(type, MAX_NAME) ? `The type ${quote(type)} is longer than ${MAX_NAME} characters.` : undefined;
}

/** Takes a relation whose ends are names of any length, and appends it to `out` within a pod's limits, or skips it. */
export function fitRelation(draft: RelationRecord, out: ImportRecord[]): void {
  const fault = faultIn(draft);
  if (fault) {
    out.push(skipped(draft, fault));
    return;
  }
  const relation = { ...draft, type: draft.type || "relates_to" };
  for (const end of ["source", "target"] as const) {
    const key = end === "source" ? "sourceEntityId" : "targetEntityId";
    const name = draft[key];
    if (!isLongerThan(name, MAX_NAME)) continue;
    relation[key] = idForName(name);
    relation[`${end}Title`] = shorten(name, MAX_TITLE);
    // Not even a title can hold this name, so it needs an entity with metadata.
    if (name.length > MAX_TITLE) {
      out.push(...fitEntity({ kind: "entity", ...placeOf(draft), id: name, type: DEFAULT_ENTITY_TYPE, title: name }));
    }
  }
  out.push(relation);
}
