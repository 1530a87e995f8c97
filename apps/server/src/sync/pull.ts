import { posix } from "node:path";
import { FormatError } from "@datapod/formats";
import { namelessPath } from "@datapod/pod/owner";
import { PodError } from "@datapod/pod/service";
import { namesLike } from "./disk.ts";
import { fileFor, folded, stemOf } from "./names.ts";
import { changedFile, newFile, noteIn } from "./note.ts";
import { leaveOut, type Pass, readingOf } from "./pass.ts";
import { isAboutRecord, refusalOf, type SyncOut } from "./pod-link.ts";
import { pushRemovals } from "./push.ts";
import { hashOf, isUnreadable } from "./scan.ts";

/** From the pod to the folder. */

type Pending = SyncOut["pending"]["changes"][number];
type PodNote = NonNullable<Pending["entity"]>;
type PodFile = NonNullable<Pending["file"]>;

const NOT_PLAIN = "Its path is in a hidden folder, or has a character that a folder's name cannot.";

/** The first name like `path` that no file has, in any case or Unicode form, and that the pod holds for none. */
function freeName({ scan, known, disk }: Pass, path: string, own?: string): string {
  const taken = new Set([...scan.notes.keys(), ...known.keys()].filter((other) => other !== own).map(folded));
  const isOwn = (name: string): boolean => own !== undefined && folded(name) === folded(own);
  for (const name of namesLike(path)) if (!taken.has(folded(name)) && (isOwn(name) || !disk.has(name))) return name;
  throw new PodError("CONFLICT", "Too many files have its name.");
}

async function confirm(
  pass: Pass,
  entityId: string,
  { stamp, fields }: PodNote,
  path: string,
  bytes: Buffer,
  name = path,
): Promise<void> {
  const file = { path, hash: hashOf(bytes), note: noteIn(bytes, path, readingOf(pass, path)) };
  await pass.pod.rpc.sync.confirm.mutate({ sourceId: pass.sourceId, entityId, stamp, fields, file });
  pass.known.set(path, { path, kind: "note", hash: file.hash, embeds: file.note.embeds });
  pass.scan.notes.set(path, { name, hash: file.hash });
}

/**
 * `update`, `create`, `place` and `trash` give false if the file changed meanwhile. The next pass then merges that
 * change first.
 */
async function update(pass: Pass, entityId: string, note: PodNote, file: PodFile): Promise<boolean> {
  const { disk, scan, known, tally } = pass;
  let name = scan.notes.get(file.path)?.name ?? file.path;
  const old = disk.read(name);
  if (!old || hashOf(old) !== file.hash) return false;
  const wanted = note.path === null || note.path === file.path ? file.path : fileFor(note.path);
  if (!wanted) pass.tell(file.path, `It stays where it is, though the pod has moved it. ${NOT_PLAIN}`);
  const path = wanted && wanted !== file.path ? freeName(pass, wanted, file.path) : file.path;
  const bytes = changedFile(old, note, { from: file.path, path }, readingOf(pass, path));
  // A file that could not be read back is never written.
  noteIn(bytes, path, readingOf(pass, path));
  if (path !== file.path) {
    if (!disk.move(name, path)) return false;
    name = path;
    for (const files of [known, scan.notes]) files.delete(file.path);
    tally.add("folder", "moved");
  }
  if (!bytes.equals(old)) {
    if (!pass.replaced.replace(name, old, bytes)) return false;
    tally.add("folder", "updated");
  }
  await confirm(pass, entityId, note, path, bytes, name);
  return true;
}

