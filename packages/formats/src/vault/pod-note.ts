import { Document, visit } from "yaml";
import { type Entity, isObject, type Metadata } from "../records.ts";
import { TEXT_KEYS } from "./front-matter.ts";

/*
 * A note as a pod exports it. The property `datapod` holds what is not metadata; the document follows; and after a
 * marker, each relation is a line in the inline field syntax of Obsidian's Dataview: `- depends_on:: [[task/Pack]]`.
 */
const POD_KEY = "datapod";
const MARKER = "\n<!-- datapod:relations -->\n";
const RELATION_LINE = /^- ("(?:[ !#-[\]-\uffff]|\\["\\bfnrt]|\\u[\da-f]{4})+"|[\w-]+):: \[\[(.+)\]\]\s*$/;

/**
 * Whether a field must be nested under `datapod` to round-trip. At the top level, `title`, `tags` and `aliases` are
 * read back as text.
 */
function isReserved([key, value]: [string, unknown]): boolean {
  if (key === POD_KEY) return true;
  return TEXT_KEYS.test(key) && ![value].flat().every((item) => typeof item === "string");
}

export function formatNote({ id, type, title, description, metadata = {}, content = "" }: Entity): string {
  const entries = Object.entries(metadata);
  const reserved = entries.filter(isReserved);
  const pod = {
    id,
    type,
    title,
    description,
    metadata: reserved.length > 0 ? Object.fromEntries(reserved) : undefined,
  };
  const properties = Object.fromEntries([...entries.filter((entry) => !isReserved(entry)), [POD_KEY, pod]]);
  const document = new Document(properties, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(position, node): void {
      // Left to choose, the library writes some text bare that it then reads otherwise.
      const isBare = position === "key" && /^\p{L}[\p{L}\d_ -]*$/u.test(String(node.value));
      if (typeof node.value === "string" && !isBare) node.type = "QUOTE_DOUBLE";
    },
  });
  const yaml = document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
  return `---\n${yaml}---\n${content.replace(/\r\n?/g, "\n")}${MARKER}`;
}

export function formatRelation(type: string, targetPath: string): string {
  return `- ${/^[\w-]+$/.test(type) ? type : JSON.stringify(type)}:: [[${targetPath}]]\n`;
}

export interface PodNote {
  entity: Entity;
  /** Lines count from the start of the body. */
  relations: { type: string; target: string; line: number }[];
}

/** Reads a note that {@link formatNote} wrote. Any other gives nothing. */
export function parsePodNote({ [POD_KEY]: pod, ...properties }: Metadata, body: string): PodNote | undefined {
  if (!isObject(pod)) return undefined;
  const [id, type, title, description] = [pod.id, pod.type, pod.title, pod.description].map((value) =>
    typeof value === "string" ? value : undefined,
  );
  if (!id || !type || !title) return undefined;
  const at = body.lastIndexOf(MARKER);
  let content = at < 0 ? body : body.slice(0, at);
  const relations: PodNote["relations"] = [];
  const firstLine = content.split("\n").length + 2;
  for (const [index, text] of (at < 0 ? [] : body.slice(at + MARKER.length).split("\n")).entries()) {
    const [, name, target] = RELATION_LINE.exec(text) ?? [];
    if (name && target)
      relations.push({ type: name[0] === '"' ? JSON.parse(name) : name, target, line: firstLine + index });
    // Someone went on writing at the end of the file.
    else if (text.trim() !== "") content += `\n${text}`;
  }
  const metadata = { ...properties, ...(isObject(pod.metadata) ? pod.metadata : {}) };
  return { entity: { id, type, title, description, metadata, content: content || undefined }, relations };
}
