import { requestIdOf } from "./audit-trail.ts";
import type { Case, Cases } from "./case.ts";
import type { Draw } from "./draw.ts";
import { ZONE } from "./life.ts";

/** The person with the most relations. Their number grows with the pod. */
export const BEST_KNOWN = "person-0";
const INDEX_NOTE = "note-0";
const ASSISTANT = { serviceId: "assistant" };
const DUE = "metadata.dueDate";

export const GROWS = {
  search: "It scores every entity that has one of the words.",
  path: "It searches the graph between the two.",
  scan: "No index answers its test, so it reads until its page is full.",
  count: "It adds up what no tally keeps.",
  series: "Each year adds birthdays and other series that never end, so the answer itself is larger.",
};

export const SEARCHES: Case[] = [
  { of: "five words", input: (d) => ({ query: d.words(5), match: "best", limit: 10 }), grows: GROWS.search },
  { of: "common words", input: (d) => ({ query: d.commonWords(), match: "best", limit: 10 }), grows: GROWS.search },
  { of: "all common words", input: (d) => ({ query: d.commonWords(), match: "all", limit: 10 }), grows: GROWS.search },
];

const ofNote = (d: Draw) => ({ entityId: d.note().id });
const view = (of: string, input: object, more?: Case): Case => ({ of, input: () => input, ...more });
const where = (types: string[], field: string, op: string, value: unknown) => ({
  types,
  where: [{ field, op, value }],
});
const dateRange = (d: Draw, days: number) => {
  const { from: start, to: end } = d.days(days);
  return { start, end };
};

