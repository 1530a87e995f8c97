import { readFile, stat, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { explainFileFault, openSource, standInAddress } from "@datapod/formats";
import { UPLOAD_MEGABYTES } from "@datapod/hub-protocol/internal";
import type { ImportReport } from "@datapod/pod/owner";
import { PodError } from "@datapod/pod/service";
import { withTempFolder } from "../temp-folder.ts";
import type { PodLink } from "./pod-link.ts";
import { type Reporter, Tally } from "./report.ts";
import { hashOf } from "./scan.ts";
import type { SourceName } from "./status.ts";

const FETCH_MS = 60_000;
const MAX_BYTES = UPLOAD_MEGABYTES * 1024 * 1024;
const REASONS_SHOWN = 20;

function tooLarge(): PodError {
  return new PodError("PAYLOAD_TOO_LARGE", `It is larger than ${UPLOAD_MEGABYTES} MB.`);
}

/** Why a download failed, in words. The code stays for those that have none here. */
function causeOf({ name, cause }: Error): string {
  const code = (cause as NodeJS.ErrnoException | undefined)?.code ?? name;
  if (code === "UND_ERR_CONNECT_TIMEOUT") return "did not complete a connection in time";
  if (code === "UND_ERR_SOCKET") return "closed the connection before it had sent all";
  return /CERT|SIGNATURE/.test(code)
    ? `has a certificate that is not trusted (${code})`
    : `cannot be reached (${code})`;
}

/** Error messages never include the URL, whose path or password is often the calendar's only protection. */
async function download(address: URL, stop?: AbortSignal): Promise<Buffer> {
  const url = new URL(address.href.replace(/^webcals?:/i, "https:"));
  const login = url.username && Buffer.from(`${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`);
  const headers = { "user-agent": "Datapod", ...(login && { authorization: `Basic ${login.toString("base64")}` }) };
  url.username = url.password = "";
  const chunks: Uint8Array[] = [];
  const timeout = AbortSignal.timeout(FETCH_MS);
  try {
    const response = await fetch(url, { headers, signal: stop ? AbortSignal.any([timeout, stop]) : timeout });
    if (!response.ok) throw new PodError("BAD_GATEWAY", `Its server answered ${response.status}. Nothing was changed.`);
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MAX_BYTES) throw tooLarge();
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof PodError) throw error;
    const cause = timeout.aborted ? `did not send it within ${FETCH_MS / 1000} s` : causeOf(error as Error);
    throw new PodError("BAD_GATEWAY", `Its server ${cause}. Nothing was changed.`);
  }
  return Buffer.concat(chunks);
}

async function readLocal(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw tooLarge();
    return await readFile(path);
  } catch (error) {
    throw explainFileFault(error, "read", path);
  }
}

/** The ids of a calendar's or an address book's own records, and whether each of them could be read. */
function recordsIn(bytes: Buffer): Promise<{ ids: string[]; isWhole: boolean }> {
  return withTempFolder(async (folder) => {
    const path = join(folder, "feed");
    await writeFile(path, bytes);
    const head = bytes.toString("latin1", 0, 4096).replaceAll("\0", "");
    const kind = head.match(/BEGIN:(VCALENDAR|VCARD)/i)?.[1]?.toUpperCase();
    if (!kind) {
      const advice = "Sync takes a folder of Markdown, an .ics or a .vcf; `datapod import` reads other files once.";
      throw new PodError("BAD_REQUEST", `It is not a calendar or contacts. ${advice}`);
    }
    // A download that was cut short must not pass for a calendar that has lost its later events.
    let isWhole = new RegExp(`END:${kind}\\s*$`, "i").test(
      bytes.toString("latin1", Math.max(0, bytes.length - 256)).replaceAll("\0", ""),
    );
    const ids: string[] = [];
    const source = await openSource(path, { format: kind === "VCARD" ? "vcard" : "ics" });
    for await (const { records } of source.kind === "records" ? source.batches() : []) {
      for (const record of records) {
        if (record.kind === "entity" && !standInAddress(record)) ids.push(record.id);
        isWhole &&= record.kind !== "skipped";
      }
    }
    return { ids, isWhole };
  });
}

/** Keeps a pod in step with a calendar or contacts file or address, one way. */
export class FeedSync {
  readonly #source: URL | string;
  readonly #pod: PodLink;
  readonly #reporter: Reporter;
  #lastHash = "";
  /** What the source's last change left out, and why. */
  leftOut: string[] = [];

  constructor(source: URL | string, pod: PodLink, reporter: Reporter) {
    this.#source = source;
    this.#pod = pod;
    this.#reporter = reporter;
  }

  get named(): SourceName {
    const source = this.#source;
    const key = hashOf(String(source));
    return source instanceof URL
      ? { kind: "url", key, name: source.hostname }
      : { kind: "file", key, name: basename(source) };
  }

  /** `stop` ends a download that is under way. */
  async pass(stop?: AbortSignal): Promise<Tally> {
    const source = this.#source;
    const tally = new Tally();
    const bytes = await (source instanceof URL ? download(source, stop) : readLocal(source));
    const { sync } = this.#pod.rpc;
    const records = hashOf(bytes) === this.#lastHash ? undefined : await recordsIn(bytes);
    const { sourceId } = await sync.open.mutate(this.named);
    if (records) this.leftOut = [];
    const warn = (message: string): void => {
      this.leftOut.push(message);
      this.#reporter.warn(message);
    };
    if (records && records.ids.length > 0) {
      const response = await this.#pod.request("/import?update=true", { method: "POST", body: new Uint8Array(bytes) });
      const { entities, updated, skipped } = (await response.json()) as ImportReport;
      tally.add("pod", "created", entities);
      tally.add("pod", "updated", updated ?? 0);
      for (const { line, reason } of skipped.slice(0, REASONS_SHOWN)) warn(`line ${line}: ${reason}`);
      const { removed = 0, kept = 0 } = records.isWhole ? await sync.keep.mutate({ sourceId, ids: records.ids }) : {};
      tally.add("pod", "removed", removed);
      tally.add("pod", "kept for your own edits or links", kept);
    }
    if (records && (!records.isWhole || records.ids.length === 0))
      warn("It is empty or not whole, so nothing was deleted.");
    await sync.finish.mutate({ sourceId });
    this.#lastHash = hashOf(bytes);
    return tally;
  }
}
