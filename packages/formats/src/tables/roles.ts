import { foldName } from "../fit/vocabulary.ts";
import { FormatError, quote } from "../format-error.ts";
import { ENTITY_TYPES } from "../options.ts";
import { isDate } from "./dated-row.ts";
import { findHeadings, type Headings, hasAny, isHeading } from "./headings.ts";
import { mostly, recogniseType } from "./recognise-type.ts";

/** What a column or a JSON key may be called, as `foldName` gives it. If several are present, the first listed wins. */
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
  /** The type of records that name none. */
  type?: string;
  /** Given where columns are read as those of contacts, tasks and events. */
  headings?: Headings;
  /** The column called `Title`. In a table of people it holds an honorific or a job title, not the name. */
  titleColumn?: number;
  /** The table has ids or types, as one written for a pod does, so its other columns keep their names. */
  isLiteral?: boolean;
  /** The columns `From` and `To`, where together they title a row. */
  route?: number[];
}

/** What is known of a table besides its names. */
export interface Clues {
  /** From `--type`. */
  type?: string;
  /** Its first rows of data. JSON objects have none, and are taken for what their keys say. */
  rows?: string[][];
}

export const COLUMNS_HINT =
  "Name them with --columns, such as --columns source,type,target or --columns id,title,type.";

const COLUMN_NAMES = new Set([...Object.values({ ...ENDS, ...ENTITY }), RELATION_TYPE].join(" ").split(" "));

const ENTITY_NAMES = new Set(Object.values(ENTITY).join(" ").split(" "));

export function isColumnName(name: string): boolean {
  return COLUMN_NAMES.has(foldName(name));
}

function locate(folded: string[], vocabulary: Record<string, string>): Roles["at"] {
  return Object.fromEntries(
    Object.entries(vocabulary).flatMap(([role, words]) => {
      const word = words.split(" ").find((candidate) => folded.includes(candidate));
      return word === undefined ? [] : [[role, folded.indexOf(word)]];
    }),
  );
}

function isSpelledDate(cell: string): boolean {
  return /\D/.test(cell) && (isDate(cell) || /^\d\d?:\d\d/.test(cell));
}

/** `From` and `To` are also the days of a trip and the addresses of a letter, and `Subject` is also a title. */
function areEnds(folded: string[], { source, target }: Roles["at"], { at }: Headings, rows: string[][]): boolean {
  if (source === undefined || target === undefined) return false;
  if (folded[source] === "subject") return folded[target] !== "to" && folded[target] !== "destination";
  if (folded[source] !== "from") return true;
  if (folded.includes("title") || folded.includes("subject")) return false;
  const isNamedFirst = [at.fullName, at.firstName, at.event, at.task].some((index) => (index ?? source) < source);
  return !isNamedFirst && !mostly(rows, source, isSpelledDate);
}

function isUnknown(name: string): boolean {
  return name !== "-" && !isHeading(name) && !ENTITY_NAMES.has(foldName(name));
}

/** The column that titles the rows of a table of `type`, where none is called a title or a name. */
function fallbackTitle(
  names: readonly string[],
  { at }: Headings,
  type: string,
  isTypeGiven: boolean,
): number | undefined {
  const own = type === "event" ? (at.event ?? at.task) : at.task;
  // Without --type, only the first column may be the title, such as `Holiday` before `Start` and `End`.
  const unknown = (isTypeGiven ? names : names.slice(0, 1)).findIndex(isUnknown);
  const named = names.findIndex((name) => foldName(name) === foldName(type));
  return own ?? (named >= 0 ? named : undefined) ?? at.subject ?? (unknown >= 0 ? unknown : undefined);
}

function entityRoles(names: readonly string[], headings: Headings, clues: Clues): Omit<Roles, "others"> | undefined {
  const folded = names.map(foldName);
  const at = locate(folded, ENTITY);
  const isPlain = at.id !== undefined || at.title !== undefined;
  // Beside `Task` or `First Name`, a column called `Type` holds the likes of "Errand" and "Friend".
  if (!isPlain && !mostly(clues.rows ?? [], at.type, (cell) => ENTITY_TYPES.has(cell.toLowerCase()))) delete at.type;
  const isLiteral =
    at.type !== undefined || at.metadata !== undefined || (at.id !== undefined && at.title !== undefined);
  const recognised = clues.rows && recogniseType(names, headings, clues.rows);
  const type = clues.type ?? (isPlain && at.type !== undefined ? undefined : recognised);
  const titleColumn = /^(?:title|label)$/.test(folded[at.title ?? -1] ?? "") ? at.title : undefined;
  const isContact = type === "person" || type === "organization";
  if (isContact && clues.type && !isPlain && !hasAny(headings, "fullName", "firstName", "lastName")) {
    // With `--type person`, the `Player` of `Player,Email` is a better title than the address.
    const isWords = mostly(clues.rows ?? [], 0, (cell) => /^\p{L}[^\d@]*$/u.test(cell));
    if (isWords && isUnknown(names[0] ?? "-")) headings.at.fullName = 0;
  }
  const isNamed =
    isContact && (hasAny(headings, "fullName", "firstName", "lastName", "organization") || headings.emails.length > 0);
  if (type && !isNamed) {
    // In `Task,Name` the name is that of whoever is to do it.
    const own = type === "task" ? headings.at.task : type === "event" ? headings.at.event : undefined;
    const title =
      (folded.includes("title") ? at.title : own) ??
      at.title ??
      fallbackTitle(names, headings, type, clues.type !== undefined);
    if (title !== undefined) at.title = title;
    for (const role of ["description", "content"] as const) if (at[role] === title) delete at[role];
  }
  if (!isNamed && at.id === undefined && at.title === undefined) return undefined;
  const isRead = clues.rows !== undefined || (clues.type !== undefined && at.type === undefined);
  return { kind: "entity", at, type, headings: isRead ? headings : undefined, titleColumn, isLiteral };
}

/** Decides from column names whether they describe relations or entities. Nothing means neither. */
export function findRoles(names: readonly string[], clues: Clues = {}): Roles | undefined {
  const folded = names.map(foldName);
  const headings = findHeadings(names);
  const ends = locate(folded, { ...ENDS, type: RELATION_TYPE });
  const roles = areEnds(folded, ends, headings, clues.rows ?? [])
    ? { kind: "relation" as const, at: ends, type: clues.type }
    : entityRoles(names, headings, clues);
  if (!roles) return undefined;
  const taken = new Set(Object.values(roles.at));
  return { ...roles, others: names.flatMap((name, index) => (taken.has(index) || name === "-" ? [] : [index])) };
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
