import { isDeepStrictEqual } from "node:util";
import type { JsonObject, UserDb } from "@datapod/db";
import { merge } from "../../base/merge.ts";
import type { Undoing } from "../../log/command.ts";
import type { PodEvent } from "../../log/event.ts";
import { lastEventOf } from "../../log/history.ts";
import { type Fields, mergeFields } from "../three-way/fields.ts";
import { preferencesUpdated } from "./events.ts";
import { getPreferences } from "./preferences.ts";

function fieldsOf(preferences: unknown): Fields {
  return new Map(Object.entries((preferences ?? {}) as JsonObject));
}

/** Puts back each preference that has not been changed since. */
export async function undoPreferences(userDb: UserDb, { subjectId, seq, data }: PodEvent): Promise<Undoing> {
  const { preferences } = await getPreferences(userDb);
  const base = fieldsOf(data.preferences);
  const before = fieldsOf((await lastEventOf(userDb, subjectId, [preferencesUpdated], seq - 1))?.data.preferences);
  const wanted = new Map([...[...base.keys()].map((field) => [field, null] as const), ...before]);
  const { merged, conflicts } = mergeFields({ base, current: fieldsOf(preferences), wanted });
  for (const { field } of conflicts) merged.delete(field);
  const next = merge(preferences, Object.fromEntries(merged));
  return {
    changes: isDeepStrictEqual(next, preferences) ? [] : [preferencesUpdated(subjectId, { preferences: next })],
    left: conflicts.map(({ field }) => `The preference ${field} has been changed since.`),
  };
}
