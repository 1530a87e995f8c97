import type { EntityDraft } from "../fit/fit-entity.ts";
import type { Draft } from "../fit/fit-file.ts";
import { digest } from "../fit/generated-ids.ts";
import { foldName } from "../fit/vocabulary.ts";
import { quote } from "../format-error.ts";
import { skipped } from "../records.ts";
import type { Chunk } from "../text/text-file.ts";
import { isZone } from "../time/zone.ts";
import { isDate } from "./dated-row.ts";
import { asId } from "./draft-row.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./row-splitter.ts";

/** Todoist's CSV, in which a row's meaning depends on those above it: its section, its parent, the task of a comment. */

const PRIORITIES = ["urgent", "high", "medium", "low"];
const LABEL = /(?:^| )@([\p{L}\p{N}_/-]+)(?= |$)/gu;
const READ = new Set("type content description priority indent date datelang timezone deadlinelang".split(" "));

export function isTodoist(names: readonly string[]): boolean {
  const folded = names.map(foldName);
  return ["type", "content", "indent"].every((name) => folded.includes(name));
}

class Outline {
  readonly #names: string[];
  readonly #folded: string[];
  #section: string | undefined;
  #ancestors: { indent: number; id: string }[] = [];
  /** The last task and the link from its parent. They wait for the comments that may follow. */
  #held: [EntityDraft, ...Draft[]] | undefined;
  readonly #namesakes = new Map<string, number>();

  constructor(names: string[]) {
    this.#names = names;
    this.#folded = names.map(foldName);
  }

  push(row: Row): Draft[] {
    if (row.fault) return [skipped(row, row.fault)];
    const cell = (name: string): string => row.cells[this.#folded.indexOf(name)]?.replace(/\r\n?/g, "\n").trim() ?? "";
    const [kind, text] = [foldName(cell("type")), cell("content")];
    if (kind === "meta" || kind === "type") return [];
    if (kind === "note" && this.#held) {
      const [task] = this.#held;
      task.content = task.content ? `${task.content}\n\n${text}` : text;
      return [];
    }
    const done = this.end();
    if (kind === "section") [this.#section, this.#ancestors] = [asId(text) || undefined, []];
    else if (text === "") done.push(skipped(row, "Its CONTENT is empty."));
    else if (kind === "task") this.#holdTask(row, cell);
    else if (kind === "note") done.push(skipped(row, `The comment ${quote(text)} follows no task.`));
    else done.push(skipped(row, `Its TYPE is ${quote(kind)}, and not task, section or note.`));
    return done;
  }

  end(): Draft[] {
    const held = this.#held ?? [];
    this.#held = undefined;
    return held;
  }

  #holdTask({ line, cells }: Row, cell: (name: string) => string): void {
    const text = asId(cell("content")) ?? "";
    const title = text.replace(LABEL, "").trim() || text;
    const tags = [...text.matchAll(LABEL)].map(([, label]) => label);
    const indent = Number(cell("indent").normalize("NFKC")) || 1;
    this.#ancestors = this.#ancestors.filter((ancestor) => ancestor.indent < indent);
    const parentId = this.#ancestors.at(-1)?.id;
    // The file has no ids, and subtasks often share a title.
    const path = JSON.stringify([parentId ?? this.#section, title]);
    this.#namesakes.set(path, (this.#namesakes.get(path) ?? 0) + 1);
    const id = `task-${digest(path + this.#namesakes.get(path))}`;
    this.#ancestors.push({ indent, id });
    const [date, deadline] = [cell("date"), cell("deadline")];
    const isDueByDeadline = !isDate(date) && isDate(deadline);
    const fields = {
      status: "todo",
      priority: PRIORITIES[Number(cell("priority").normalize("NFKC")) - 1],
      dueDate: isDueByDeadline ? deadline : date,
      dueDateAsWritten: isDueByDeadline && date,
      section: this.#section,
      tags: tags.length > 0 && tags,
    };
    const others = this.#names.flatMap((name, at) => (READ.has(foldName(name)) ? [] : [[name, cells[at]]]));
    const metadata = Object.fromEntries([...others, ...Object.entries(fields)].filter(([, v]) => v && v !== "None"));
    const timezone = isZone(cell("timezone")) ? cell("timezone") : undefined;
    const description = cell("description") || undefined;
    const warnings =
      isDueByDeadline && date ? [`Its date ${quote(date)} names no day and year, so it is due at its deadline.`] : [];
    const task = { line, id, type: "task", title, description, metadata };
    this.#held = [{ kind: "entity", ...task, timezone, warnings, isZoned: true, lacksId: true }];
    if (parentId)
      this.#held.push({ kind: "relation", line, sourceEntityId: parentId, targetEntityId: id, type: "parent_of" });
  }
}

export async function* todoistDrafts(
  chunks: AsyncIterable<Chunk<Row>> | Iterable<Chunk<Row>>,
  { names, headerLine, warnings }: Layout,
): AsyncGenerator<Chunk<Draft>> {
  const outline = new Outline(names);
  let bytes = 0;
  yield { items: warnings, bytes };
  for await (const chunk of chunks) {
    ({ bytes } = chunk);
    yield { ...chunk, items: chunk.items.flatMap((row) => (row.line > headerLine ? outline.push(row) : [])) };
  }
  yield { items: outline.end(), bytes };
}
