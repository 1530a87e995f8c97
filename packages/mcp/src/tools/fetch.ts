import { anyObject, type JsonObject, name } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { clipText, FRAME_BYTES, fitFields, RESULT_BYTES, sizeOf } from "../fit.ts";
import { fitText, textInput, textOutput } from "../paging.ts";
import { DETAIL_BYTES, urlOf } from "./records.ts";
import { defineTool } from "./tool.ts";

/** Front matter often has a `type` of its own, which is then given as `metadata.type`. */
function besideMetadata(own: JsonObject, metadata: JsonObject): JsonObject {
  const fields = Object.entries(metadata).map(([key, value]) => [
    Object.hasOwn(own, key) ? `metadata.${key}` : key,
    value,
  ]);
  return { ...own, ...Object.fromEntries(fields) };
}

/** With `search`, this is the pair of tools that ChatGPT's connectors call. */
export const fetchEntity = defineTool({
  name: "fetch",
  title: "Fetch a search result",
  description: `Gives the text of one entity, by an id from search: its description and then its document, with its \
metadata and a url to cite. A long text comes a page at a time.`,
  needs: ["entity"],
  input: z.strictObject({ id: name, ...textInput }),
  output: z.object({ id: z.string(), title: z.string(), url: z.string(), metadata: anyObject, ...textOutput }),
  async run(hub, { id, offset }) {
    const { entity } = await hub.call("getEntity", { id, limit: 1 });
    const { documentId, description, type, updatedAt } = entity;
    const isWithheld =
      documentId !== null && !(await hub.grant()).hubScopes.some((one) => one === "content" || one === "documents");
    const read =
      documentId && !isWithheld ? await hub.call("getDocument", { documentId, continued: offset > 0 }) : undefined;
    const head = {
      id,
      title: clipText(entity.title, DETAIL_BYTES.title),
      url: urlOf(hub, id),
      metadata: besideMetadata({ type, updatedAt }, fitFields(entity.metadata, DETAIL_BYTES.metadata)),
    };
    const whole = [description, read?.document.content].filter(Boolean).join("\n\n") || entity.title;
    const page = fitText(whole, offset, RESULT_BYTES - FRAME_BYTES - sizeOf(head));
    const lack = 'Its main text is left out: this client needs the scope "content" to read that.';
    return { ...head, ...page, ...(isWithheld && { note: `${lack} ${page.note ?? ""}`.trim() }) };
  },
});
