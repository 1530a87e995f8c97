import { type Context, withOwnKey } from "@datapod/pod/host";
import { PodError } from "@datapod/pod/service";
import { Command } from "commander";
import type { Reporter } from "../sync/report.ts";
import { connectionOf, keyOption, type RemoteOptions, urlOption } from "./remote.ts";
import { exitWithin, printable, progressLine, stopSignal } from "./terminal.ts";

const SYNC_DEFAULTS = { newFolder: "Datapod", every: 15 };
const MAX_MINUTES = 10_000;

interface Options extends RemoteOptions {
  once?: boolean;
  readOnly?: boolean;
  allowDeletions?: boolean;
  newNotes: string;
  every: string;
}

/** How often a long pass prints its progress when the output is not a terminal. */
const PROGRESS_MS = 5000;
/** How long a sync that is asked to stop has for its pass and its last report. Cutting a pass short loses nothing. */
const STOP_MS = 3000;

function printingReporter(name: string): Reporter {
  const line = progressLine(process.stderr, "Syncing");
  let shownAt = performance.now();
  const say = (print: typeof console.log, message: string): void => {
    line.clear();
    print(printable(`${name}: ${message}`));
  };
  return {
    warn: (message) => say(console.error, message),
    done: (summary) => say(console.log, summary),
    progress(done, total) {
      if (done === total) return line.clear();
      line.show({ done, total, unit: "files" });
      if (process.stderr.isTTY || performance.now() - shownAt < PROGRESS_MS) return;
      shownAt = performance.now();
      say(console.error, `Synced ${done.toLocaleString("en")} of ${total.toLocaleString("en")} notes.`);
    },
  };
}

/** For `serve --sync`. A source that cannot be synced is reported, and the server goes on without it. */
export async function syncWhileServing(
  { url }: { url: string },
  owner: Context,
  sources: string[],
  signal: AbortSignal,
): Promise<void> {
  const { Sync } = await import("../sync/run.ts");
  await withOwnKey(owner, "datapod serve --sync", async (apiKey) => {
    const follow = async (source: string): Promise<void> =>
      new Sync(source, { url, apiKey, ...SYNC_DEFAULTS }, printingReporter).watch(signal);
    const report = (error: unknown): void =>
      console.error("datapod: a sync has stopped.", error instanceof PodError ? error.message : error);
    await Promise.all(sources.map((source) => follow(source).catch(report)));
  });
}

export function syncCommand(): Command {
  return new Command("sync")
    .description("keep a running pod in step with a folder of Markdown, or with a calendar or contacts file or URL")
    .argument("<source>", "a folder (both ways), or an .ics or .vcf file or URL (one way)")
    .option("--once", "make one pass and exit")
    .option("--read-only", "never write to the folder")
    .option("--new-notes <folder>", "where notes made in the pod go, within the folder", SYNC_DEFAULTS.newFolder)
    .option("--every <minutes>", "how often a URL is read", String(SYNC_DEFAULTS.every))
    .option("--allow-deletions", "go ahead even if most or all of the folder's notes are gone")
    .addOption(urlOption())
    .addOption(keyOption("an owner key"))
    .action(async (source: string, options: Options) => {
      const { readOnly, allowDeletions } = options;
      const every = Number(options.every);
      if (!(every > 0 && every <= MAX_MINUTES))
        throw new PodError(
          "BAD_REQUEST",
          `--every: must be minutes, above 0 and at most ${MAX_MINUTES.toLocaleString("en")}.`,
        );
      const connection = connectionOf(options, "It takes an owner key, which `datapod user key` makes.");
      const newFolder = options.newNotes.replace(/^\.\/(?=.)|\/+$/g, "");
      const { Sync } = await import("../sync/run.ts");
      const sync = new Sync(source, { ...connection, readOnly, allowDeletions, newFolder, every }, printingReporter);
      try {
        if (options.once) return printingReporter(sync.name).done(String(await sync.once()));
        const stopping = stopSignal();
        stopping.addEventListener("abort", () => exitWithin(STOP_MS));
        await sync.watch(stopping);
      } finally {
        exitWithin(0);
      }
    });
}
