import { randomUUID } from "node:crypto";
import type { Session } from "./database.ts";
import { readSetting } from "./settings.ts";

const SETTING = "scrub owed";

/**
 * Marks a scrub as pending. Call it in the erasing transaction, so that the scrub is still done if the process dies
 * first.
 */
export async function oweScrub(session: Session): Promise<void> {
  if (session.dialect.name !== "sqlite") return;
  await session.run("insert or replace into settings values (?, ?)", [SETTING, randomUUID()]);
}

/** The latest erasure's mark, if its scrub is still pending. */
export function owedScrub(session: Session): Promise<string | undefined> {
  return readSetting(session, SETTING);
}

/** Clears the pending scrub, unless a later erasure has replaced `mark`. */
export async function settleScrub(session: Session, mark: string): Promise<void> {
  await session.run("delete from settings where name = ? and value = ?", [SETTING, mark]);
}
