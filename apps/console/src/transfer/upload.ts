import { LIMITS } from "@datapod/client";
import { NOTE_EXTENSION } from "../markdown/wikilink.ts";
import { pod } from "../pod/client.ts";

export interface Remark {
  file?: string;
  line: number;
  reason?: string;
  message?: string;
}

/** The answer to `POST /import`. */
export interface ImportReport {
  entities: number;
  relations: number;
  types?: Record<string, number>;
  updated?: number;
  skipped: Remark[];
  warnings: Remark[];
  moreSkipped?: number;
  moreWarnings?: number;
}

export interface Upload {
  name: string;
  body: File | FormData;
}

const MAX_BYTES = LIMITS.uploadMegabytes * 1024 * 1024;
/** A generous bound on a part's headers, apart from its path. */
const PART_BYTES = 300;

const pathOf = (file: File): string => file.webkitRelativePath.replace(/^[^/]*\//, "");
const isNote = ({ name }: File): boolean => NOTE_EXTENSION.test(name);
/** Hidden folders hold a program's own files. */
const isOwn = (file: File): boolean => !/(^|\/)(\.|node_modules\/)/.test(pathOf(file));

/** Whether a folder is too large to be sent with the files beside its notes. */
export function dropsAttachments(files: File[]): boolean {
  const own = files.filter((file) => file.webkitRelativePath && isOwn(file));
  const bytes = own.reduce((sum, file) => sum + file.size + PART_BYTES + new Blob([pathOf(file)]).size, 0);
  return !own.every(isNote) && (bytes > MAX_BYTES || own.length > LIMITS.uploadFiles);
}

/** One file, or a folder's files by their paths within it. */
export function uploadOf(files: File[]): Upload {
  const folder = files[0]?.webkitRelativePath.split("/")[0];
  const needed = folder ? files.filter((file) => isOwn(file) && isNote(file)) : files;
  if (!needed[0]) throw new Error("There are no Markdown files in that folder.");
  if (needed.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES)
    throw new Error(
      `That is past the upload limit of ${LIMITS.uploadMegabytes} MB. Run \`datapod import\` on it, which has no such limit.`,
    );
  if (!folder) return { name: needed[0].name, body: needed[0] };
  const body = new FormData();
  for (const file of dropsAttachments(files) ? needed : files.filter(isOwn)) body.append("file", file, pathOf(file));
  return { name: folder, body };
}

export async function sendUpload({ name, body }: Upload, options: Record<string, string>): Promise<ImportReport> {
  const query = new URLSearchParams({ name, ...options });
  return (await pod.request(`/import?${query}`, { method: "POST", body })).json();
}
