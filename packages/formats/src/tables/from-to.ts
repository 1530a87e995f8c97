import { foldName } from "../fit/vocabulary.ts";
import { FormatError, quote } from "../format-error.ts";
import { ENTITY_TYPES, type Settings } from "../options.ts";
import { isDate } from "./dated-row.ts";
import { findHeadings } from "./headings.ts";
import { mostly } from "./recognise-type.ts";
import type { Roles } from "./roles.ts";

/** Journeys and messages have a `From` and a `To` as an edge list has, but each row is a thing of its own. */

const OF_A_MESSAGE = /^(?:messages?|body|content|text|sentat|conversation(?:id|title)|invit(?:er|ee)\w*)$/;
const OF_A_JOURNEY =
  /^(?:(?:flight|train|bus|ferry|seat|booking|ticket|confirmation)(?:no|nr|number|ref|reference|code)?|airline|carrier|gate|pnr|fare|price|purpose|mileage|miles|km)$/;
const DEPARTURE = /^(?:dep|depart|departs|departure|leaves?)(?:date|time|at)?$/;
const ARRIVAL = /^(?:arr|arrives?|arrival)(?:date|time|at)?$/;

/**
 * A column which shows that the rows are messages or journeys. A journey needs both a date and a travel column: edges
 * have dates too, and a network of routes has airlines.
 */
function journeyOrMessageColumn(folded: string[], { others }: Roles, rows: string[][]): number | undefined {
  const named = (pattern: RegExp): number | undefined => others.find((index) => pattern.test(folded[index] ?? ""));
  const isDated = others.some((index) => mostly(rows, index, (cell) => /\D/.test(cell) && isDate(cell)));
  return named(OF_A_MESSAGE) ?? (isDated ? (named(OF_A_JOURNEY) ?? named(DEPARTURE) ?? named(ARRIVAL)) : undefined);
}

/** Each row is an entity, titled by its two ends. */
function rowRoles(names: string[], folded: string[], { at: ends }: Roles, type: string): Roles {
  const route = [ends.source ?? 0, ends.target ?? 0];
  const asTimes = folded.map((name, index) => {
    if (route.includes(index)) return "";
    if (DEPARTURE.test(name)) return name.endsWith("time") ? "starttime" : "start";
    if (ARRIVAL.test(name)) return name.endsWith("time") ? "endtime" : "end";
    return name === "sentat" ? "date" : name;
  });
  return { kind: "entity", at: {}, others: [...names.keys()], type, route, headings: findHeadings(asTimes) };
}

/**
 * For a `From`/`To` table of journeys or messages: reads its rows as entities of `--type`, and refuses it without one.
 * Any other table keeps its roles.
 */
export function settleFromTo(names: string[], roles: Roles, rows: string[][], settings: Settings): Roles {
  const { type, columns, format } = settings;
  const folded = names.map(foldName);
  const { source = -1, target = -1, type: typeColumn = -1 } = roles.at;
  if (roles.kind !== "relation" || folded[source] !== "from" || columns || format === "whitespace") return roles;
  if (type === "event") return rowRoles(names, folded, roles, type);
  const evidence = typeColumn < 0 ? journeyOrMessageColumn(folded, roles, rows) : undefined;
  if (evidence === undefined || (type && (!ENTITY_TYPES.has(type) || type === "person" || type === "organization")))
    return roles;
  if (type) return rowRoles(names, folded, roles, type);
  throw new FormatError(
    `The column ${quote(names[evidence])} suggests that this is no edge list. Say what each row is with --type, such as --type event or --type note. For an edge list, use --columns source=${folded[source]},target=${folded[target]}.`,
  );
}
