import * as chat from "../chat/events.ts";
import * as documents from "../documents/events.ts";
import * as entities from "../entities/events.ts";
import * as erasure from "../erasure/events.ts";
import * as inbox from "../inbox/events.ts";
import * as insights from "../insights/events.ts";
import * as preferences from "../preferences/events.ts";
import * as proposals from "../proposals/events.ts";
import * as registry from "../registry/events.ts";
import * as relations from "../relations/events.ts";
import * as reviewRules from "../review-rules/events.ts";
import * as routes from "../routes/events.ts";
import * as views from "../views/events.ts";
import type { EventKind, Projection } from "./event.ts";

const NOUNS: Record<string, Pick<EventKind<never>, "eventType" | "project">>[] = [
  chat,
  documents,
  entities,
  erasure,
  inbox,
  insights,
  preferences,
  proposals,
  registry,
  relations,
  reviewRules,
  routes,
  views,
];

/** The projection of every event type that has one. Requested events have none. */
export const PROJECTIONS: ReadonlyMap<string, Projection<never>> = new Map(
  NOUNS.flatMap((noun) => Object.values(noun)).map((kind) => [kind.eventType, kind.project]),
);
