/** What iCalendar and vCard have in common: components, from BEGIN to END, that hold properties. */

export interface Property {
  /** In upper case, without its group. So are the names of `parameters`. */
  name: string;
  /** Bare ones, as in vCard 2.1's `TEL;CELL`, are under `TYPE`. Repeated ones are joined by commas. */
  parameters: Readonly<Record<string, string | undefined>>;
  /** Decoded, but with its backslash escapes. */
  value: string;
  line: number;
}

export interface Component {
  name: string;
  line: number;
  properties: Property[];
  children: Component[];
  /** The file ended before this component's END line. */
  isCut?: boolean;
}

export function all({ properties }: Component, name: string): Property[] {
  return properties.filter((property) => property.name === name);
}

export function first({ properties }: Component, name: string): Property | undefined {
  return properties.find((property) => property.name === name && property.value.trim() !== "");
}

/** Undoes the standard escapes. Any other backslash is kept, as in a Windows path that its writer did not escape. */
function unescaped(value: string): string {
  return value.replace(/\\([\\nN,;:"])/g, (_, char: string) => (/n/i.test(char) ? "\n" : char)).trim();
}

/** The text of the first such property that has any. */
export function textOf(component: Component, name: string): string | undefined {
  return textsOf(component, name)[0];
}

export function textsOf(component: Component, name: string): string[] {
  return distinct(all(component, name).map(({ value }) => unescaped(value)));
}

/** The fields of a structured value, or the items of a list. Empty ones keep their places. */
export function splitValue(value: string, separator: ";" | ","): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 0: match, index } of value.matchAll(/\\.|[;,]/gs)) {
    if (match !== separator) continue;
    parts.push(value.slice(from, index));
    from = index + 1;
  }
  return [...parts, value.slice(from)].map(unescaped);
}

export function distinct(texts: string[]): string[] {
  return [...new Set(texts)].filter(Boolean);
}

export function categoriesOf(component: Component): string[] {
  return distinct(all(component, "CATEGORIES").flatMap(({ value }) => splitValue(value, ",")));
}

/** Leaves out the fields that have no value, or an empty list. */
export function filled<Fields extends object>(fields: Fields): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined && value?.length !== 0);
  return Object.fromEntries(entries) as Partial<Fields>;
}
