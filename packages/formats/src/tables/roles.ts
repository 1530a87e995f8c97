import { foldName } from "../fit/known-fields.ts";
import { FormatError, quote } from "../format-error.ts";

/** What a column or a JSON key may be called, folded, with the surest name first. */
const ENDS = {
  source:
    "sourceentityid sourceid source src srcid fromid from fromnodeid fromnode sourcenode startid startnode subject head node1 id1",
  target:
    "targetentityid targetid target dst dstid tgt dest destination toid to tonodeid tonode targetnode endid endnode object tail node2 id2",
};
const RELATION_TYPE =
  "relationtype relationshiptype edgetype linktype reltype relation relationship predicate rel type interaction label";
const ENTITY = {
  id: "id entityid nodeid uuid identifier key",
  title: "title name fullname label subject",
  type: "entitytype type nodetype kind",
  description: "description desc summary",
  content: "content body document text",
  metadata: "metadata properties attributes",
};

type Role = keyof typeof ENDS | keyof typeof ENTITY;

/** The position of each role among the names. */
export interface Roles {
  kind: "relation" | "entity";
  at: Partial<Record<Role, number>>;
  /** Positions with no role: an entity's metadata. */
  others: number[];
}

export const COLUMNS_HINT =
  "Name them with --columns, such as --columns source,type,target or --columns id,title,type.";

const COLUMN_NAMES = new Set([...Object.values({ ...ENDS, ...ENTITY }), RELATION_TYPE].join(" ").split(" "));

export function isColumnName(name: string): boolean {
  return COLUMN_NAMES.has(foldName(name));
}

/** Decides from column names whether they describe relations or entities. Nothing means neither. */
export function findRoles(names: readonly string[]): Roles | undefined {
  const folded = names.map(foldName);
  const locate = (vocabulary: Record<string, string>): Roles["at"] =>
    Object.fromEntries(
      Object.entries(vocabulary).flatMap(([role, words]) => {
        const word = words.split(" ").find((candidate) => folded.includes(candidate));
        return word === undefined ? [] : [[role, folded.indexOf(word)]];
      }),
    );
  const ends = locate({ ...ENDS, type: RELATION_TYPE });
  // With a title, `from` and `to` are the dates of a trip or the addresses of a letter.
  const titled = folded.includes("title") && folded[ends.source ?? -1] === "from";
  const kind = ends.source !== undefined && ends.target !== undefined && !titled ? "relation" : "entity";
  const at = kind === "relation" ? ends : locate(ENTITY);
  if (kind === "entity" && at.id === undefined && at.title === undefined) return undefined;
  const taken = new Set(Object.values(at));
  return { kind, at, others: names.flatMap((name, index) => (taken.has(index) || name === "-" ? [] : [index])) };
}

/** Whether `--columns` has the form `source=person`, and not that of a list by position. */
export function isByName(columns?: readonly string[]): boolean {
  return columns?.some((column) => column.includes("=")) ?? false;
}

/** Applies `--columns source=person,target=friend` to a header. A name that this displaces gets a number. */
export function renameColumns(names: readonly string[], columns: readonly string[]): string[] {
  const renames = new Map<string, string>();
  for (const column of columns) {
    const [, role, name] = /^([^=]+)=(.+)$/.exec(column) ?? [];
    if (!role || !name) throw new FormatError(`In --columns, ${quote(column)} must have the form source=NAME too.`);
    renames.set(foldName(name), role.trim());
  }
  const roles = new Set([...renames.values()].map(foldName));
  return names.map((name) => renames.get(foldName(name)) ?? (roles.has(foldName(name)) ? `${name}2` : name));
}
