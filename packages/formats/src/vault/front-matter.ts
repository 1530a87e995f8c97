import { isPair, parseDocument, Scalar, visit, type YAMLMap, type YAMLSeq } from "yaml";
import { isObject, type Metadata } from "../records.ts";
import { mendYaml, quoteHashTags } from "./mend-yaml.ts";

export interface SplitNote {
  properties: Metadata;
  body: string;
  /** How many lines of the file stand before the body. */
  bodyOffset: number;
  /** Why the front matter could not be read, in which case the body is the whole note. */
  fault?: string;
}

const MAX_MEGABYTES = 1;
const FRONT_MATTER = /^(\s*---[ \t]*\n)((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** The properties whose values are text, however much they look like a number or a date. */
export const TEXT_KEYS = /^(?:title|tags?|alias(?:es)?)$/i;

/** Parses YAML, keeping as text whatever YAML would turn into something that its writer did not mean. */
function parseProperties(yaml: string): unknown {
  // The library's own search for repeated keys takes quadratic time.
  const document = parseDocument(yaml, {
    uniqueKeys: false,
    logLevel: "error",
    resolveKnownTags: false,
    prettyErrors: false,
  });
  if (document.errors[0]) throw document.errors[0];
  // An unquoted `[[link]]` or `{{date}}` is a nested collection to YAML.
  const keepAsWritten = (node: YAMLMap | YAMLSeq): Scalar | undefined => {
    const written = node.flow && node.range ? yaml.slice(node.range[0], node.range[1]) : "";
    return /^(?:\[\[[^[\]]*\]\]|\{\{.*\}\})$/.test(written) ? new Scalar(written) : undefined;
  };
  visit(document, {
    Map(_, node): Scalar | undefined {
      const keys = node.items.map(({ key }) => String(key));
      if (new Set(keys).size < keys.length) throw new Error("a name is given twice");
      return keepAsWritten(node);
    },
    Seq: (_, node) => keepAsWritten(node),
    Scalar(position, node, path): void {
      if (typeof node.value === "string" || !node.source) return;
      const property = path.find(isPair);
      const isText = position === "key" || (TEXT_KEYS.test(String(property?.key)) && node.value !== null);
      // `007`, `1.10` and a 20-digit id would not survive as numbers.
      if (isText || (typeof node.value === "number" && String(node.value) !== node.source)) node.value = node.source;
    },
  });
  const properties: unknown = document.toJS();
  try {
    JSON.stringify(properties);
  } catch {
    throw new Error("an alias refers to itself");
  }
  return properties;
}

function parseAsMeant(written: string): unknown {
  if (written.length > MAX_MEGABYTES * 1024 * 1024) throw new Error(`it is longer than ${MAX_MEGABYTES} MB`);
  const yaml = quoteHashTags(written);
  try {
    return parseProperties(yaml);
  } catch {
    return parseProperties(mendYaml(yaml));
  }
}

/** Takes a note whose line ends are LF. */
export function splitNote(text: string): SplitNote {
  const whole = { properties: {}, body: text, bodyOffset: 0 };
  const match = FRONT_MATTER.exec(text);
  if (!match) return /^---[ \t]*\n[\w-]+:/.test(text) ? { ...whole, fault: "it has no closing ---" } : whole;
  try {
    const properties = parseAsMeant(match[2] ?? "") ?? {};
    if (!isObject(properties)) return { ...whole, fault: "it is not a list of names and values" };
    return { properties, body: text.slice(match[0].length), bodyOffset: match[0].split("\n").length - 1 };
  } catch (error) {
    return { ...whole, fault: (error as Error).message };
  }
}