/** How each query of the router is timed. Lists give their first page, of 100 unless a limit is named. */
export const QUERIES: Cases = {
  "agenda.list": [
    { of: "a week", input: (d) => d.days(7), grows: GROWS.series },
    { of: "a month", input: (d) => d.days(31), grows: GROWS.series },
  ],
  "apiKeys.current": {},
  "apiKeys.list": {},
  "apiKeys.suggestScopes": { expect: '"notes"' },
  "audit.list": [
    { expect: '"seq"' },
    { of: "by service", input: () => ASSISTANT },
    { of: "by entity", input: () => ({ entityId: BEST_KNOWN }) },
    { of: "by record", input: (d) => ({ recordId: d.latest.insightId }) },
    { of: "by request", input: (d) => ({ requestId: requestIdOf(d.number("task")) }) },
    { of: "refusals", input: () => ({ action: "refusal" }) },
    { of: "an action that never was", input: () => ({ action: "export" }), expect: '"entries":[]' },
    {
      of: "a service that never read it",
      input: () => ({ entityId: BEST_KNOWN, serviceId: "cook" }),
      expect: "[]",
      grows: GROWS.scan,
    },
    { of: "the first week", input: (d) => ({ until: new Date(d.life.timeOf("note", 100)).toISOString() }) },
    { of: "since a day, oldest first", input: (d) => ({ since: d.days(1).from, order: "oldest" }) },
  ],
  "audit.summary": [
    { of: "a week", input: () => ({ serviceId: "planner", since: "2024-12-25" }) },
    { of: "all time", input: () => ASSISTANT, grows: GROWS.count },
  ],
  "capabilities.list": { expect: "features" },
  "chat.listMessages": { input: (d) => ({ threadId: d.latest.threadId }) },
  "chat.listThreads": { input: () => ({ limit: 50 }) },
  "deliveries.list": [{}, { of: "failed", input: () => ({ status: "failed" }), expect: "deliveries" }],
  "documents.get": { input: (d) => ({ id: d.note().documentId }) },
  "documents.list": {},
  "documents.versions": { input: (d) => ({ id: d.note().documentId }) },
  "embeddings.status": { expect: "pending" },
  "entities.backlinks": [
    { input: (d) => ({ id: d.note().id }), expect: "total" },
    { of: "of an index note", input: () => ({ id: INDEX_NOTE }), expect: '"text"' },
  ],
  "entities.inFolder": [{ input: () => ({ folder: "Journal/2024" }) }, { of: "the top", expect: "[]" }],
  "entities.mergeText": {
    input: (d, { id, content } = d.note()) => ({ id, base: content, content: `${d.fresh()}\n\n${content}` }),
    expect: "Fresh",
  },
  "entities.suggestLinks": { input: (d) => ({ query: d.note().title.slice(0, 6) }), grows: GROWS.search },
  "entities.trash": { expect: "entities" },
  "entities.exists": { input: (d) => ({ id: d.id("task") }), expect: "true" },
  "entities.get": [
    { input: (d) => ({ id: d.note().id }) },
    { of: "as it was", input: (d) => ({ id: d.note().id, asOf: "2025-01-01" }) },
  ],
  "entities.links": { input: (d) => ({ id: d.note().id }), expect: "links" },
  "entities.list": [
    {},
    { of: "by type", input: () => ({ type: "person", order: "newest" }) },
    { of: "changed lately", input: (d) => ({ updatedAfter: d.days(3).from }) },
  ],
  "entities.search": SEARCHES,
  "entities.titles": { input: (d) => ({ ids: [d.note().id] }), expect: '"live"' },
  "entities.folders": { expect: '"folder"' },
  "entities.types": { expect: '"note"' },
  "events.list": [
    { input: () => ({ order: "newest", eventType: "entities.create.validated" }) },
    { of: "by subject", input: (d) => ({ subjectId: d.note().id }) },
  ],
  "hub.findPath": { input: (d) => ({ from: d.id("task"), to: d.id("task") }), expect: "relations", grows: GROWS.path },
  "hub.getAgenda": { input: (d) => d.days(7), grows: GROWS.series },
  "hub.getContext": { input: (d) => ({ query: d.words(5) }), grows: GROWS.search },
  "hub.getDocument": { input: ofNote },
  "hub.getEntity": [{ input: (d) => ({ id: d.note().id }) }, { of: "best known", input: () => ({ id: BEST_KNOWN }) }],
  "hub.getGraph": [{}, { of: "by name", input: (d) => ({ names: [d.personName()] }) }],
  "hub.getProposals": {},
  "hub.getRelated": { input: () => ({ entityId: BEST_KNOWN }) },
  "hub.getThreadContext": { input: (d) => ({ threadId: d.latest.threadId }) },
  "hub.queryEntities": [
    { input: () => ({ type: "note" }) },
    { of: "changed lately", input: (d) => ({ filters: { updatedAfter: d.days(3).from } }) },
    { of: "a month", input: (d) => ({ filters: { dateRange: dateRange(d, 31) } }) },
  ],
  "hub.requestData": [
    ...["notes", "relations", "documents"].flatMap((scope): Case[] => [
      { of: scope, input: () => ({ scope: [scope] }) },
      { of: `a month's ${scope}`, input: (d) => ({ scope: [scope], filters: { dateRange: dateRange(d, 45) } }) },
    ]),
    { of: "a month's calendar", input: (d) => ({ scope: ["calendar"], filters: { dateRange: dateRange(d, 31) } }) },
  ],
  "hub.search": [
    ...SEARCHES,
    {
      of: "five words, just after the owner's edit",
      async input(d) {
        await d.rpc.entities.edit.mutate({ id: d.note().id, edits: [{ append: d.fresh() }] });
        return { query: d.words(5), match: "best", limit: 10 };
      },
      grows: GROWS.search,
    },
  ],
  "imports.list": { input: () => ({ limit: 10 }) },
  "inbox.list": [{}, { of: "analyzed", input: () => ({ status: "analyzed" }), expect: "items" }],
  "insights.get": { input: (d) => ({ id: d.latest.insightId }) },
  "insights.list": [{}, { of: "of an idle service", input: () => ({ serviceId: "cook" }), expect: "[]" }],
  "intelligenceRegistry.findByCapability": { input: () => ({ capability: "chat" }), expect: "[]" },
  "intelligenceRegistry.get": { input: () => ASSISTANT },
  "intelligenceRegistry.list": {},
  "preferences.get": { expect: ZONE },
  "proposals.count": [{ expect: "count" }, { of: "all", input: () => ({ status: "all" }), expect: "count" }],
  "proposals.get": { input: (d) => ({ proposalId: d.latest.proposalId }) },
  "proposals.listGroups": {},
  "proposals.list": [{}, { of: "of a service", input: () => ({ ...ASSISTANT, status: "all" }) }],
  "relations.between": { input: () => ({ a: BEST_KNOWN, b: INDEX_NOTE }), expect: "relations" },
  "relations.byType": { input: () => ({ type: "assigned_to" }) },
  "relations.get": [
    { input: ofNote, expect: "relations" },
    { of: "backlinks", input: () => ({ entityId: INDEX_NOTE, type: "links_to", direction: "target" }) },
    { of: "as it was", input: () => ({ entityId: BEST_KNOWN, asOf: "2025-01-01" }) },
  ],
  "relations.getRelated": { input: () => ({ entityId: BEST_KNOWN }) },
  "relations.getStats": [
    { input: ofNote, expect: "total" },
    { of: "best known", input: () => ({ entityId: BEST_KNOWN }), expect: "links_to" },
  ],
  "relations.shortestPath": {
    input: (d) => ({ from: d.note().id, to: d.id("task") }),
    expect: "relations",
    grows: GROWS.path,
  },
  "relations.traverse": { input: (d) => ({ entityId: d.id("task"), depth: 4, limit: 100 }) },
  "reviewRules.list": {},
  "routes.list": { expect: "routes" },
  "sync.files": { input: (d) => ({ sourceId: d.latest.sourceId }), expect: '"hash"' },
  "sync.list": { grows: GROWS.count },
  "sync.pending": [
    { input: ({ latest }) => ({ sourceId: latest.sourceId, afterSeq: latest.seq - 100 }), expect: "changes" },
    { of: "from the start", input: (d) => ({ sourceId: d.latest.sourceId }), grows: GROWS.scan },
  ],
  "views.get": { input: () => ({ id: "tasks" }) },
  "views.list": {},
  "views.run": [
    view("open tasks by due date", {
      filter: where(["task"], "metadata.status", "notIn", ["done", "cancelled"]),
      sort: { field: DUE },
      timezone: ZONE,
    }),
    view("notes, last changed first", { filter: { types: ["note"] }, sort: { field: "updatedAt", direction: "desc" } }),
    view("people by name", { filter: { types: ["person"] }, sort: { field: "title" } }),
    view("notes with a tag", { filter: where(["note"], "metadata.tags", "eq", "reading") }),
    view("linked to one person", { filter: { related: [{ entityId: BEST_KNOWN }] } }),
    view("tasks that are not done, by title", {
      filter: where(["task"], "metadata.status", "ne", "done"),
      sort: { field: "title" },
    }),
    view(
      "a rare `notIn`",
      { filter: where(["task"], "metadata.priority", "notIn", ["low", "medium", "high"]) },
      { expect: "entities", grows: GROWS.scan },
    ),
    {
      of: "a rare `contains`",
      input: (d) => ({ filter: where(["note"], "title", "contains", d.note().title) }),
      grows: GROWS.scan,
    },
  ],
  "visibilityRules.explain": { input: ofNote },
  "visibilityRules.list": { input: () => ({ withMatched: true }) },
  "visibilityRules.preview": [
    { input: () => ASSISTANT },
    { of: "what is hidden", input: () => ({ ...ASSISTANT, show: "hidden" }) },
    { of: "one folder only", input: () => ({ serviceId: "cook" }) },
  ],
};
