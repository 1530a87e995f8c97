import type { Draft } from "../fit/fit-file.ts";
import { FormatError, quote } from "../format-error.ts";
import type { Settings } from "../options.ts";
import { isObject, type Metadata, skipped } from "../records.ts";
import { asName, draftRow, warnOfLeftOut } from "../tables/draft-row.ts";
import { findLayout, type Layout } from "../tables/layout.ts";
import { findRoles, isByName, type Roles, renameColumns } from "../tables/roles.ts";
import type { Chunk } from "../text/text-file.ts";
import type { JsonRecord } from "./parse-record.ts";

const NO_ROLES = "neither a source and a target, nor an id or a title";
const MAX_SHAPES = 1000;

interface Shape {
  names: string[];
  roles?: Roles;
}

function shapeOf(keys: string[], { columns, type }: Settings): Shape {
  const names = columns && isByName(columns) ? renameColumns(keys, columns) : keys;
  const roles = findRoles(names, { type });
  // `{"id": "e1", "source": "a"}` is a relation that lacks its target. Only with a title is it an entity that has a
  // field called `source`.
  const isBrokenRelation =
    roles?.kind === "entity" && roles.at.title === undefined && names.some((n) => /^(source|target)$/.test(n));
  return { names, roles: isBrokenRelation ? undefined : roles };
}

/** Cytoscape wraps each node and edge in `data`. */
function unwrap(value: Metadata): Metadata {
  return isObject(value.data) && Object.keys(value).every((key) => /^(?:data|group|position|classes)$/.test(key))
    ? value.data
    : value;
}

/** Records that are arrays are the rows of a table. */
function layoutOfArrays(first: JsonRecord[], settings: Settings): Layout | undefined {
  const rows = first.flatMap(({ value }, index) =>
    Array.isArray(value) ? [{ line: index + 1, cells: value.map((item) => asName(item) ?? "") }] : [],
  );
  return rows.length > first.length / 2 ? findLayout(rows, settings) : undefined;
}

function refuseUnknown(first: JsonRecord[], settings: Settings): void {
  const objects = first.flatMap(({ value }) => (isObject(value) ? [Object.keys(unwrap(value))] : []));
  const [record] = first;
  if (!record || objects.some((keys) => shapeOf(keys, settings).roles)) return;
  if (!objects[0]) throw new FormatError(`Line ${record.line}: ${record.fault ?? "it is not an object or an array."}`);
  throw new FormatError(
    `The keys ${quote(objects[0].join(", "))} have ${NO_ROLES}. Say which they are, such as --columns source=KEY,target=KEY.`,
  );
}

/** Drafts from JSON records, each of which is an entity or a relation according to its own keys. */
export function jsonDrafts(
  read: () => AsyncIterable<Chunk<JsonRecord>>,
  first: JsonRecord[],
  settings: Settings,
): () => AsyncGenerator<Chunk<Draft>> {
  const table = layoutOfArrays(first, settings);
  if (!table) refuseUnknown(first, settings);
  return async function* drafts(): AsyncGenerator<Chunk<Draft>> {
    const shapes = new Map<string, Shape>();
    const leftOut = new Set<string>();
    let position = 0;

    function draftObject(line: number, object: Metadata, out: Draft[]): void {
      const keys = Object.keys(object);
      const signature = keys.join("\0");
      const { names, roles } = shapes.get(signature) ?? shapeOf(keys, settings);
      if (shapes.size < MAX_SHAPES) shapes.set(signature, { names, roles });
      out.push(roles ? draftRow(line, names, Object.values(object), roles) : skipped({ line }, `It has ${NO_ROLES}.`));
      if (roles?.kind !== "relation" || leftOut.size >= MAX_SHAPES) return;
      const fresh = roles.others.map((index) => names[index] ?? "").filter((name) => !leftOut.has(name));
      for (const name of fresh) leftOut.add(name);
      if (fresh.length > 0) out.push(warnOfLeftOut(line, fresh));
    }

    if (table) yield { items: table.warnings, bytes: 0 };
    for await (const chunk of read()) {
      const items: Draft[] = [];
      for (const { line, value, fault } of chunk.items) {
        if (++position <= (table?.headerLine ?? 0)) continue;
        if (isObject(value)) draftObject(line, unwrap(value), items);
        else if (table && Array.isArray(value) && value.length <= table.names.length) {
          items.push(draftRow(line, table.names, value, table.roles));
        } else items.push(skipped({ line }, fault ?? "It is not a record like the others."));
      }
      yield { ...chunk, items };
    }
  };
}
