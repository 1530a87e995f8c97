import { randomUUID } from "node:crypto";
import type { Session } from "./database.ts";
import { readSetting } from "./settings.ts";

const SETTING = "scrub owed";

/** Call it in the transaction that erases, so that a process that dies before its `scrub` leaves word of that. */
export async function oweScrub(session: Session): Promise<void> {
  if (session.dialect.name !== "sqlite") return;
  await session.run("insert or replace into settings values (?, ?)", [SETTING, randomUUID()]);
}

/** A mark of the latest erasure, unless a scrub has covered it. */
export function owedScrub(session: Session): Promise<string | undefined> {
  return readSetting(session, SETTING);
}

/** An erasure that came after `mark` is still owed its scrub. */
export async function settleScrub(session: Session, mark: string): Promise<void> {
  await session.run("delete from settings where name = ? and value = ?", [SETTING, mark]);
}
