import type { Draft, DraftFile } from "../fit/fit-file.ts";
import type { Settings } from "../options.ts";
import { type Metadata, skipped } from "../records.ts";
import type { Chunk } from "../text/text-file.ts";
import { asId } from "./draft-row.ts";
import type { Grid } from "./read-table.ts";
import type { Row } from "./row-splitter.ts";

/** A list with a title on each line, as people type it, or as the todo.txt format has it. */

const BULLET = /^(?:[-*+•–]|\d{1,3}[.)])\s+/;
const CHECKBOX = /^(?:\[([ xX]?)\]|([☐☑☒✓✔✅]))\s*/u;
const TODO_TXT = /^(x )?(?:\(([A-Z])\) )?(?:(\d{4}-\d\d-\d\d) )?(?:(\d{4}-\d\d-\d\d) )?/;
const DUE = / due:(\S+)/;
const PRIORITIES: Record<string, string> = { A: "high", B: "medium" };

function readTask(text: string): { title: string; metadata: Metadata } {
  const [box = "", cross = "", sign = "☐"] = CHECKBOX.exec(text) ?? [];
  const [marks = "", done, rank, firstDate, secondDate] = TODO_TXT.exec(text.slice(box.length)) ?? [];
  const fields = {
    status: done || cross.trim() || sign !== "☐" ? "done" : "todo",
    priority: rank && (PRIORITIES[rank] ?? "low"),
    dueDate: DUE.exec(text)?.[1],
    completed: done && firstDate,
    created: done ? secondDate : firstDate,
  };
  const title = text.slice(box.length + marks.length).replace(DUE, "") || text;
  return { title, metadata: Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) };
}

function draftLine(row: Row, type: string): Draft {
  if (row.fault) return skipped(row, row.fault);
  const text = asId(row.cells.filter(Boolean).join(", "))?.replace(BULLET, "");
  if (!text) return skipped(row, "It has no title.");
  const fields = type === "task" ? readTask(text) : { title: text };
  return { kind: "entity", line: row.line, id: "", type, lacksId: true, ...fields };
}

export function readList(grid: Grid, type: string, { header }: Settings): DraftFile {
  const headerLine = header ? (grid.sample[0]?.line ?? 0) : 0;
  return {
    size: grid.size,
    async *read(): AsyncGenerator<Chunk<Draft>> {
      for await (const chunk of grid.rows(false)) {
        const rows = chunk.items.filter((row) => row.line > headerLine);
        yield { ...chunk, items: rows.map((row) => draftLine(row, type)) };
      }
    },
  };
}
