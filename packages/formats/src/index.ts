export { type ArchiveRow, type ArchiveSource, writeArchive } from "./archive/container.ts";
export { attendeeId, standInAddress } from "./calendar/attendees.ts";
export { writeCalendar } from "./calendar/write-calendar.ts";
export { writeContacts } from "./contacts/write-contacts.ts";
export { distinctionOf } from "./fit/entity-ids.ts";
export { explainFileFault, FormatError } from "./format-error.ts";
export { quoteLongIntegers } from "./json/long-integers.ts";
export { openSource, type RecordSource, type Source } from "./open-source.ts";
export { IMPORT_FORMATS, type ImportFormat, type ReadOptions } from "./options.ts";
export { Allowance, TooLargeError } from "./packed/allowance.ts";
export { isPlainPath } from "./packed/open-zip.ts";
export type {
  AttachmentRecord,
  Batch,
  Entity,
  EntityRecord,
  Graph,
  ImportRecord,
  Progress,
  Relation,
  RelationRecord,
  SkippedRecord,
  WarningRecord,
} from "./records.ts";
export { writeCsv } from "./tables/pod-csv.ts";
export { advanceSeries } from "./time/next-occurrence.ts";
export { extentOf, occurrencesIn, type TimeRange } from "./time/occurrences.ts";
export { scheduleOf } from "./time/schedule.ts";
export { DAY, dayBounds, isoTime, isZone, localToUtc, utcToLocal } from "./time/zone.ts";
export { editNote } from "./vault/edit-note.ts";
export { LinkIndex, NOTE_EXTENSION, namesOf, namesSought, type Target } from "./vault/link-index.ts";
export { type PlacedLink, placedLinksIn } from "./vault/link-lines.ts";
export { type Link, linksIn } from "./vault/links.ts";
export { LogseqGraphs } from "./vault/logseq.ts";
export { decodeNote, withText } from "./vault/note-bytes.ts";
export { type Note, type NoteOptions, noteAsType, parseNote } from "./vault/parse-note.ts";
export { tagsInText } from "./vault/tags.ts";
export { WINDOWS_DEVICE, writeMarkdown } from "./vault/write-vault.ts";
export { writeGraphml } from "./writers/graphml.ts";
export { placeFile, saveFile } from "./writers/save-file.ts";
