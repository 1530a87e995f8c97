import { FormatError } from "@datapod/formats";
import { namelessPath, SYNC_LIMITS } from "@datapod/pod/owner";
import { exactRenames, renamedAndReplaced, strayImports } from "./moves.ts";
import { noteIn } from "./note.ts";
import { leaveOut, type Pass, readingOf } from "./pass.ts";
import { isAboutRecord, refusalOf, type SyncIn, type SyncOut } from "./pod-link.ts";
import { hashOf, isUnreadable } from "./scan.ts";

/** From the folder to the pod. */

type Change = SyncIn["push"]["changes"][number];
type Outcome = SyncOut["push"]["outcomes"][number];

/** A batch is one transaction, for which the owner's other writes wait. */
const BATCH_FILES = 50;
const BATCH_BYTES = 1024 * 1024;

/** Sends changes, and gives what became of each. If the pod refuses one, the others still go. */
export async function send(
  pass: Pass,
  changes: Change[],
  candidates: Pick<SyncIn["push"], "missing" | "strays"> = {},
): Promise<(Outcome | undefined)[]> {
  if (changes.length === 0) return [];
  try {
    const { outcomes } = await pass.pod.rpc.sync.push.mutate({ sourceId: pass.sourceId, changes, ...candidates });
    for (const [at, { result, notice }] of outcomes.entries()) {
      if (notice) pass.tell(changes[at]?.path ?? "", notice);
      if (["created", "updated", "moved", "removed"].includes(result)) pass.tally.add("pod", result);
    }
    return outcomes;
  } catch (error) {
    if (!isAboutRecord(error)) throw error;
    const [first] = changes;
    if (first && changes.length === 1) {
      leaveOut(pass, first.path, refusalOf(error)?.message.replace(/^changes\.0\.(note\.)?/, "") ?? "");
      if (first.kind !== "removal") pass.refused.set(first.path, first.hash);
      return [undefined];
    }
    const outcomes: (Outcome | undefined)[] = [];
    for (const change of changes) outcomes.push(...(await send(pass, [change], candidates)));
    return outcomes;
  }
}

/** The files that the pod has seen and that are not there now. */
export function missingFiles({ known, scan }: Pass): string[] {
  return [...known.values()]
    .filter(({ path, kind, hash }) =>
      kind === "note" ? hash !== null && !scan.notes.has(path) : kind === "attachment" && !scan.others.has(path),
    )
    .map(({ path }) => path)
    .filter((path) => !isUnreadable(scan, path));
}

function changeFor(pass: Pass, path: string, from?: string): (Change & { kind: "note" }) | undefined {
  const bytes = pass.disk.read(pass.scan.notes.get(path)?.name ?? path);
  try {
    return bytes && { kind: "note", path, from, hash: hashOf(bytes), note: noteIn(bytes, path, readingOf(pass, path)) };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    // The reader's message suggests --encoding, which only `datapod import` has.
    leaveOut(pass, path, error.message.replace(/Name its encoding with .*/, "Save it as UTF-8."));
    pass.refused.set(path, hashOf(bytes ?? ""));
    return undefined;
  }
}

/**
 * Sends the notes that are new, changed or moved. `isBehind`: the pod has a change to write back. `hasGuessed`: the pod
 * matched a rename by similarity, so `known` is out of date.
 */
export async function pushNotes(pass: Pass, isFirst: boolean): Promise<{ isBehind: boolean; hasGuessed: boolean }> {
  const { scan, known, refused } = pass;
  const changed = [...scan.notes]
    .filter(
      ([path, { hash }]) =>
        known.get(path)?.hash !== hash && refused.get(path) !== hash && !known.has(namelessPath(path, hash)),
    )
    .map(([path]) => path);
  const missing = missingFiles(pass).filter((path) => known.get(path)?.kind === "note");
  const moves = exactRenames(pass, changed, [...missing, ...renamedAndReplaced(pass, changed)]);
  const moved = new Set(moves.values());
  // Send renames first, so that a name is free before another file takes it.
  changed.sort((a, b) => Number(moves.has(b)) - Number(moves.has(a)));
  const candidates = {
    missing: missing.filter((path) => !moved.has(path)).slice(0, SYNC_LIMITS.renameCandidates),
    strays: isFirst && changed.length > 0 ? await strayImports(pass) : [],
  };
  const result = { isBehind: false, hasGuessed: false };
  for (let at = 0; at < changed.length; ) {
    const batch: (Change & { kind: "note" })[] = [];
    for (let size = 0; at < changed.length && batch.length < BATCH_FILES && size < BATCH_BYTES; at++) {
      const path = changed[at] as string;
      const change = changeFor(pass, path, moves.get(path));
      if (change) batch.push(change);
      size += change?.note.content.length ?? 0;
    }
    for (const [place, outcome] of (await send(pass, batch, candidates)).entries()) {
      const { path, from, hash, note } = batch[place] as (typeof batch)[number];
      if (!outcome) continue;
      if (from) known.delete(from);
      const row =
        outcome.result === "ignored"
          ? { path: namelessPath(path, hash), kind: "ignored" as const }
          : { path, kind: "note" as const };
      known.set(row.path, { ...row, hash, embeds: note.embeds });
      result.isBehind ||= outcome.isBehind === true;
      result.hasGuessed ||= outcome.result === "moved" && !from;
    }
    pass.progress?.(at, changed.length);
  }
  return result;
}

/** Deletes the entities of files that are gone. It says whether the pod has kept one, to be written again. */
export async function pushRemovals(pass: Pass, paths: string[], isTrashed?: boolean): Promise<boolean> {
  let isBehind = false;
  for (let start = 0; start < paths.length; start += BATCH_FILES) {
    const batch = paths.slice(start, start + BATCH_FILES);
    const outcomes = await send(
      pass,
      batch.map((path) => ({ kind: "removal", path, isTrashed })),
    );
    for (const path of batch) pass.known.delete(path);
    isBehind ||= outcomes.some((outcome) => outcome?.isBehind);
  }
  return isBehind;
}
