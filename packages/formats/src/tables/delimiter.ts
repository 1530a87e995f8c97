import { FormatError, quote } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { findHeader, usualWidth } from "./layout.ts";
import { POD_CSV_HEADER } from "./pod-csv.ts";
import { isColumnName } from "./roles.ts";
import { type Row, RowSplitter, WHITESPACE } from "./row-splitter.ts";

/** Excel's way to name the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?\s*$/i;

export function withoutSeparatorLine(lines: string[]): string[] {
  return SEPARATOR_LINE.test(lines[0] ?? "") ? lines.with(0, "") : lines;
}

export function sampleRows(sample: string[], delimiter: string): Row[] {
  const splitter = new RowSplitter(delimiter);
  const lines = withoutSeparatorLine(sample.slice(0, 2000));
  return [...splitter.push(lines), ...splitter.end()].filter((row) => !row.fault);
}

export function findDelimiter(sample: string[], settings: Settings, extension: string): string {
  const named = settings.delimiter ?? SEPARATOR_LINE.exec(sample[0] ?? "")?.[1];
  if (named) return named;
  if (sample[0]?.trim() === POD_CSV_HEADER) return ",";
  if (settings.format === "tsv") return "\t";
  if (settings.format === "whitespace") return WHITESPACE;
  const isCsv = settings.format === "csv" || extension === ".csv";
  const [best, next] = ["\t", ",", ";", "|", WHITESPACE]
    .map((delimiter) => {
      const rows = sampleRows(sample, delimiter);
      // When splitting at spaces, an ordinary sentence can look like a header, so ignore --type and count only the
      // standard column names.
      const header = findHeader(rows, delimiter === WHITESPACE ? { columns: settings.columns } : settings);
      const { share } = usualWidth(rows);
      // A list of titles holds spaces and commas, which are then no delimiters.
      const names =
        (delimiter === WHITESPACE ? header?.cells.filter(isColumnName) : header?.cells.filter(Boolean)) ?? [];
      const known = Math.min(2, names.length);
      // Values hold spaces far more often than tabs.
      const weight = delimiter === WHITESPACE ? 0.45 : delimiter === "\t" ? 1.1 : 1;
      return { delimiter, known, score: (known === 1 ? 1.5 : 2 * known + share) * weight };
    })
    .sort((a, b) => b.score - a.score);
  if (!best || best.score === 0) return ",";
  if (best.known === 1) return isCsv ? "," : "\t";
  if (best.score !== next?.score || (isCsv && best.delimiter === "," && next.delimiter === "|")) return best.delimiter;
  throw new FormatError(
    `The columns may be separated by ${quote(best.delimiter)} or by ${quote(next.delimiter)}. Say which with --delimiter.`,
  );
}
