import type { KeyScope } from "../pod/records.ts";
import { listed } from "../ui/words.ts";

export type ReadScope = Exclude<KeyScope, "owner" | `write:${string}`>;

export type ClientScope = ReadScope | "write:proposals";

export const READ_SCOPES: Record<ReadScope, string> = {
  notes: "Notes",
  tasks: "Tasks",
  projects: "Projects",
  calendar: "Calendar",
  knowledge_facts: "Facts",
  entities: "Entities of every type",
  content: "The text of those",
  relations: "Relations",
  documents: "Every document",
  conversations: "Conversations",
  inbox: "Inbox",
  preferences: "Preferences",
};

export const WRITE_SCOPES: Record<Extract<KeyScope, `write:${string}`>, string> = {
  "write:proposals": "Propose changes",
  "write:events": "Post to the inbox",
  "write:registry": "Register itself",
};

const TYPE_WORDS = {
  notes: "notes",
  tasks: "tasks",
  projects: "projects",
  calendar: "events",
  knowledge_facts: "facts",
};
const OF_ONE_TYPE = Object.keys(TYPE_WORDS);
const LABELS = new Map(Object.entries({ owner: "Everything, as the owner", ...READ_SCOPES, ...WRITE_SCOPES }));

export function describeScopes(scopes: string[]): string {
  const isImplied = (scope: string): boolean => scopes.includes("entities") && OF_ONE_TYPE.includes(scope);
  return (
    scopes
      .filter((scope) => !isImplied(scope))
      .map((scope) => LABELS.get(scope) ?? scope)
      .join(", ") || "Nothing"
  );
}

export const MEANINGS: Record<KeyScope, string> = {
  owner: "Everything, with no review.",
  notes: "Their titles, descriptions and fields.",
  tasks: "With their status and due dates.",
  projects: "Their titles, descriptions and fields.",
  calendar: "Events, with their times and places.",
  knowledge_facts: "Short things to remember about you.",
  entities: "All of these, people, and any other type.",
  content: "What is written in what it may read.",
  relations: "The links between what it may read.",
  documents: "Every text and file, of whatever type.",
  conversations: "Your chats with services.",
  inbox: "Mail and other items from outside.",
  preferences: "Your settings, such as the time zone.",
  "write:proposals": "You review them before they apply.",
  "write:events": "Hand in mail and other items.",
  "write:registry": "Set its own name, abilities and address.",
};

const OTHER_WORDS = { conversations: "your chats", inbox: "your inbox", preferences: "your preferences" };

/** What the scopes come to, as in "It reads your notes and tasks, with their text." */
export function scopesInWords(scopes: readonly string[]): string {
  const has = (scope: string): boolean => scopes.includes(scope);
  const held = (words: object): string[] => Object.entries(words).flatMap(([scope, word]) => (has(scope) ? word : []));
  const types = held(TYPE_WORDS);
  const entities = has("entities") ? "entities of every type" : types.length > 0 && `your ${listed(types)}`;
  const hasText = has("content") || has("documents");
  const extras = [...(hasText ? ["their text"] : []), ...held({ relations: "their links" })];
  const others = held(OTHER_WORDS);
  if (has("documents") && !has("entities")) others.unshift(entities ? "every other document" : "every document");
  const sentences = [
    entities &&
      `It reads ${entities}${extras.length > 0 ? `, with ${listed(extras)}` : ""}${hasText ? "" : ", but not their text"}.`,
    others.length > 0 && `It ${entities ? "also " : ""}reads ${listed(others)}.`,
    !entities && others.length === 0 && "It reads nothing.",
    has("write:proposals") && "It may propose changes.",
  ];
  return sentences.filter(Boolean).join(" ");
}

/** Those of a service's scopes that none of its keys holds, and that it therefore cannot use with a key. */
export function scopesBeyond(keys: { scopes: string[] }[], scopes: string[]): string[] {
  const held = new Set(keys.flatMap((key) => key.scopes));
  const widerThan = (scope: string): string =>
    OF_ONE_TYPE.includes(scope) ? "entities" : scope === "content" ? "documents" : scope;
  return scopes.filter((scope) => !held.has(scope) && !held.has(widerThan(scope)));
}
