import { tables } from "@datapod/db";
import { filledText, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { type Context, viaSync } from "../../base/pod.ts";
import { type Command, run } from "../../log/command.ts";
import { write } from "../../log/transaction.ts";
import { newAttachment } from "../entities/attachment.ts";
import { requireEntity, title } from "../entities/entity.ts";
import { entityCreated } from "../entities/events.ts";
import { decideLink } from "./create.ts";
import { decideRevision } from "./document.ts";
import { documentCreated } from "./events.ts";
import { type FullDocument, getDocument, requireDocument } from "./read.ts";

export const uploadInput = z
  .strictObject({
    name: filledText(255).describe("The file's own name"),
    mimeType: z
      .string()
      .regex(/^[\w!#$&^.+-]{1,100}\/[\w!#$&^.+-]{1,100}$/)
      .catch("application/octet-stream"),
    title: title.optional(),
    entityId: name.optional().describe("An entity whose document it becomes"),
    documentId: name.optional().describe("An uploaded document whose next version it becomes"),
    attachTo: name.optional().describe("An entity that keeps its text, and has a new entity of type `file` attached"),
    viaSync: z.literal("true").optional().describe("Set by sync, so that the history credits the file to it"),
  })
  .refine(
    ({ attachTo, entityId, documentId }) => !(attachTo && (entityId || documentId)),
    "give attachTo without entityId or documentId",
  );

type Upload = z.infer<typeof uploadInput> & { fileId: string; size: number };

function uploadCommand(verb: "create" | "update"): Command<Upload> {
  return {
    name: `documents.${verb}`,
    targetOf: (input) => input.documentId,
    async decide(ctx, { name: fileName, mimeType, title, entityId, attachTo, fileId, size }, documentId) {
      const file = { fileId, fileName, mimeType, size };
      const first = { documentId, version: 1, title: title ?? fileName, type: "file" as const, language: null };
      const changes =
        verb === "create"
          ? [documentCreated(documentId, { ...first, ...file, content: null })]
          : await decideRevision(ctx, await requireDocument(ctx, documentId), { ...file, title });
      if (!attachTo) return [...changes, ...(await decideLink(ctx, documentId, entityId))];
      await requireEntity(ctx, attachTo);
      return [...changes, ...newAttachment(ctx, attachTo, { type: "file", title: first.title, documentId })];
    },
  };
}

/** Stores a file as a document. Its bytes stand beside the log, which refers to them by id. `entityId` is an attachment's. */
export function uploadFile(
  ctx: Context,
  input: z.infer<typeof uploadInput>,
  bytes: Buffer,
): Promise<{ documentId: string; document: FullDocument; entityId?: string }> {
  return write(input.viaSync ? viaSync(ctx) : ctx, async (tx) => {
    const fileId = tx.pod.newId();
    const command = uploadCommand(input.documentId ? "update" : "create");
    const { targetId: documentId, events } = await run(tx, command, { ...input, fileId, size: bytes.length });
    await tables.files.insert(tx, [{ id: fileId, documentId, bytes }]);
    const entityId = events.find(entityCreated.matches)?.subjectId;
    return { documentId, entityId, ...(await getDocument(tx, { id: documentId })) };
  });
}
