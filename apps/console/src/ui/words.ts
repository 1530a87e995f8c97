/** `dueDate` and `in_progress` as a person writes them. */
export function spaced(name: string): string {
  return (
    name
      .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, end, start) => `${end} ${start.toLowerCase()}`)
      .replaceAll("_", " ")
      .trim() || name
  );
}

export function labelOf(name: string): string {
  return spaced(name).replace(/^\p{Ll}/u, (first) => first.toUpperCase());
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

export function percent(share: number): string {
  return `${Math.round(share * 100)}%`;
}

const list = new Intl.ListFormat("en-GB");

/** As in "notes, tasks and projects". */
export function listed(items: string[]): string {
  return list.format(items);
}

const TITLE_SHOWN = 120;

/** A title that is short enough to stand in a sentence. */
export function shortTitle(title: string): string {
  const characters = [...title];
  return characters.length > TITLE_SHOWN ? `${characters.slice(0, TITLE_SHOWN).join("")}…` : title;
}
