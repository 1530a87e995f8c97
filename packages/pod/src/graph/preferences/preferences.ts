import { isDeepStrictEqual } from "node:util";
import { type JsonObject, tables, type UserDb } from "@datapod/db";
import { isZone } from "@datapod/formats";
import { jsonObject } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { checkMergedSize, METADATA_KILOBYTES, merge } from "../../base/merge.ts";
import type { Context } from "../../base/pod.ts";
import { type Command, run } from "../../log/command.ts";
import { write } from "../../log/transaction.ts";
import { preferencesUpdated } from "./events.ts";

export const updatePreferencesInput = z.strictObject({ preferences: jsonObject(METADATA_KILOBYTES) });
type Input = z.infer<typeof updatePreferencesInput>;

export async function getPreferences(userDb: UserDb): Promise<{ preferences: JsonObject }> {
  return { preferences: (await tables.preferences.find(userDb, {}))?.preferences ?? {} };
}

/** The zone in which the owner's days begin and end. Preferences are free-form, so one that is no zone counts as none. */
export async function ownerZone(userDb: UserDb): Promise<string> {
  const { timezone } = (await getPreferences(userDb)).preferences;
  return isZone(timezone) ? timezone : "UTC";
}

const updatePreferencesCommand: Command<Input> = {
  name: "preferences.update",
  targetOf: (_, ctx) => ctx.userId,
  async decide(ctx, input, userId) {
    const current = (await getPreferences(ctx)).preferences;
    const preferences = merge(current, input.preferences);
    checkMergedSize("preferences", preferences);
    return isDeepStrictEqual(current, preferences) ? [] : [preferencesUpdated(userId, { preferences })];
  },
};

/** Merges like an entity's metadata: `null` removes a field. */
export function updatePreferences(ctx: Context, input: Input): Promise<{ preferences: JsonObject }> {
  return write(ctx, async (tx) => {
    await run(tx, updatePreferencesCommand, input);
    return getPreferences(tx);
  });
}
