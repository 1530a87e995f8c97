import { isZone } from "@datapod/formats";
import { MAX_PAGE } from "@datapod/hub-protocol/internal";
import { SYNC_LIMITS } from "@datapod/pod/owner";
import { PodError } from "@datapod/pod/service";
import { pushAttachments } from "./attachments.ts";
import { goneFiles, removableFiles } from "./deletions.ts";
import { Disk } from "./disk.ts";
import { type KnownFile, LEFT_OUT, type Pass } from "./pass.ts";
import type { PodLink, SyncOut } from "./pod-link.ts";
import { pull, trashErased } from "./pull.ts";
import { pushNotes, pushRemovals } from "./push.ts";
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

const MAX_ROUNDS = 5;

/** Keeps one folder of notes and a pod in step, a pass at a time. */
export class FolderSync {
  readonly #root: string;
  readonly #pod: PodLink;
  readonly #options: FolderOptions;
  readonly #reporter: Reporter;
  readonly #lastWarnings = new Map<string, string>();
  readonly #warnedInPass = new Set<string>();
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

  /** The files that are not synced now, and why. A refused file is warned about once, and listed until it changes. */
  get leftOut(): string[] {
    const isRefused = (path: string): boolean =>
      this.#refused.has(path) &&
      (this.#refused.get(path) === this.#scan?.notes.get(path)?.hash ||
        (this.#scan?.others.has(path) === true && !this.#state?.known.has(path)));
    return [...this.#lastWarnings]
      .filter(([path, message]) => message.startsWith(LEFT_OUT) && (this.#warnedInPass.has(path) || isRefused(path)))
      .map(([path, message]) => `${path}: ${message}`);
  }

  /** Makes the next pass reload the pod's list of files, and compare every note. */
  forget(): void {
    this.#state = undefined;
  }

  /** `hasFolderChanged` may be false if nothing has happened in the folder since the last pass. */
  async pass(hasFolderChanged = true): Promise<Tally> {
    const tally = new Tally();
    this.#warnedInPass.clear();
    try {
      for (let round = 0; round < MAX_ROUNDS; round++) {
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
      const page: SyncOut["files"] = await this.#pod.rpc.sync.files.query({ sourceId, cursor, limit: MAX_PAGE });
      for (const file of page.files) known.set(file.path, file);
      cursor = page.nextCursor;
    }
    return known;
  }

  async #open({ notes }: Scan): Promise<{ sourceId: string; known: Map<string, KnownFile> }> {
    const step = Math.ceil(notes.size / SYNC_LIMITS.sampledNotes);
    const sample = [...notes]
      .filter(([path], at) => at % step === 0 && path.length <= 1024)
      .map(([path, { hash }]) => ({ path, hash }));
    const { sourceId } = await this.#pod.rpc.sync.open.mutate({ ...this.named, sample });
    return { sourceId, known: await this.#knownFiles(sourceId) };
  }

  readonly #tell = (path: string, message: string): void => {
    if (this.#lastWarnings.get(path) !== message || !message.startsWith(LEFT_OUT))
      this.#reporter.warn(`${path}: ${message}`);
    this.#lastWarnings.set(path, message);
    this.#warnedInPass.add(path);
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
    const gone = await goneFiles(pass, () => this.#rescan(), this.#options.allowDeletions);
    for (const [path, reason] of pass.scan.unreadable)
      if (!/\.(?!md$|markdown$)\w+$/i.test(path)) this.#tell(path, `${LEFT_OUT} ${reason}`);

    const trashed = this.#options.readOnly ? [] : trashErased(pass);
    const { isBehind, hasGuessed } = await pushNotes(pass, isFirst);
    if (hasGuessed) pass.known = state.known = await this.#knownFiles(state.sourceId);
    const isKept = await pushRemovals(pass, removableFiles(pass, gone, this.#options.allowDeletions));
    await pushAttachments(pass);
    if (!this.#options.readOnly)
      state.afterSeq = await pull(pass, isBehind || isKept ? undefined : state.afterSeq, this.#options.newFolder);
    if (isFirst || tally.hasChanges || trashed.length > 0)
      await this.#pod.rpc.sync.finish.mutate({ sourceId: state.sourceId, trashed });
    return this.#options.readOnly || state.afterSeq !== undefined;
  }
}
