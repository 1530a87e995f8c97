import { setTimeout as sleep } from "node:timers/promises";
import { isZone } from "@datapod/formats";
import { PodError } from "@datapod/pod/service";
import { pushAttachments } from "./attachments.ts";
import { Disk } from "./disk.ts";
import type { KnownFile, Pass } from "./pass.ts";
import type { PodLink, SyncOut } from "./pod-link.ts";
import { pull, trashErased } from "./pull.ts";
import { missingFiles, pushNotes, pushRemovals } from "./push.ts";
import { ReplacedFiles } from "./replaced.ts";
import { type Reporter, Tally } from "./report.ts";
import { hashOf, type Scan, scanFolder } from "./scan.ts";
import type { SourceName } from "./status.ts";

export interface FolderOptions {
  readOnly?: boolean;
  /** Where new notes go, within the folder. */
  newFolder: string;
  /** Goes ahead even if most of the notes are gone. */
  allowDeletions?: boolean;
}

/** An editor that saves by rename leaves a name empty for a moment. */
const MISSING_MS = 400;
/** If more than half of the notes go at once, and more than these, it is likelier a mishap than meant. */
const MANY_DELETIONS = 20;
const SAMPLED_NOTES = 100;
const MOST_ROUNDS = 5;

/** Keeps one folder of notes and a pod in step, a pass at a time. */
export class FolderSync {
  readonly #root: string;
  readonly #pod: PodLink;
  readonly #options: FolderOptions;
  readonly #reporter: Reporter;
  readonly #told = new Map<string, string>();
  readonly #toldInPass = new Set<string>();
  readonly #refused = new Map<string, string>();
  readonly #replaced: ReplacedFiles;
  #scan: Scan | undefined;
  #state: { sourceId: string; known: Map<string, KnownFile>; afterSeq?: number } | undefined;

  constructor(root: string, pod: PodLink, options: FolderOptions, reporter: Reporter) {
    this.#root = root;
    this.#replaced = new ReplacedFiles(root);
    this.#pod = pod;
    this.#options = options;
    this.#reporter = reporter;
  }

