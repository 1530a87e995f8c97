import type { Page } from "playwright-core";
import type { TestPod } from "../../support/pod.ts";

type Owner = Pick<TestPod, "entities" | "documents">;

/** A PNG of one pixel. */
export const PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==",
  "base64",
);

/** A note whose id is its path, as one from a folder has. */
export function addNote(pod: Owner, id: string, content: string, metadata = {}) {
  return pod.entities.create({ id, type: "note", title: id.split("/").at(-1), path: `${id}.md`, content, metadata });
}

export async function textOf(pod: Owner, id: string) {
  const { documentId } = await pod.entities.get(id);
  return documentId && (await pod.documents.get(documentId)).content;
}

export function editorOf(page: Page) {
  return page.getByRole("textbox", { name: "Text", exact: true });
}
