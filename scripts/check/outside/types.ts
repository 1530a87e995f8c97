// Only compiled, never run. Each expected error fails the compilation if the wrong call is accepted.
import { createClient, type Inputs, type Outputs } from "@datapod/client";
import type { HubCall, HubInput, HubOutput } from "@datapod/hub-protocol";
import { RelationshipManager } from "@datapod/relations";
import type { AnyIn, Differences, None } from "./exactness.ts";

export type NoInputIsAny = None<AnyIn<Inputs>>;
export type NoOutputIsAny = None<AnyIn<Outputs>>;
export type NoHubOutputIsAny = None<AnyIn<{ [Call in HubCall]: HubOutput<Call> }>>;

// @ts-expect-error The search for `any` finds one.
export type Finds = None<AnyIn<{ page: { rows: { value: ReturnType<typeof JSON.parse> }[] } }>>;
// @ts-expect-error The comparison notices a lost optional field.
export type Notices = None<Differences<{ a: { b: { id: string; limit?: number } } }, { a: { b: { id: string } } }>>;

const pod = createClient({ url: "http://127.0.0.1:3000", apiKey: "" });
const { entity } = await pod.entities.create({ type: "task", title: "Book flights" });
entity.createdAt satisfies Date;
(await pod.rpc.entities.get.query({ id: entity.id })).entity.createdAt satisfies string;
(await pod.relations.getRelated(entity.id, { type: "mentored_by" })).map(({ title }) => title) satisfies string[];
pod.events.subscribe((event) => event.seq satisfies number);

// @ts-expect-error A title is required.
pod.entities.create({ type: "task" });
// @ts-expect-error There is no such field.
pod.rpc.entities.create.mutate({ type: "task", title: "Book flights", colour: "red" });
// @ts-expect-error There is no such direction.
pod.relations.get(entity.id, { direction: "sideways" });
// @ts-expect-error There is no such scope.
pod.rpc.hub.requestData.query({ token: "", scope: ["everything"] });
// @ts-expect-error A mutation is not a query.
pod.rpc.entities.create.query;
// @ts-expect-error There is no such procedure.
pod.rpc.entities.frobnicate;
// @ts-expect-error An entity may have no description.
entity.description satisfies string;
// @ts-expect-error An event's number is no text.
pod.events.subscribe((event) => event.seq satisfies string);
// @ts-expect-error A token is required.
({ scope: ["notes"] }) satisfies HubInput<"requestData">;
// @ts-expect-error An id is text.
new RelationshipManager().addEntity(1);
