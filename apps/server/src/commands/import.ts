import { existsSync } from "node:fs";
import { join } from "node:path";
import { IMPORT_FORMATS, openSource, type ReadOptions, type Source } from "@datapod/formats";
import {
  addUser,
  type Context,
  closePod,
  contextFor,
  DATABASE_FILE,
  findUser,
  listUsers,
  openPod,
  type Pod,
} from "@datapod/pod/host";
import {
  aboutOf,
  type ImportOptions,
  importSource,
  ownerZone,
  revertHistory,
  revertHistoryInput,
} from "@datapod/pod/owner";
import { orRefusal, PodError, parse } from "@datapod/pod/service";
import { Command } from "commander";
import { withTempFolder, withTempFolderUntilStopped } from "../temp-folder.ts";
import { summarise, summariseUndo } from "./import-summary.ts";
import { progressLine } from "./terminal.ts";
import { jsonOption, print, settingsOf, userOption, withPod } from "./with-pod.ts";

type Options = ReadOptions & ImportOptions & { user?: string; json?: boolean; undo?: string };

/** A pod with no user gets its first one. An archive needs a user to itself, so `--user` may name a new one for it. */
async function userFor(pod: Pod, source: Source, { user, dryRun, json }: Options): Promise<Context> {
  const users = await listUsers(pod);
  const formerly = source.kind === "archive" ? aboutOf(source) : undefined;
  const isNamedAnew = formerly && user !== undefined && users.every(({ name }) => name !== user);
  if (users.length > 0 && !isNamedAnew) return findUser(pod, user);
  // No user has this id, so it reads as an empty pod.
  if (dryRun) return contextFor(pod, pod.newId());
  const name = user ?? formerly?.name ?? "owner";
  const added = await addUser(pod, name, { onlyFirst: !isNamedAnew, formerly });
  const tell = json ? console.error : console.log;
  if (added) tell(`Created the user ${JSON.stringify(name)}. This is its key, shown only now:\n  ${added.key}\n`);
  return findUser(pod, name);
}

/** The user's time zone, or `undefined` if there is no such user yet. `userFor` reports a wrong name. */
async function zoneOfUser(pod: Pod, name?: string): Promise<string | undefined> {
  const user = await orRefusal(() => findUser(pod, name));
  return user instanceof PodError ? undefined : ownerZone(user);
}

async function runImport(path: string, options: Options, command: Command, scratch: string): Promise<void> {
  const settings = settingsOf(command);
  const isNewPod = !settings.databaseUrl && !existsSync(join(settings.dataDir, DATABASE_FILE));
  let { timezone } = options;
  if (timezone === undefined && !isNewPod) {
    const pod = await openPod(settings);
    timezone = await zoneOfUser(pod, options.user).finally(() => closePod(pod));
  }
  const progress = progressLine(process.stderr);
  progress.begin();
  const source = await openSource(path, { ...options, timezone }, scratch).finally(progress.clear);
  const importInto = async (dataDir: string): Promise<void> => {
    const pod = await openPod({ ...settings, dataDir });
    try {
      const ctx = await userFor(pod, source, options);
      progress.show({ done: 0, total: 1, unit: "bytes" });
      const report = await importSource(ctx, source, { ...options, onProgress: progress.show }).finally(progress.clear);
      print(options.json, report, summarise(report, source.format, options.dryRun));
    } finally {
      await closePod(pod);
    }
  };
  // A dry run must not create the data folder.
  await (options.dryRun && isNewPod ? withTempFolder(importInto) : importInto(settings.dataDir));
}

function runUndo({ undo: importId, dryRun, user, json }: Options, command: Command): Promise<void> {
  return withPod(command, async (pod) => {
    const reversal = await revertHistory(await findUser(pod, user), parse(revertHistoryInput, { importId, dryRun }));
    print(json, reversal, summariseUndo(reversal));
  });
}

export function importCommand(): Command {
  return new Command("import")
    .description("import a table, workbook, calendar, contacts, Markdown, MCP memory, zip file or archive")
    .argument("[path]", "a file or a folder")
    .option("--format <format>", `${IMPORT_FORMATS.join(", ")} (default: recognised)`)
    .option("--type <type>", "the type of records that name none, such as task or person")
    .option("--columns <names>", "what the columns are: source,type,target or source=person,target=team")
    .option("--delimiter <character>", "what separates the cells: one character, tab or space")
    .option("--encoding <name>", "such as windows-1251 or shift_jis")
    .option("--header", "the first row names the columns")
    .option("--no-header", "the first row is data")
    .option("--date-order <order>", "dmy, mdy or ymd, for dates like 01/02/2031")
    .option("--timezone <zone>", "the zone of times that name none, such as Europe/Lisbon (default: the owner's)")
    .option("--update", "give the file's values to entities that only imports have written")
    .option("--recreate", "make anew what has been deleted from the pod")
    .option("--undo <id>", "take back the import with this id, but for what has been edited since")
    .option("--dry-run", "report what would be added, and write nothing")
    .addOption(userOption())
    .addOption(jsonOption())
    .action((path: string | undefined, options: Options, command: Command) => {
      if (path === undefined && options.undo !== undefined) return runUndo(options, command);
      if (path === undefined || options.undo !== undefined) {
        throw new PodError("BAD_REQUEST", "Give either the path of a file or folder, or --undo and an import's id.");
      }
      return withTempFolderUntilStopped((scratch) => runImport(path, options, command, scratch));
    });
}
