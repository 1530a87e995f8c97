import type { Inputs, Outputs, Rpc } from "./api.ts";
import type { Connection } from "./connection.ts";
import { type Dated, dated, type Options } from "./dates.ts";
import { erasing } from "./erasure.ts";
import { collect } from "./pages.ts";

type In = Inputs["documents"];
type Out = Outputs["documents"];

/** Text with versions, or an uploaded file, whose `content` is `null`. */
export type Document = Dated<Out["get"]["document"]>;
type Created = { documentId: string; document: Document };

interface UploadOptions {
  /** The file's name, if it is not a `File` that has one. */
  name?: string;
  title?: string;
  /** An entity whose document it becomes. */
  entityId?: string;
  /** An entity that keeps its text, and has a new entity of type `file` attached. */
  attachTo?: string;
  /** An uploaded document whose next version it becomes. */
  documentId?: string;
}

function queryOf(values: object): URLSearchParams {
  return new URLSearchParams(Object.entries(values).filter(([, value]) => value !== undefined));
}

/** The calls on documents and files. */
export class Documents {
  readonly #rpc: Rpc["documents"];
  readonly #request: Connection["request"];

  constructor({ rpc, request }: Connection) {
    this.#rpc = rpc.documents;
    this.#request = request;
  }

  /** @example await pod.documents.create({ title: "Packing list", content: "- Passport", entityId }); */
  async create(input: In["create"]): Promise<Created> {
    const { documentId, document } = await this.#rpc.create.mutate(input);
    return { documentId, document: dated(document) };
  }

  /** @example const first = await pod.documents.get(id, { version: 1 }); */
  async get(id: string, options: { version?: number } = {}): Promise<Document> {
    return dated((await this.#rpc.get.query({ ...options, id })).document);
  }

  /** The documents, without their text. */
  list(options: Options<In["list"]> = {}): Promise<Omit<Document, "content">[]> {
    return collect("documents", options.limit, (page) => this.#rpc.list.query({ ...options, ...page }));
  }

  /** A document's versions, newest first. */
  versions(id: string, options: { limit?: number } = {}): Promise<Dated<Out["versions"]["versions"][number]>[]> {
    return collect("versions", options.limit, (page) => this.#rpc.versions.query({ ...page, id }));
  }

  /** @example await pod.documents.update(id, { content, expectedVersion: document.version }); */
  async update(id: string, changes: Options<In["update"], "id">): Promise<Document> {
    return dated((await this.#rpc.update.mutate({ ...changes, id })).document);
  }

  /** Deletes a document and takes it off its entities. */
  delete(id: string): Promise<{ deleted: boolean }> {
    return this.#rpc.delete.mutate({ id });
  }

  /** Brings back a deleted document, linked to no entity. */
  async restore(id: string): Promise<Document> {
    return dated((await this.#rpc.restore.mutate({ id })).document);
  }

  /** Removes a document and all its versions for good. It takes several ids too. `dryRun` only lists what would go. */
  erase(id: string | string[], options: { dryRun?: boolean } = {}): Promise<Out["erase"]> {
    return this.#rpc.erase.mutate(erasing(id, options));
  }

  /** @example const { entityId } = await pod.documents.upload(fileInput.files[0], { attachTo: noteId }); */
  async upload(file: Blob & { name?: string }, options: UploadOptions = {}): Promise<Created & { entityId?: string }> {
    const path = `/files?${queryOf({ ...options, name: options.name ?? file.name })}`;
    const created: Out["create"] = await (await this.#request(path, { method: "POST", body: file })).json();
    return { ...created, document: dated(created.document) };
  }

  /**
   * The file's `type` is one that a browser cannot run, so an object URL made from it is safe to open. The type that it
   * was uploaded with is the document's `mimeType`.
   *
   * @example const bytes = await (await pod.documents.download(id)).arrayBuffer();
   */
  async download(id: string, options: { version?: number } = {}): Promise<File> {
    const { fileName, title, type, content, version } = await this.get(id, options);
    if (fileName === null) {
      return new File([content ?? ""], `${title}.${type === "markdown" ? "md" : "txt"}`, { type: "text/plain" });
    }
    const bytes = await (await this.#request(`/files/${encodeURIComponent(id)}?${queryOf({ version })}`)).blob();
    return new File([bytes], fileName, { type: bytes.type });
  }
}
