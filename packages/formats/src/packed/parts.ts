import { standInAddress } from "../calendar/attendees.ts";
import { digest } from "../fit/generated-ids.ts";
import { FormatError, quote } from "../format-error.ts";
import type { RecordSource, Source } from "../open-source.ts";
import { type Batch, type EntityRecord, type ImportRecord, skipped } from "../records.ts";
import { TooLargeError } from "./allowance.ts";

/** A sheet of a workbook, or a file in a zip file. */
export interface Part {
  /** Empty where its records name their own files. */
  name: string;
  size: number;
  open(): Promise<Source>;
}

interface Opened extends Part {
  source: RecordSource;
}

const GENERATED_ID = /^(?:row|name|task|event)-[0-9a-f]{32}$/;

/** Lets no two different entities of different parts share an id. */
class Ids {
  readonly #seen = new Map<string, { type: string; fingerprint: string; part: Part }>();
  #renamed = new Map<string, string>();
  #part: Part | undefined;

  admit(record: ImportRecord, part: Part): ImportRecord[] {
    if (part !== this.#part) [this.#part, this.#renamed] = [part, new Map()];
    if (record.kind === "entity") return this.#admitEntity(record, part);
    if (record.kind !== "relation" || this.#renamed.size === 0) return [record];
    const now = (id: string): string => this.#renamed.get(id) ?? id;
    return [{ ...record, sourceEntityId: now(record.sourceEntityId), targetEntityId: now(record.targetEntityId) }];
  }

  #admitEntity(entity: EntityRecord, part: Part): ImportRecord[] {
    const { id, type, title, description, metadata, content } = entity;
    const fingerprint = digest(JSON.stringify([type, title, description, metadata, content]));
    const earlier = this.#seen.get(id);
    if (!earlier) this.#seen.set(id, { type, fingerprint, part });
    if (!earlier || earlier.part === part) return [entity];
    if (earlier.fingerprint === fingerprint || standInAddress(entity)) return [];
    // Row 1 of the people is not row 1 of the tasks, and two lists may each have a "Pay rent".
    if (earlier.type === type && id !== title && !GENERATED_ID.test(id) && !/^\d+$/.test(id)) {
      return [skipped(entity, `An earlier file or sheet has the id ${quote(id)}, with other values.`)];
    }
    const own = `row-${digest(JSON.stringify([part.name, id]))}`;
    this.#renamed.set(id, own);
    return [{ ...entity, id: own, namesake: undefined }];
  }
}

async function* readParts(parts: Opened[], notices: ImportRecord[]): AsyncGenerator<Batch> {
  const total = parts.reduce((sum, { size }) => sum + size, 0);
  const ids = new Ids();
  let before = 0;
  for (const part of parts) {
    for await (const { records, progress } of part.source.batches()) {
      const placed = records.map((record) => ({ ...record, file: [part.name, record.file].filter(Boolean).join("/") }));
      const done = before + Math.floor((part.size * progress.done) / Math.max(progress.total, 1));
      yield { records: placed.flatMap((record) => ids.admit(record, part)), progress: { done, total, unit: "bytes" } };
    }
    before += part.size;
  }
  yield { records: notices, progress: { done: total, total, unit: "bytes" } };
}

/** Several parts as one source. One that cannot be read is skipped, unless none can be. */
export async function joinParts(
  format: RecordSource["format"],
  parts: Part[],
  notices: ImportRecord[] = [],
): Promise<RecordSource> {
  const opened: Opened[] = [];
  const refused: [Part, string][] = [];
  for (const part of parts) {
    try {
      const source = await part.open();
      if (source.kind === "archive") throw new FormatError("It is a pod's archive, which is imported by itself.");
      opened.push({ ...part, source });
    } catch (error) {
      if (!(error instanceof FormatError) || error instanceof TooLargeError) throw error;
      refused.push([part, error.message]);
    }
  }
  if (opened.length === 0) {
    const reasons = refused.slice(0, 3).map(([{ name }, reason]) => ` ${quote(name)}: ${reason}`);
    throw new FormatError(`Nothing in the file can be imported.${reasons.join("")}`);
  }
  // Edge lists go last, so that they find the entities that the other parts describe.
  opened.sort((a, b) => Number(a.source.onlyRelations ?? false) - Number(b.source.onlyRelations ?? false));
  const all = [...refused.map(([{ name }, reason]) => skipped({ line: 1, file: name }, reason)), ...notices];
  return { kind: "records", format, batches: () => readParts(opened, all) };
}
