import { isDeepStrictEqual } from "node:util";
import type { JsonObject } from "@datapod/db";
import { PodError } from "../../base/errors.ts";
import { PLACEHOLDER_TYPE } from "../relations/plan.ts";
import { lineBreakOf } from "../three-way/text.ts";
import type { EntityPatch, EntityState } from "./entity.ts";
import { checkMetadata } from "./known-metadata.ts";

/** What the fields and texts of two entities become when they are merged. */

/** A value of the merged entity that has no place in the kept one. */
export interface Dropped {
  field: string;
  value: unknown;
}

/** Metadata that may be one text or a list of them. */
const LISTS = new Set(["aliases", "tags", "emails", "phones"]);

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === "";
}

/** Both texts, unless one has all of the other's lines, together and in order. */
export function bothTexts(kept: string, other: string): string {
  const holds = (text: string, part: string): boolean => `\n${text.trim()}\n`.includes(`\n${part.trim()}\n`);
  if (!other.trim() || holds(kept, other)) return kept;
  if (!kept.trim() || holds(other, kept)) return other;
  return kept + lineBreakOf(kept).repeat(kept.endsWith("\n") ? 1 : 2) + other;
}

function union(kept: unknown, other: unknown): unknown[] {
  const items = [kept, other].flat().filter((item) => !isBlank(item));
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function isAllowed(type: string, metadata: JsonObject): boolean {
  try {
    checkMetadata(type, metadata);
    return true;
  } catch (error) {
    if (error instanceof PodError) return false;
    throw error;
  }
}

/** Fills the kept entity's gaps and joins lists. Where both have a value, the kept entity's stays. */
export function combineFields(kept: EntityState, other: EntityState): { patch: EntityPatch; dropped: Dropped[] } {
  const takesType = kept.type === PLACEHOLDER_TYPE && isAllowed(other.type, kept.metadata);
  const type = takesType ? other.type : kept.type;
  const values = new Map(Object.entries(kept.metadata));
  const dropped: Dropped[] = [];
  for (const [key, value] of Object.entries(other.metadata)) {
    const own = values.get(key);
    if (isBlank(value) || isDeepStrictEqual(own, value)) continue;
    const isList =
      LISTS.has(key) || (Array.isArray(own) && [own, value].flat().every((item) => typeof item === "string"));
    const next = isBlank(own) ? value : isList ? union(own, value) : undefined;
    const { startTime, endTime } = { startTime: values.get("startTime"), endTime: values.get("endTime") };
    if (next !== undefined && isAllowed(type, { startTime, endTime, [key]: next })) values.set(key, next);
    else dropped.push({ field: `metadata.${key}`, value });
  }
  if (other.title.trim() !== kept.title.trim()) values.set("aliases", union(values.get("aliases"), other.title));
  const description = bothTexts(kept.description ?? "", other.description ?? "") || kept.description;
  return { patch: { type, description, path: kept.path ?? other.path, metadata: Object.fromEntries(values) }, dropped };
}
