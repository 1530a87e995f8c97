import { posix } from "node:path";
import { NOTE_EXTENSION, WINDOWS_DEVICE } from "@datapod/formats";

/** What Windows, macOS or Obsidian does not take in a name. */
const FORBIDDEN = /[\p{Cc}/\\:*?"<>|#^[\]]/gu;
/** File systems take 255, and the name may yet gain a number and the extension. */
const STEM_BYTES = 200;

/** A title as the name of a file, with no extension. */
export function stemOf(title: string): string {
  let stem = "";
  for (const character of title
    .normalize("NFC")
    .replace(FORBIDDEN, " ")
    .replace(/\s+/g, " ")
    .replace(/^[.~ ]+/, "")) {
    if (Buffer.byteLength(stem + character) > STEM_BYTES) break;
    stem += character;
  }
  stem = stem.replace(/[. ]+$/, "");
  return WINDOWS_DEVICE.test(stem) ? `_${stem}` : stem || "Untitled";
}

/** Whether a folder's path stays within the synced one, and among what a scan reads. */
export function isPlainFolder(path: string): boolean {
  return (
    path === "." ||
    path.split("/").every((part) => /^[^.\p{Cc}\\:][^\p{Cc}\\:]*$/u.test(part) && part !== "node_modules")
  );
}

/**
 * The file name for an entity's path. Only the last segment is sanitised, since a visibility rule may depend on the
 * folder.
 */
export function fileFor(path: string): string | undefined {
  const { dir, base } = posix.parse(path);
  if (!isPlainFolder(dir || ".")) return undefined;
  const [extension = ".md"] = base.match(NOTE_EXTENSION) ?? [];
  return posix.join(dir, stemOf(base.replace(NOTE_EXTENSION, "")) + extension);
}

export function folded(path: string): string {
  return path.normalize("NFC").toLowerCase();
}
