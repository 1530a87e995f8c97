import { FormatError, quote } from "../format-error.ts";
import type { DateOrder, Settings } from "../options.ts";
import { type Batch, type ImportRecord, warning } from "../records.ts";
import { GUESSED_ENCODING } from "../text/decoder.ts";
import type { Chunk } from "../text/text-file.ts";
import { readDate } from "./dates.ts";
import { EntityIds } from "./entity-ids.ts";
import type { EntityDraft } from "./fit-entity.ts";
import { fitRelation } from "./fit-relation.ts";
import { datesIn } from "./known-fields.ts";

export type Draft = Exclude<ImportRecord, { kind: "entity" }> | EntityDraft;

/** A file as drafts, in which an entity's id may be empty. Each call of `read` starts at the top. */
export interface DraftFile {
  size: number;
  /** The file is an edge list, so the first pass (`survey`) can be skipped. */
  onlyRelations?: boolean;
  read(): AsyncIterable<Chunk<Draft>>;
}

const SLASHED_DATE = /^\d\d?\/\d\d?\/\d{4}\b/;

interface Survey {
  dateOrder?: DateOrder;
  /**
   * Some entity comes after a relation, which would create a placeholder for it. All entities are then read in a pass
   * before the relations.
   */
  lateEntities?: boolean;
  sharedTitles?: Set<string>;
}

/** The date orders that a row's other columns prove, such as Outlook's `Reminder Date`. */
function ordersInOtherColumns({ metadata = {} }: EntityDraft): DateOrder[] {
  const dates = Object.values(metadata).filter((value) => typeof value === "string" && SLASHED_DATE.test(value));
  return dates.flatMap((value) => readDate(value).proves ?? []);
}

/** Reads the file ahead of the import, so that what is ambiguous stops it before anything is written. */
async function survey(file: DraftFile, dateOrder?: DateOrder): Promise<Survey> {
  const [proven, provenElsewhere] = [new Set<DateOrder>(), new Set<DateOrder>()];
  const [titles, sharedTitles] = [new Set<string>(), new Set<string>()];
  let ambiguousDate: string | undefined;
  let hasAmbiguousBirthday = false;
  let relations = false;
  let lateEntities = false;
  for await (const { items } of file.read()) {
    for (const draft of items) {
      relations ||= draft.kind === "relation";
      if (draft.kind !== "entity") continue;
      lateEntities ||= relations;
      if (draft.isRecognised) (titles.has(draft.title) ? sharedTitles : titles).add(draft.title);
      for (const value of datesIn(draft.type, draft.metadata ?? {}, draft.exact)) {
        const { ambiguous, proves } = readDate(value, dateOrder);
        if (proves) proven.add(proves);
        if (ambiguous) ambiguousDate ??= `The date ${quote(value)} on line ${draft.line}`;
      }
      if (draft.isRecognised && !dateOrder && proven.size === 0) {
        for (const order of ordersInOtherColumns(draft)) provenElsewhere.add(order);
      }
      // An ambiguous birthday only gets a warning: it is no reason to refuse a whole address book.
      const birthday = readDate(draft.isContact && draft.metadata?.birthday, dateOrder);
      if (birthday.proves) proven.add(birthday.proves);
      hasAmbiguousBirthday ||= birthday.ambiguous === true;
    }
  }
  const orders = [...(proven.size > 0 ? proven : provenElsewhere)];
  if ((ambiguousDate || hasAmbiguousBirthday) && orders.length === 1)
    return { dateOrder: orders[0], lateEntities, sharedTitles };
  if (!ambiguousDate) return { dateOrder, lateEntities, sharedTitles };
  throw new FormatError(
    `${ambiguousDate} may have the day or the month first. Say which with --date-order dmy or mdy.`,
  );
}

/** A time with no zone is the owner's. In UTC it can stay as it was written, since a pod reads it so. */
function inZone(draft: EntityDraft, zone = "UTC"): EntityDraft {
  const staysAsWritten = draft.exact || (zone === "UTC" && !draft.isZoned);
  return draft.timezone || staysAsWritten ? draft : { ...draft, timezone: zone };
}

/** Turns a file's drafts into batches of records that have their ids and are within a pod's limits. */
export async function fitFile(file: DraftFile, settings: Settings = {}): Promise<() => AsyncGenerator<Batch>> {
  const { dateOrder, lateEntities, sharedTitles }: Survey = file.onlyRelations
    ? {}
    : await survey(file, settings.dateOrder);
  const passes = lateEntities ? 2 : 1;
  return async function* batches(): AsyncGenerator<Batch> {
    const ids = new EntityIds(sharedTitles);
    let warned = false;
    for (let pass = 0; pass < passes; pass++) {
      for await (const { items, bytes, guessedEncoding } of file.read()) {
        const records: ImportRecord[] = [];
        if (guessedEncoding && !warned) {
          warned = true;
          records.push(warning({ line: items[0]?.line ?? 1 }, GUESSED_ENCODING));
        }
        for (const draft of items) {
          if (pass !== (draft.kind === "relation" ? passes - 1 : 0)) continue;
          if (draft.kind === "relation") fitRelation(draft, records);
          else if (draft.kind === "entity") records.push(...ids.admit(inZone(draft, settings.timezone), dateOrder));
          else records.push(draft);
        }
        const done = Math.floor((pass * file.size + bytes) / passes);
        yield { records, progress: { done, total: file.size, unit: "bytes" } };
      }
    }
  };
}