async function create(pass: Pass, entityId: string, note: PodNote, file: PodFile): Promise<boolean> {
  const { path, trashedHash } = file;
  // The name may have gone to another file while the note was deleted.
  const isFree = !pass.disk.has(path) && !pass.scan.notes.has(path);
  if (isFree && trashedHash && pass.disk.untrash(path, trashedHash)) {
    pass.tally.add("folder", "restored");
    return update(pass, entityId, note, { ...file, hash: trashedHash });
  }
  const bytes = newFile(note, path);
  noteIn(bytes, path, readingOf(pass, path));
  if (!isFree || !pass.disk.create(path, bytes)) return false;
  pass.tally.add("folder", "created");
  await confirm(pass, entityId, note, path, bytes);
  return true;
}

async function place(pass: Pass, entityId: string, note: PodNote, newFolder: string): Promise<boolean> {
  const wanted = note.path === null ? posix.join(newFolder, `${stemOf(note.title)}.md`) : fileFor(note.path);
  if (!wanted) throw new PodError("BAD_REQUEST", NOT_PLAIN);
  const path = freeName(pass, wanted);
  const { placed } = await pass.pod.rpc.sync.place.mutate({ sourceId: pass.sourceId, entityId, path });
  if (!placed) return true;
  pass.known.set(path, { path, kind: "note", hash: null, embeds: [] });
  return create(pass, entityId, note, { path, hash: null, trashedHash: null });
}

async function trash(pass: Pass, { path, hash }: PodFile): Promise<boolean> {
  const name = pass.scan.notes.get(path)?.name ?? path;
  const bytes = pass.disk.read(name);
  if (bytes && hashOf(bytes) !== hash) return false;
  if (bytes) {
    pass.disk.trash(name);
    pass.tally.add("folder", "moved to .trash");
  }
  pass.scan.notes.delete(path);
  await pushRemovals(pass, [path], true);
  return true;
}

async function write(pass: Pass, { entityId, file, entity }: Pending, newFolder: string): Promise<boolean> {
  if (
    file &&
    (isUnreadable(pass.scan, file.path) ||
      (pass.refused.has(file.path) && pass.refused.get(file.path) === pass.scan.notes.get(file.path)?.hash))
  )
    return true;
  try {
    if (!entity) return !file || (await trash(pass, file));
    if (!file) return await place(pass, entityId, entity, newFolder);
    return await (file.hash === null ? create : update)(pass, entityId, entity, file);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return false;
    if (!syscall && !(error instanceof FormatError) && !isAboutRecord(error)) throw error;
    const reason = syscall ? `It cannot be written (${code}).` : (refusalOf(error) ?? (error as Error)).message;
    leaveOut(pass, file?.path ?? entity?.path ?? entity?.title ?? "", reason);
    return true;
  }
}

/**
 * Writes what has changed in the pod since `afterSeq`. Gives the `seq` to continue from, or `undefined` if a file
 * changed while it was written.
 */
export async function pull(pass: Pass, afterSeq: number | undefined, newFolder: string): Promise<number | undefined> {
  let isWhole = true;
  let seq: number | undefined;
  let cursor: string | null = null;
  do {
    const page: SyncOut["pending"] = await pass.pod.rpc.sync.pending.query({
      sourceId: pass.sourceId,
      afterSeq,
      cursor,
    });
    seq ??= page.seq;
    for (const change of page.changes) isWhole = (await write(pass, change, newFolder)) && isWhole;
    cursor = page.nextCursor;
  } while (cursor !== null);
  return isWhole ? seq : undefined;
}

/**
 * Moves the files of erased notes to the trash. The pod keeps no name for those, only a hash (`namelessPath`), so the
 * hashes are returned.
 */
export function trashErased({ known, scan, disk, tally }: Pass): string[] {
  const marks = [...known.values()].filter(({ kind }) => kind === "erased").map(({ path }) => path);
  for (const [path, { name, hash }] of marks.length > 0 ? scan.notes : []) {
    if (known.get(namelessPath(path, hash))?.kind !== "erased") continue;
    disk.trash(name);
    scan.notes.delete(path);
    tally.add("folder", "moved to .trash");
  }
  for (const mark of marks) known.delete(mark);
  return marks;
}
