import type { Graph } from "../records.ts";
import { inChunks } from "./in-chunks.ts";

/** Gephi and yEd show the attribute called `label`, so the title goes there. */
const NODE_KEYS = ["label", "type", "description", "metadata", "content"] as const;

/** XML 1.0 has no way to write most control characters, so those are spelt out as `\u0001`. */
function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\u2028\ufffe\uffff]/gu, (char) => {
    const code = char.charCodeAt(0);
    const forbidden = code >= 0xfffe || (code < 0x20 && !"\t\n\r".includes(char));
    return forbidden ? `\\u${code.toString(16).padStart(4, "0")}` : `&#${code};`;
  });
}

function data(key: string, value?: string): string {
  return value === undefined ? "" : `<data key="${key}">${escapeXml(value)}</data>`;
}

async function* lines(graph: Graph): AsyncGenerator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  for (const key of NODE_KEYS) yield `  <key id="${key}" for="node" attr.name="${key}" attr.type="string"/>\n`;
  yield '  <key id="relation" for="edge" attr.name="type" attr.type="string"/>\n  <graph edgedefault="directed">\n';
  for await (const { id, title, metadata = {}, ...rest } of graph.entities) {
    const json = Object.keys(metadata).length > 0 ? JSON.stringify(metadata) : undefined;
    const values = { ...rest, label: title, metadata: json };
    yield `    <node id="${escapeXml(id)}">${NODE_KEYS.map((key) => data(key, values[key])).join("")}</node>\n`;
  }
  for await (const { sourceEntityId, targetEntityId, type } of graph.relations) {
    const ends = `source="${escapeXml(sourceEntityId)}" target="${escapeXml(targetEntityId)}"`;
    yield `    <edge ${ends}>${data("relation", type)}</edge>\n`;
  }
  yield "  </graph>\n</graphml>\n";
}

/** A directed GraphML graph, for tools such as Gephi, yEd and NetworkX. */
export function writeGraphml(graph: Graph): AsyncGenerator<string> {
  return inChunks(lines(graph));
}
