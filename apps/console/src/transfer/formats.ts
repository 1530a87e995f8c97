/** What to call each format that the pod imports. */
export const FORMATS: Record<string, string> = {
  csv: "CSV",
  tsv: "TSV",
  whitespace: "Whitespace",
  json: "JSON",
  jsonl: "JSON Lines",
  memory: "MCP memory",
  markdown: "Markdown",
  xlsx: "Excel workbook",
  ics: "iCalendar",
  vcard: "vCard",
  zip: "Zip file",
  archive: "Archive",
};
