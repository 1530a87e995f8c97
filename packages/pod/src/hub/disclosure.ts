import type { NewEntry } from "../access/audit/record.ts";
import type { Access } from "../access/tokens/access.ts";
import { entitiesLinkedTo, findDocuments } from "../graph/documents/find.ts";
import { invisibleIds } from "../graph/entities/find.ts";
import { hasRules, ofAnyType } from "../graph/visibility.ts";

/** What one read is about to hand out. Making a summary adds to it, so that no read can leave something off the audit. */
export class Disclosure {
  readonly entityIds = new Set<string>();
  /** Entities that are only named, as the ends of relations. */
  readonly endIds = new Set<string>();
  /** The documents that are shown as such. */
  readonly documentIds = new Set<string>();
  /** The documents whose text, or a passage of it, is handed out. */
  readonly textDocumentIds = new Set<string>();
  /** Relations, threads, messages, inbox items and proposals. */
  readonly recordIds = new Set<string>();
  /** Entities that the answer is about without showing them, such as the targets of the service's own proposals. */
  readonly subjectIds = new Set<string>();
  /** The scopes that were read, if not all of the token's. */
  scopes?: string[];
  query?: string;
  /** The operation name to audit, if not the call's. */
  operation?: string;

  addRecords(records: { id: string }[]): void {
    for (const { id } of records) this.recordIds.add(id);
  }

  /** Checks everything that the read returns a second time, against the token's current visibility. */
  async isVisibleTo(access: Access): Promise<boolean> {
    const { visibility } = access;
    if ((await invisibleIds(access, visibility, [...this.entityIds])).length > 0) return false;
    const onlyNamed = [...this.endIds].filter((id) => !this.entityIds.has(id));
    if ((await invisibleIds(access, ofAnyType(visibility), onlyNamed)).length > 0) return false;
    if (visibility.text === "all" && !hasRules(visibility)) return true;
    const documentIds = this.#allDocumentIds();
    return (await findDocuments(access, visibility, documentIds)).length === documentIds.length;
  }

  /** The audit lists a document under every entity that has it, whether or not the token reads that entity. */
  async toEntry(access: Access, operation: string): Promise<NewEntry> {
    const linked = await entitiesLinkedTo(access, this.#allDocumentIds());
    const entityIds = new Set([...this.entityIds, ...this.endIds, ...this.subjectIds, ...linked.map(({ id }) => id)]);
    const withText = linked.filter(({ documentId }) => this.textDocumentIds.has(documentId ?? ""));
    const textIds = new Set(withText.map(({ id }) => id));
    return {
      action: "read",
      operation: this.operation ?? operation,
      scopes: this.scopes ?? access.scopes,
      entityIds: [...entityIds],
      recordIds: [...this.recordIds, ...this.documentIds],
      // In the order of `entityIds`, which is the cheapest to store.
      textIds: [...entityIds].filter((id) => textIds.has(id)),
      query: this.query,
    };
  }

  #allDocumentIds(): string[] {
    return [...new Set([...this.documentIds, ...this.textDocumentIds])];
  }
}

/** A token in the middle of one read. */
export type Reader = Access & { disclosed: Disclosure };
