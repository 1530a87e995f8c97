import { randomUUID } from "node:crypto";
import type { Cases } from "./case.ts";
import type { Draw } from "./draw.ts";

/** A new note of the usual kind, with links to those that are there. */
function newNote(d: Draw): { type: string; title: string; content: string } {
  return { type: "note", title: d.fresh(), content: d.life.note(d.number("note")).content };
}

/** The writes that people and services make all day. */
export const WRITES: Cases = {
  "chat.sendMessage": { input: (d) => ({ threadId: d.latest.threadId, content: d.words(10) }) },
  "documents.update": {
    input: (d, { documentId, content } = d.note()) => ({ id: documentId, content: `${content}\n\n${d.fresh()}` }),
  },
  "entities.create": [
    { of: "a note", input: newNote },
    { of: "a task", input: (d) => ({ type: "task", title: d.words(4), metadata: { dueDate: d.days(1).to } }) },
  ],
  "entities.delete": { input: async (d) => ({ id: await d.made() }), expect: "true" },
  "entities.edit": { input: (d) => ({ id: d.note().id, edits: [{ append: d.words(10) }] }) },
  "entities.merge": { input: async (d) => ({ keepId: await d.made(), mergeId: (await d.linked()).sourceEntityId }) },
  "entities.update": [
    { of: "a field", input: (d) => ({ id: d.id("task"), metadata: { note: d.fresh() } }) },
    { of: "a title", input: (d) => ({ id: d.id("event"), title: d.fresh() }) },
  ],
  "hub.generateAccessToken": { input: () => ({ requestId: randomUUID(), scope: ["notes"] }) },
  "hub.propose": { input: (d) => ({ action: d.newTask() }), expect: "validated" },
  "inbox.receive": { input: (d) => ({ provider: "mail", externalId: d.fresh(), title: d.words(5) }) },
  "proposals.approve": { input: async (d) => ({ proposalId: await d.pending() }), expect: "validated" },
  "proposals.reject": { input: async (d) => ({ proposalId: await d.pending() }), expect: "rejected" },
  "relations.create": {
    input: async (d) => ({ sourceEntityId: await d.made(), targetEntityId: d.id("person"), type: "mentions" }),
    expect: '"created":true',
  },
  "relations.delete": { input: (d) => d.linked(), expect: "true" },
  "sync.push": {
    input(d, fields = newNote(d), path = `Home/${fields.title}.md`) {
      const note = { ...fields, id: path, metadata: {}, tags: ["home"], embeds: [] };
      return { sourceId: d.latest.sourceId, changes: [{ kind: "note", path, hash: fields.title, note }] };
    },
    expect: "created",
  },
};
