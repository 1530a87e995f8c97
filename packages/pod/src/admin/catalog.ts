import { NOUNS } from "../calls/nouns.ts";
import type { Noun, Persistence } from "../graph/noun.ts";
import { searchNoun } from "../graph/search/noun.ts";
import type { Projection } from "../log/event.ts";
import { ERASURE_EVENTS } from "./erasure/events.ts";
import { routeNoun } from "./routes/noun.ts";
import { syncNoun } from "./sync/noun.ts";

/** The pod's own records, which belong to no noun. An erasure's events have the audience of the noun that is erased. */
const bookkeeping = {
  events: ERASURE_EVENTS,
  tables: {
    users: "local",
    apiKeys: "local",
    hubTokens: "local",
    oauthRecords: "local",
    events: "archived",
    chunks: "local",
    audit: "archived",
    auditLists: "local",
    usedRequestIds: "archived",
    auditEntities: "local",
    auditRecords: "local",
    deliveries: "archived",
  },
  audience: null,
  proposable: null,
  redact: null,
} satisfies Noun;

const CATALOG = [...NOUNS, routeNoun, syncNoun, searchNoun, bookkeeping];

type TablesIn<Tables, How> = Tables extends unknown
  ? { [Name in keyof Tables]: Tables[Name] extends How ? Name : never }[keyof Tables]
  : never;
export type TablesThatAre<How extends Persistence> = TablesIn<(typeof CATALOG)[number]["tables"], How>;

/** How each table persists. Code that indexes this fails to compile if a table belongs to no noun. */
export const PERSISTENCE: Record<TablesThatAre<Persistence>, Persistence> = Object.assign(
  {},
  ...CATALOG.map(({ tables }) => tables),
);

/** The projection of every event type that has one. Requested events have none. */
export const PROJECTIONS: ReadonlyMap<string, Projection<never>> = new Map(
  CATALOG.flatMap((noun: Noun) => noun.events).map((kind) => [kind.eventType, kind.project]),
);