  /** The folders that the last scan found, for watching. */
  get folders(): string[] {
    return (this.#scan?.folders ?? [""]).map((folder) => `${this.#root}/${folder}`);
  }

  get named(): SourceName {
    return { kind: "folder", key: hashOf(this.#root), name: this.#root.slice(-1024) };
  }

  /** The files that are not synced now, and why. A refused one is told of once, and stays out until it changes. */
  get leftOut(): string[] {
    const isRefused = (path: string): boolean =>
      this.#refused.has(path) &&
      (this.#refused.get(path) === this.#scan?.notes.get(path)?.hash ||
        (this.#scan?.others.has(path) === true && !this.#state?.known.has(path)));
    return [...this.#told]
      .filter(([path, message]) => message.startsWith("Left out") && (this.#toldInPass.has(path) || isRefused(path)))
      .map(([path, message]) => `${path}: ${message}`);
  }

  /** Has the next pass read the pod's record of the files anew, and compare every note. */
  forget(): void {
    this.#state = undefined;
  }

  /** `hasFolderChanged` may be false if nothing has happened in the folder since the last pass. */
  async pass(hasFolderChanged = true): Promise<Tally> {
    const tally = new Tally();
    this.#toldInPass.clear();
    try {
      for (let round = 0; round < MOST_ROUNDS; round++) {
        if (await this.#round(tally, hasFolderChanged || round > 0)) return tally;
      }
      throw new PodError(
        "CONFLICT",
        "Some files kept changing while they were written. They are left for the next pass.",
      );
    } catch (error) {
      // A call that failed may have reached the pod all the same.
      this.forget();
      throw error;
    }
  }

  async #rescan(): Promise<Scan> {
    const scan = await scanFolder(this.#root, { last: this.#scan, mayWrite: !this.#options.readOnly });
    if (!scan) throw new PodError("NOT_FOUND", "The folder is not there, or cannot be read. Nothing was deleted.");
    this.#scan = scan;
    return scan;
  }

  async #knownFiles(sourceId: string): Promise<Map<string, KnownFile>> {
    const known = new Map<string, KnownFile>();
    for (let cursor: string | null = ""; cursor !== null; ) {
      const page: SyncOut["files"] = await this.#pod.rpc.sync.files.query({ sourceId, cursor, limit: 1000 });
      for (const file of page.files) known.set(file.path, file);
      cursor = page.nextCursor;
    }
    return known;
  }

  async #open({ notes }: Scan): Promise<{ sourceId: string; known: Map<string, KnownFile> }> {
    const step = Math.ceil(notes.size / SAMPLED_NOTES);
    const sample = [...notes]
      .filter(([path], at) => at % step === 0 && path.length <= 1024)
      .map(([path, { hash }]) => ({ path, hash }));
    const { sourceId } = await this.#pod.rpc.sync.open.mutate({ ...this.named, sample });
    return { sourceId, known: await this.#knownFiles(sourceId) };
  }

  readonly #tell = (path: string, message: string): void => {
    if (this.#told.get(path) !== message || !message.startsWith("Left out")) this.#reporter.warn(`${path}: ${message}`);
    this.#told.set(path, message);
    this.#toldInPass.add(path);
  };

  /** Gives false if a file changed while it was being written. */
  async #round(tally: Tally, rescans: boolean): Promise<boolean> {
    for (const name of rescans ? this.#replaced.recover() : [])
      this.#tell(
        name,
        "It was being saved as the pod changed it. Both versions are kept, between <<<<<<< and >>>>>>>.",
      );
    const scan = rescans || !this.#scan ? await this.#rescan() : this.#scan;
    const isFirst = !this.#state;
    this.#state ??= await this.#open(scan);
    const state = this.#state;
    const { timezone } = (await this.#pod.rpc.preferences.get.query()).preferences;
    const pass: Pass = {
      ...state,
      pod: this.#pod,
      root: this.#root,
      disk: new Disk(this.#root),
      replaced: this.#replaced,
      scan,
      timezone: isZone(timezone) ? timezone : undefined,
      tally,
      progress: this.#reporter.progress,
      tell: this.#tell,
      refused: this.#refused,
    };
    const gone = await this.#goneFiles(pass);
    for (const [path, reason] of pass.scan.unreadable)
      if (!/\.(?!md$|markdown$)\w+$/i.test(path)) this.#tell(path, `Left out. ${reason}`);

    const trashed = this.#options.readOnly ? [] : trashErased(pass);
    const { isBehind, hasGuessed } = await pushNotes(pass, isFirst);
    if (hasGuessed) pass.known = state.known = await this.#knownFiles(state.sourceId);
    const isKept = await pushRemovals(pass, this.#removable(pass, gone));
    await pushAttachments(pass);
    if (!this.#options.readOnly)
      state.afterSeq = await pull(pass, isBehind || isKept ? undefined : state.afterSeq, this.#options.newFolder);
    if (isFirst || tally.hasChanges || trashed.length > 0)
      await this.#pod.rpc.sync.finish.mutate({ sourceId: state.sourceId, trashed });
    return this.#options.readOnly || state.afterSeq !== undefined;
  }

  /** The files that are missing now and still are a moment later. A folder that has lost all its notes stops the pass. */
  async #goneFiles(pass: Pass): Promise<Set<string>> {
    const first = missingFiles(pass);
    if (first.length === 0) return new Set();
    for (let count = -1, waits = 0; count !== missingFiles(pass).length && waits < MOST_ROUNDS; waits++) {
      count = waits === 0 ? first.length : missingFiles(pass).length;
      await sleep(MISSING_MS);
      pass.scan = await this.#rescan();
    }
    if (pass.scan.notes.size === 0 && !this.#options.allowDeletions) {
      const advice = "If it is meant to be, run `datapod sync --once --allow-deletions`.";
      throw new PodError(
        "CONFLICT",
        `The folder is suddenly empty, and may be unmounted. Nothing was deleted. ${advice}`,
      );
    }
    return new Set(missingFiles(pass));
  }

  /** Those that no new file has turned out to be, unless they are too many to be believed. */
  #removable(pass: Pass, gone: Set<string>): string[] {
    const paths = [...gone].filter((path) => pass.known.has(path));
    const notes = paths.filter((path) => pass.known.get(path)?.kind === "note").length;
    if (this.#options.allowDeletions || notes <= MANY_DELETIONS || notes <= pass.scan.notes.size) return paths;
    pass.tally.failed += notes;
    const advice = "If that is meant, run `datapod sync --once --allow-deletions`.";
    this.#tell(this.#root, `Left out. ${notes} notes, most of the folder, are gone, and stay in the pod. ${advice}`);
    return [];
  }
}
