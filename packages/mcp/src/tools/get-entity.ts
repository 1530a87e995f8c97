import { anyObject, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clipText, FRAME_BYTES, fitFields, RESULT_BYTES, sizeOf, startOf } from "../fit.ts";
import { fitPage, pageOutput } from "../paging.ts";
import { DETAIL_BYTES, entityLabel, neighbour, neighboursOf } from "./records.ts";
import { defineTool } from "./tool.ts";

const RELATIONS_SHOWN = 50;
const DESCRIPTION_BYTES = 6000;

export const getEntity = defineTool({
  name: "get_entity",
  title: "Read an entity",
  description: `Reads one entity by its id: its description, metadata and version, and its first relations with the \
entity at the other end of each. Relations are shown only to a client that may read them. If it has a documentId, its \
main text is in that document, which read_document gives. If you lack that tool, tell the user that this client \
needs the scope "content" to read text.`,
  needs: ["entity"],
  input: z.strictObject({
    id: name,
    descriptionOffset: z.int().min(0).max(1_000_000).default(0).describe("To read on in a description that was cut"),
  }),
  output: z.object({
    entity: entityLabel.extend({
      description: z.string().optional(),
      metadata: anyObject,
      documentId: z.string().optional(),
      contentVersion: z.int().optional().describe("Its document's version"),
      preview: z.string().optional().describe("The start of its document"),
      version: z.int(),
      createdAt: z.string(),
      updatedAt: z.string(),
    }),
    relations: z.array(neighbour),
    nextDescriptionOffset: z.int().optional(),
    ...pageOutput,
  }),
  async run(hub, { id, descriptionOffset }) {
    const { entity: whole, ...related } = await hub.call("getEntity", { id, limit: RELATIONS_SHOWN });
    const { type, documentId, contentVersion, preview, version, createdAt, updatedAt } = whole;
    const unread = (whole.description ?? "").slice(descriptionOffset).toWellFormed();
    const description = startOf(unread, DESCRIPTION_BYTES);
    const title = clipText(whole.title, DETAIL_BYTES.title);
    const metadata = fitFields(whole.metadata, DETAIL_BYTES.metadata);
    const texts = whole.description ? { description } : preview && { preview };
    const entity = {
      id,
      type,
      title,
      ...texts,
      metadata,
      ...(documentId && { documentId }),
      ...(contentVersion && { contentVersion }),
      version,
      createdAt,
      updatedAt,
    };

    const { items, note, ...page } = fitPage({ page: { limit: RELATIONS_SHOWN } }, neighboursOf(id, related), {
      bytes: RESULT_BYTES - FRAME_BYTES - sizeOf(entity),
      more: "call get_related with this id and with nextCursor as cursor",
    });
    const isDescriptionCut = description.length < unread.length;
    const fieldsLeftOut = Object.keys(whole.metadata).length - Object.keys(metadata).length;
    const notes = [
      title !== whole.title && "The title was cut.",
      isDescriptionCut && "The description was cut: call again with nextDescriptionOffset as descriptionOffset.",
      fieldsLeftOut > 0 && `Metadata fields left out for their size: ${fieldsLeftOut}.`,
      note && `Relations: ${note}`,
    ].filter(Boolean);
    return {
      entity,
      relations: items,
      ...page,
      ...(isDescriptionCut && { nextDescriptionOffset: descriptionOffset + description.length }),
      ...(notes.length > 0 && { truncated: true, note: notes.join(" ") }),
    };
  },
});
