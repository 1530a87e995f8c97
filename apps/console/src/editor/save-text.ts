import type { Outputs } from "@datapod/client";
import { codeOf, rpc } from "../pod/client.ts";

const ATTEMPTS = 5;

/**
 * Saves a text that was made from `base`, merged with whatever was saved meanwhile. If the two overlap it saves
 * nothing, and `content` has both sides between marks.
 */
export async function saveText(id: string, base: string, content: string): Promise<Outputs["entities"]["mergeText"]> {
  for (let attempt = 1; ; attempt++) {
    const merged = await rpc.entities.mergeText.query({ id, base, content });
    if (merged.conflicts > 0 || merged.content === merged.current) return merged;
    try {
      const versions = { expectedVersion: merged.version, baseVersion: merged.contentVersion ?? undefined };
      const { entity } = await rpc.entities.update.mutate({ id, content: merged.content, ...versions });
      return { ...merged, version: entity.version, contentVersion: entity.contentVersion };
    } catch (error) {
      // Someone wrote between the merge and the save.
      if (codeOf(error) !== "CONFLICT" || attempt === ATTEMPTS) throw error;
    }
  }
}
