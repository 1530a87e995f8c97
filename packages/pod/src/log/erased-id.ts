import { hash } from "node:crypto";
import { tables, type UserDb } from "@datapod/db";

/**
 * An id may reveal what was erased, as a note's path does, so erasure replaces it with its hash. An import still
 * recognises the record by that hash, in this pod and in any made from its archive.
 */

export function isErasedId(id: string): boolean {
  return /^erased-[0-9a-f]{32}$/.test(id);
}

export function erasedId(id: string): string {
  return isErasedId(id) ? id : `erased-${hash("sha256", `datapod erased id\n${id}`).slice(0, 32)}`;
}

/** The id under which the log has this subject's events: its own, unless an erasure has replaced that. */
export async function idInLog(userDb: UserDb, id: string): Promise<string> {
  const hasEvents = async (subjectId: string): Promise<boolean> =>
    (await tables.events.find(userDb, { subjectId })) !== undefined;
  return (await hasEvents(id)) || !(await hasEvents(erasedId(id))) ? id : erasedId(id);
}
