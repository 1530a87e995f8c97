import { hash } from "node:crypto";
import { lstatSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { LogseqGraphs, NOTE_EXTENSION } from "@datapod/formats";
import { pacer } from "@datapod/pod/host";

interface FoundFile {
  /** As the file system spells it, within the folder. */
  name: string;
  /** Of a note's bytes. */
  hash: string;
  /** Its size, inode and times, by which a later scan knows that it need not read it. */
  signature?: string;
}

export interface Scan {
  /** By their path in the pod, which is in Unicode's composed form. */
  notes: Map<string, FoundFile>;
  others: Map<string, string>;
  /** Every subfolder with its closing slash, and "" for the top. */
  folders: string[];
  /** Files and folders that are there and cannot be read. What the pod has of them stays as it is. */
  unreadable: Map<string, string>;
  logseq: LogseqGraphs;
}

export const TEMP_PREFIX = ".datapod-draft-";
/** Editors' backups and locks, and the half-fetched files of sync tools, that do not start with a dot. */
const TEMPORARY =
  /^(?:~\$|~syncthing~|#.*#$)|(?:~|\.(?:tmp|temp|swp|part|partial|crdownload|!sync)|___jb_(?:tmp|old)___)$/i;
/**
 * Timestamps are coarse, so a file that changed this recently may change again and keep them. It is always read again.
 */
const RACY_MS = 2000;
const STALE_TEMP_MS = 60_000;

export function hashOf(bytes: Buffer | string): string {
  return hash("sha256", bytes, "base64url");
}

export function codeOf(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (!code) throw error;
  return code;
}

/** A scan that is not the first reads only the notes that have changed. It gives nothing if the folder is not there. */
export async function scanFolder(
  root: string,
  { last, mayWrite }: { last?: Scan; mayWrite: boolean },
): Promise<Scan | undefined> {
  const names: string[] = [];
  const folders = [""];
  const unreadable = new Map<string, string>();
  const pace = pacer();
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(`${root}/${folder}`, { withFileTypes: true })) {
        const name = folder + entry.name;
        if (mayWrite && entry.name.startsWith(TEMP_PREFIX)) removeStaleTempFile(`${root}/${name}`);
        if (entry.name.startsWith(".") || entry.name === "node_modules" || TEMPORARY.test(entry.name)) continue;
        if (entry.isDirectory()) folders.push(`${name}/`);
        else if (entry.isFile()) names.push(name);
        else unreadable.set(name.normalize("NFC"), "It is a symbolic link or a device, and is not followed.");
      }
    } catch (error) {
      if (folder === "") return undefined;
      if (codeOf(error) !== "ENOENT")
        unreadable.set(folder.slice(0, -1).normalize("NFC"), `It cannot be read (${codeOf(error)}).`);
    }
    await pace();
  }

  const scan: Scan = { notes: new Map(), others: new Map(), folders, unreadable, logseq: new LogseqGraphs(names) };
  const spellings = new Set(names);
  for (const [at, name] of names.sort().entries()) {
    if (at % 64 === 0) await pace();
    const composed = name.normalize("NFC");
    // Two names that differ only in their Unicode form are two notes.
    const path = composed !== name && (spellings.has(composed) || scan.notes.has(composed)) ? name : composed;
    if (scan.logseq.isOwnFile(name)) continue;
    if (!NOTE_EXTENSION.test(name)) scan.others.set(path, name);
    else readInto(scan, root, path, name, last);
  }
  return scan;
}

function readInto(scan: Scan, root: string, path: string, name: string, last?: Scan): void {
  try {
    let signature: string | undefined;
    if (last) {
      const { size, ino, mtimeMs, ctimeMs } = lstatSync(`${root}/${name}`);
      signature = Date.now() - ctimeMs > RACY_MS ? `${size} ${ino} ${mtimeMs} ${ctimeMs}` : undefined;
    }
    const known = last?.notes.get(path);
    const isSame = signature !== undefined && known?.signature === signature;
    scan.notes.set(path, { name, signature, hash: isSame ? known.hash : hashOf(readFileSync(`${root}/${name}`)) });
  } catch (error) {
    if (codeOf(error) !== "ENOENT") scan.unreadable.set(path, `It cannot be read (${codeOf(error)}).`);
  }
}

/** Removes a temporary file that a killed pass left behind. */
function removeStaleTempFile(path: string): void {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  const pid = Number(path.slice(path.lastIndexOf(TEMP_PREFIX) + TEMP_PREFIX.length).split("-")[0]);
  if (stats && (Date.now() - stats.mtimeMs > STALE_TEMP_MS || !isRunning(pid))) rmSync(path, { force: true });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Whether the scan could not read this path or a folder above it, so that its absence proves nothing. */
export function isUnreadable({ unreadable }: Scan, path: string): boolean {
  return (
    unreadable.size > 0 && path.split("/").some((_, at, parts) => unreadable.has(parts.slice(0, at + 1).join("/")))
  );
}
