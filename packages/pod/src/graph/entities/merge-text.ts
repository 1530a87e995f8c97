import type { UserDb } from "@datapod/db";
import { name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { content } from "../documents/document.ts";
import { findDocument, requireVersion } from "../documents/read.ts";
import { mergeText } from "../three-way/text.ts";
import { requireEntity } from "./entity.ts";

export const mergeEntityTextInput = z.object({
  id: name,
  base: content.describe("The text that `content` was made from"),
  content,
});

export interface MergedDraft {
  content: string;
  /** How many places both sides have changed. `content` has both of each, between marks. */
  conflicts: number;
  /** The entity's text as it stands, and the versions to save the merge against. */
  current: string;
  version: number;
  contentVersion: number | null;
}

/** Merges an editor's draft with what has become of an entity's text since, and writes nothing. */
export async function mergeEntityText(
  userDb: UserDb,
  { id, base, content: wanted }: z.infer<typeof mergeEntityTextInput>,
): Promise<MergedDraft> {
  const { documentId, version } = await requireEntity(userDb, id);
  const document = documentId ? await findDocument(userDb, documentId) : undefined;
  const current = document ? (await requireVersion(userDb, document.id, document.version)).content : "";
  if (current === null)
    throw new PodError("BAD_REQUEST", `The entity "${id}" holds a file, which has no text to edit.`);
  const { text, conflicts } = mergeText(
    { base, current, wanted },
    {
      resolve: (lines) => [
        "<<<<<<< your draft",
        ...lines.wanted,
        "=======",
        ...lines.current,
        ">>>>>>> saved meanwhile",
      ],
    },
  );
  return { content: text, conflicts: conflicts.length, current, version, contentVersion: document?.version ?? null };
}
