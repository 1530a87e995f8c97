import { expect, test } from "vitest";
import { scopesBeyond, scopesInWords } from "./scopes.ts";

test.for([
  ["", "It reads nothing."],
  ["content relations", "It reads nothing."],
  ["notes", "It reads your notes, but not their text."],
  ["tasks notes relations", "It reads your notes and tasks, with their links, but not their text."],
  ["notes content relations", "It reads your notes, with their text and their links."],
  ["calendar documents", "It reads your events, with their text. It also reads every other document."],
  ["documents inbox", "It reads every document and your inbox."],
  ["notes entities documents", "It reads entities of every type, with their text."],
  ["write:proposals", "It reads nothing. It may propose changes."],
])("the scopes %j are put in words that claim no more and no less", ([scopes, words]) => {
  expect(scopesInWords(scopes.split(" "))).toBe(words);
});

test("a key's wider scope covers a service's narrower one, and not the other way round", () => {
  expect(scopesBeyond([{ scopes: ["entities", "documents"] }], ["notes", "content", "inbox"])).toEqual(["inbox"]);
  expect(scopesBeyond([{ scopes: ["notes"] }, { scopes: ["content"] }], ["entities", "content"])).toEqual(["entities"]);
});
