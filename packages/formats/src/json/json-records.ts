import { isObject } from "../records.ts";
import { type Chunk, readLines, readText, type TextFile } from "../text/text-file.ts";
import { DocumentSplitter, LIST_KEYS } from "./document-splitter.ts";
import { type JsonRecord, parseRecord } from "./parse-record.ts";

const NO_RECORD = /^\s*(?:#|\/\/|```|$)/;

/** The objects on a line that holds several, as where files that end in no newline were joined. Else the line. */
function recordsOn(line: string): string[] {
  if (!line.startsWith("{") || !/\}[\s,\ufeff]*\{/.test(line)) return [line];
  const records: string[] = [];
  let [start, depth, inString] = [0, 0, false];
  for (let at = 0; at < line.length; at++) {
    const char = line[at];
    if (char === '"') inString = !inString;
    else if (inString) at += char === "\\" ? 1 : 0;
    else if (char === "}") depth--;
    else if (char === "{" && depth++ === 0 && at > 0) {
      records.push(line.slice(start, at).trim());
      start = at;
    }
  }
  return [...records, line.slice(start)].map((record) => record.replace(/,$/, ""));
}

function parseLine(line: number, text: string): JsonRecord[] {
  const record = parseRecord(line, text);
  return record.fault ? recordsOn(text).map((part) => parseRecord(line, part)) : [record];
}

function leadingLines(sample: string[]): string[] {
  return sample.filter((line) => !NO_RECORD.test(line)).slice(0, 20);
}

function isWholeRecord(line: string): boolean {
  const value = parseLine(0, line)[0]?.value;
  if (Array.isArray(value)) return value.length > 0 && value.every((item) => typeof item !== "object");
  return isObject(value) && !Object.entries(value).some(([key, item]) => LIST_KEYS.test(key) && Array.isArray(item));
}

/** Tells JSON Lines from one JSON document by content, since `memory.json` and its like are often the former. */
export function recogniseJson(sample: string[]): "json" | "jsonl" | undefined {
  const lines = leadingLines(sample).map((line) => line.trim());
  const [first = "", ...rest] = lines;
  const opens = /^(?:\{\s*(?:["}/]|$)|\[\s*(?:["{[\]/]|-?\d+\s*,|$)|\/\*)/.test(first);
  if (isWholeRecord(first)) return "jsonl";
  const wholeLines = rest.filter((line) => line.startsWith("{") && isObject(parseRecord(0, line).value)).length;
  if (!/^\[|[[{,]$/.test(first) && wholeLines > rest.length / 2) return "jsonl";
  return opens ? "json" : undefined;
}

/** The first records of a file, from which its kind is recognised. */
export async function peekRecords(records: AsyncIterable<Chunk<JsonRecord>>): Promise<JsonRecord[]> {
  const first: JsonRecord[] = [];
  for await (const { items } of records) {
    first.push(...items.slice(0, 2000));
    if (first.length >= 100) break;
  }
  return first;
}

export async function* readJsonLines(file: TextFile): AsyncGenerator<Chunk<JsonRecord>> {
  let line = 0;
  for await (const chunk of readLines(file)) {
    const items: JsonRecord[] = [];
    for (const text of chunk.items) {
      line++;
      if (NO_RECORD.test(text)) continue;
      for (const record of parseLine(line, text.trim().replace(/,$/, ""))) items.push(record);
    }
    yield { ...chunk, items };
  }
}

export async function* readJsonDocument(file: TextFile): AsyncGenerator<Chunk<JsonRecord>> {
  const splitter = new DocumentSplitter();
  for await (const chunk of readText(file)) yield { ...chunk, items: splitter.push(chunk.items.join("")) };
  splitter.end();
}
