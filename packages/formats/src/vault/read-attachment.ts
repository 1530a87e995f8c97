import { readFile, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { digest } from "../fit/generated-ids.ts";
import { MAX_FILE_MEGABYTES } from "../fit/limits.ts";
import { explainFileFault, FormatError } from "../format-error.ts";
import { type ImportRecord, skipped } from "../records.ts";

/** The commonest kinds that a pod serves as what they are. */
const MIME_TYPES: Record<string, string> = {
  ".avif": "image/avif",
  ".gif": "image/gif",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".webp": "image/webp",
  ".pdf": "application/pdf",
  ".txt": "text/plain",
  ".m4a": "audio/mp4",
  ".mp3": "audio/mpeg",
  ".ogg": "audio/ogg",
  ".wav": "audio/wav",
  ".mov": "video/quicktime",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
};

/** Reads a file that notes embed or link to, and gives it with their links. One that cannot be read is skipped. */
export async function readAttachment(root: string, file: string, noteIds: string[]): Promise<ImportRecord[]> {
  const place = { line: 1, file };
  const onDisk = join(root, file);
  try {
    if ((await stat(onDisk)).size > MAX_FILE_MEGABYTES * 1024 * 1024) {
      return [skipped(place, `It is larger than ${MAX_FILE_MEGABYTES} MB.`)];
    }
    const path = file.normalize("NFC");
    const id = `file-${digest(path)}`;
    const mimeType = MIME_TYPES[extname(file).toLowerCase()] ?? "application/octet-stream";
    const link = { kind: "relation", ...place, targetEntityId: id, type: "links_to", isLink: true } as const;
    return [
      { kind: "attachment", ...place, id, path, mimeType, bytes: await readFile(onDisk), noteIds },
      ...noteIds.map((sourceEntityId) => ({ ...link, sourceEntityId })),
    ];
  } catch (error) {
    const explained = explainFileFault(error, "read", onDisk);
    if (!(explained instanceof FormatError)) throw explained;
    return [skipped(place, explained.message)];
  }
}
