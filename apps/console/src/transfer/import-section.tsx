import { useMutation } from "@tanstack/react-query";
import { FileUp, FolderUp } from "lucide-react";
import { type ChangeEvent, type ReactNode, useState } from "react";
import { Link } from "wouter";
import { Field, Input, Select } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Bullets } from "../ui/value.tsx";
import { counted } from "../ui/words.ts";
import { FORMATS } from "./formats.ts";
import { PastImports } from "./past-imports.tsx";
import { dropsAttachments, type ImportReport, type Remark, sendUpload, uploadOf } from "./upload.ts";

const AUTOMATIC = { "": "Recognise it" };
/** Named as the flags of `datapod import` are, since its messages name them. */
const CHOICES: Record<string, [flag: string, options?: Record<string, string>]> = {
  format: ["--format", { ...AUTOMATIC, ...FORMATS }],
  type: ["--type"],
  columns: ["--columns"],
  header: ["--header", { ...AUTOMATIC, true: "The first row names the columns", false: "There is none" }],
  delimiter: ["--delimiter"],
  dateOrder: [
    "--date-order",
    { ...AUTOMATIC, dmy: "Day, month, year", mdy: "Month, day, year", ymd: "Year, month, day" },
  ],
  timezone: ["--timezone"],
  encoding: ["--encoding"],
  update: ["--update", { "": "Keep what is there", true: "Update it from the file" }],
  recreate: ["--recreate", { "": "Leave deleted things out", true: "Create them again" }],
};
const MAX_LISTED = 200;
const MAX_TYPES = 8;

function Remarks({ noun, remarks, more = 0 }: { noun: string; remarks: Remark[]; more?: number }): ReactNode {
  if (remarks.length === 0) return null;
  const lines = remarks
    .slice(0, MAX_LISTED)
    .map(({ file, line, reason, message }) => `${file ? `${file}, line` : "Line"} ${line}: ${reason ?? message}`);
  const total = remarks.length + more;
  return (
    <details open={total <= 5}>
      <summary>{counted(total, noun)}</summary>
      <Bullets
        items={total > lines.length ? [...lines, `And ${counted(total - lines.length, "more", "more")}.`] : lines}
      />
    </details>
  );
}

function countedType([type, count]: [string, number]): string {
  if (type === "person") return counted(count, type, "people");
  const isOwn = /^(?:note|task|event|organization|project|place|tag|file)$/.test(type);
  return isOwn ? counted(count, type) : `${count.toLocaleString()} of type “${type}”`;
}

function Outcome({ report, isDryRun }: { report: ImportReport; isDryRun: boolean }): ReactNode {
  const { entities, relations, updated, types = {} } = report;
  const commonest = Object.entries(types)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_TYPES);
  return (
    <>
      <p className={isDryRun ? "note plain" : "note good"} role="status">
        <span className="grow">
          {isDryRun ? "Would add" : "Added"} {counted(entities, "entity", "entities")} and{" "}
          {counted(relations, "relation")}
          {updated ? `, and ${isDryRun ? "update" : "updated"} ${counted(updated, "entity", "entities")}.` : "."}
          {commonest.length > 0 && <b> {commonest.map(countedType).join(", ")}</b>}
        </span>
        {!isDryRun && <Link href="/explore">Explore</Link>}
      </p>
      <Remarks noun="skipped record" remarks={report.skipped} more={report.moreSkipped} />
      <Remarks noun="warning" remarks={report.warnings} more={report.moreWarnings} />
    </>
  );
}

export function ImportSection(): ReactNode {
  const [files, setFiles] = useState<File[]>([]);
  const [options, setOptions] = useState<Record<string, string>>({});
  const run = useMutation({
    mutationFn: async (given: { files: File[]; dryRun: boolean }) =>
      sendUpload(uploadOf(given.files), { ...options, dryRun: String(given.dryRun) }),
    networkMode: "always",
  });
  const isDryRun = run.variables?.dryRun ?? true;
  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    // So that choosing the same file again, after mending it, counts as a change.
    target.value = "";
    if (files.length === 0) return;
    setFiles(files);
    run.mutate({ files, dryRun: true });
  }
  return (
    <Section
      title="Import"
      lead="Contacts (.vcf), calendars (.ics), tables (CSV, .xlsx), JSON, MCP memory, Markdown notes, a zip file of these, or a Datapod archive."
    >
      <div className="card padded stack">
        <div className="row">
          <label className="button">
            <FileUp /> Choose a file
            <input type="file" className="unseen" disabled={run.isPending} onChange={choose} />
          </label>
          <label className="button">
            <FolderUp /> Choose a folder
            <input
              type="file"
              className="unseen"
              disabled={run.isPending}
              {...{ webkitdirectory: "" }}
              onChange={choose}
            />
          </label>
          <span className="clipped muted">
            {files[0] ? files[0].webkitRelativePath.split("/")[0] || files[0].name : "You see a preview first."}
          </span>
        </div>
        <details>
          <summary>Options, for when a message asks for one</summary>
          <fieldset className="filters" disabled={run.isPending}>
            {Object.entries(CHOICES).map(([name, [flag, choices]]) => {
              const onChange = (value: string): void => {
                setOptions({ ...options, [name]: value });
                run.reset();
              };
              const bound = { value: options[name] ?? "", onChange };
              return (
                <Field key={name} label={flag}>
                  {choices ? <Select options={choices} {...bound} /> : <Input placeholder="Recognise it" {...bound} />}
                </Field>
              );
            })}
          </fieldset>
        </details>
        <ErrorNote error={run.error} />
        {run.data && dropsAttachments(files) && (
          <p className="note warn">
            <span className="grow">
              The folder is too large to upload whole, so its images and other files are left out. Run{" "}
              <code>datapod import</code> on it to add them.
            </span>
          </p>
        )}
        {run.data && <Outcome report={run.data} isDryRun={isDryRun} />}
        {files.length > 0 && (isDryRun || !run.data) && (
          <div className="row">
            <button
              type="button"
              className="button primary"
              aria-busy={run.isPending}
              onClick={() => run.isPending || run.mutate({ files, dryRun: !run.data })}
            >
              {run.isPending ? (isDryRun ? "Reading…" : "Importing…") : run.data ? "Import" : "Preview"}
            </button>
          </div>
        )}
      </div>
      <PastImports />
    </Section>
  );
}
