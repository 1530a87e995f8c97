import { saveFile } from "@datapod/formats";
import { findUser } from "@datapod/pod/host";
import { exportFile, exportMarkdown, FILE_FORMATS, type FileFormat } from "@datapod/pod/owner";
import { Command, Option } from "commander";
import { checkDestination } from "./destination.ts";
import { jsonOption, print, userOption, withPod } from "./with-pod.ts";

type Options = { format?: FileFormat | "markdown"; user?: string; json?: boolean };

/** The format that the path's extension names, so that `pod.csv` never holds an archive. */
function formatFor(path: string): FileFormat {
  const name = path.toLowerCase().replace(/\.vcf$/, ".vcard");
  return FILE_FORMATS.find((format) => name.endsWith(`.${format}`)) ?? "archive";
}

export function exportCommand(): Command {
  return new Command("export")
    .description("write a user's data to an archive, a CSV, GraphML, iCalendar or vCard file, or a folder of Markdown")
    .argument("<path>", "the file, or for Markdown a new folder")
    .addOption(
      new Option("--format <format>", "archive, unless the path ends in .csv, .graphml, .ics or .vcf").choices([
        ...FILE_FORMATS,
        "markdown",
      ]),
    )
    .addOption(userOption())
    .addOption(jsonOption())
    .action((path: string, { format = formatFor(path), user, json }: Options, command: Command) =>
      withPod(command, async (pod, settings) => {
        const ctx = await findUser(pod, user);
        checkDestination(path, settings);
        if (format === "markdown") await exportMarkdown(ctx, path);
        else await exportFile(ctx, format, (chunks) => saveFile(path, chunks));
        print(json, { path, format }, `Exported to ${path} (${format}).`);
      }),
    );
}
