import { zipSync } from "fflate";

/** The bytes of a zip file with these files. */
export function zipOf(files: Record<string, string | Uint8Array>): Buffer {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data)]))),
  );
}

/** Text, a number, or a number shown as a date or a time. */
type Cell = string | number | { serial: number } | undefined;

function cellXml(cell: Cell, place: string): string {
  if (cell === undefined) return "";
  if (typeof cell === "string") return `<c r="${place}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return typeof cell === "number"
    ? `<c r="${place}"><v>${cell}</v></c>`
    : `<c r="${place}" s="1"><v>${cell.serial}</v></c>`;
}

function rowXml(cells: Cell[], index: number): string {
  const xml = cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${index + 1}`));
  return `<row r="${index + 1}">${xml.join("")}</row>`;
}

type Sheets = Record<string, Cell[][] | "chart">;

/** The bytes of an .xlsx file with these sheets. */
export function workbookOf(sheets: Sheets): Buffer {
  return zipOf(workbookFiles(sheets));
}

export function workbookFiles(sheets: Sheets): Record<string, string> {
  const names = Object.keys(sheets);
  const kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const listed = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`);
  const links = names.map((name, at) => {
    const type = sheets[name] === "chart" ? "chartsheet" : "worksheet";
    return `<Relationship Id="r${at}" Type="${kind}/${type}" Target="s${at}.xml"/>`;
  });
  const styles = `<Relationship Id="styles" Type="${kind}/styles" Target="styles.xml"/>`;
  const data = Object.values(sheets).map((rows, at) => [
    `xl/s${at}.xml`,
    rows === "chart" ? "<chartsheet/>" : `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`,
  ]);
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${kind}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}${styles}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...Object.fromEntries(data),
  };
}
