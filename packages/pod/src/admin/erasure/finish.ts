import { owedScrub } from "@datapod/db";
import type { Pod } from "../../base/pod.ts";

/** Rewrites the database's files, if a crash came between an erasure's commit and the end of that rewrite. */
export async function finishErasure({ db }: Pod): Promise<void> {
  if (await owedScrub(db.reader)) await db.scrub();
}
