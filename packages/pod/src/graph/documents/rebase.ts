import type { UserDb } from "@datapod/db";
import { tables } from "@datapod/db";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import type { Conflict } from "../../log/rebase.ts";
import { mergeText, type Sides } from "../three-way/text.ts";
import { readContent } from "./read.ts";

export const baseVersion = z
  .int()
  .min(1)
  .optional()
  .describe("The version of the text that `content` was made from. Later changes to other lines are kept.");

const MAX_CONFLICTS = 20;

export async function textOfVersion(userDb: UserDb, documentId: string | null, version: number): Promise<string> {
  const found = documentId ? await tables.documentVersions.find(userDb, { documentId, version }) : undefined;
  if (!found) throw new PodError("BAD_REQUEST", `baseVersion: the text has no version ${version}.`);
  return found.content ?? "";
}

export function rebaseText(sides: Sides<string>): { content: string; conflicts: Conflict[] } {
  const { text, conflicts } = mergeText(sides);
  return { content: text, conflicts: conflicts.slice(0, MAX_CONFLICTS).map((one) => ({ field: "content", ...one })) };
}

/** The text that a direct write stores: the given one or, with `baseVersion`, its merge with the latest. */
export async function contentToWrite(
  userDb: UserDb,
  documentId: string | null,
  { content, baseVersion }: { content?: string; baseVersion?: number },
): Promise<string | undefined> {
  if (content === undefined || baseVersion === undefined) return content;
  const base = await textOfVersion(userDb, documentId, baseVersion);
  const current = (await readContent(userDb, documentId ?? "")) ?? "";
  const { text, conflicts } = mergeText({ base, current, wanted: content });
  if (!conflicts[0]) return text;
  const what = `Line ${conflicts[0].line} of the text has changed since version ${baseVersion}`;
  throw new PodError("CONFLICT", `${what}, and this changes it too. Read it again, and repeat the change.`);
}
