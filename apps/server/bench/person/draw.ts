import { randomUUID } from "node:crypto";
import { createClient, type DatapodClient } from "@datapod/client";
import { HUB_SCOPES } from "@datapod/hub-protocol";
import { action } from "../../test/support/wire.ts";
import { pick, seeded } from "../graph.ts";
import { isFunctionWord, WORDS } from "../notes.ts";
import { DAY, dayOf, END, type Kind, type Life } from "./life.ts";

type Note = ReturnType<Life["note"]> & { documentId: string };

const NOTES_DRAWN = 200;
const APPLIED = ["entities.create", "entities.update", "entities.delete", "relations.create", "relations.delete"];

/** Draws the inputs of calls from a served pod. Records come evenly from all of its years. */
export class Draw {
  readonly life: Life;
  readonly url: string;
  readonly key: string;
  readonly rpc: DatapodClient["rpc"];
  /** The key and a token of the service `assistant`, which has every scope, and two rules that hide notes from it. */
  serviceKey = "";
  token = "";
  /** The ids of the latest of each, and the end of the log. */
  latest = { sourceId: "", threadId: "", insightId: "", proposalId: "", seq: 0 };
  readonly #random = seeded(1);
  readonly #notes: Note[] = [];

  private constructor(life: Life, url: string, key: string) {
    this.life = life;
    this.url = url;
    this.key = key;
    this.rpc = createClient({ url, apiKey: key }).rpc;
  }

  static async from(life: Life, url: string, key: string): Promise<Draw> {
    const draw = new Draw(life, url, key);
    const { rpc } = draw;
    const [serviceId, scopes] = ["assistant", [...HUB_SCOPES, "write:proposals" as const]];
    draw.serviceKey = (await rpc.apiKeys.create.mutate({ name: "bench", serviceId, scopes })).key;
    await rpc.reviewRules.create.mutate({ serviceId, eventTypes: APPLIED.map((command) => `${command}.requested`) });
    while (draw.#notes.length < Math.min(NOTES_DRAWN, life.count("note"))) {
      const note = life.note(draw.number("note"));
      if (note.path.startsWith("Health/") || note.tags.includes("private")) continue;
      const { entity } = await rpc.entities.get.query({ id: note.id });
      draw.#notes.push({ ...note, documentId: entity.documentId as string });
    }
    await draw.refresh();
    return draw;
  }

  /** A token lasts five minutes, so call this before each kind of call. */
  async refresh(): Promise<void> {
    const { rpc } = this;
    const { hub } = createClient({ url: this.url, apiKey: this.serviceKey }).rpc;
    this.token = (await hub.generateAccessToken.mutate({ requestId: randomUUID(), scope: [...HUB_SCOPES] })).token;
    const first = { limit: 1 };
    this.latest = {
      sourceId: (await rpc.sync.list.query()).sources[0]?.id ?? "",
      threadId: (await rpc.chat.listThreads.query(first)).threads[0]?.id ?? "",
      insightId: (await rpc.insights.list.query(first)).insights[0]?.id ?? "",
      proposalId: (await rpc.proposals.list.query(first)).proposals[0]?.id ?? "",
      seq: (await rpc.events.list.query({ ...first, order: "newest" })).events[0]?.seq ?? 0,
    };
  }

  number(kind: Kind): number {
    return Math.floor(this.#random() * this.life.count(kind));
  }

  id(kind: Exclude<Kind, "note">): string {
    return this.life.idOf(kind, this.number(kind));
  }

  personName(): string {
    return this.life.titleOf("person", this.number("person"));
  }

  /** One that the assistant can see. */
  note(): Note {
    return pick(this.#notes, this.#random);
  }

  /** Some of the words of one note, as a question about it would have. */
  words(count: number): string {
    const words = (this.note().content.match(/\b[a-z]+\b/g) ?? []).filter((word) => !isFunctionWord(word));
    return Array.from({ length: count }, () => pick(words, this.#random)).join(" ");
  }

  /** Two of the 40 commonest words that are not function words. Nearly every note has them. */
  commonWords(): string {
    const common = WORDS.slice(0, 100).filter((word) => !isFunctionWord(word));
    return [0, 20].map((first) => common[first + Math.floor(this.#random() * 20)]).join(" ");
  }

  /** Some days that end in the last month. */
  days(count: number): { from: string; to: string } {
    const end = END - Math.floor(this.#random() * 20) * DAY;
    return { from: dayOf(end - (count - 1) * DAY), to: dayOf(end) };
  }

  /** A text that nothing in the pod has. */
  fresh(): string {
    return `Fresh ${randomUUID()}`;
  }

  /** A new entity's id, which is its title too. */
  async made(fields: { description?: string } = {}): Promise<string> {
    const id = this.fresh();
    return (await this.rpc.entities.create.mutate({ id, type: "fact", title: id, ...fields })).entityId;
  }

  /** A new relation between two new entities. */
  async linked(): Promise<{ sourceEntityId: string; targetEntityId: string; type: string }> {
    const link = { sourceEntityId: await this.made(), targetEntityId: await this.made(), type: "mentions" };
    await this.rpc.relations.create.mutate(link);
    return link;
  }

  /** The action that asks for a new task. */
  newTask(): ReturnType<typeof action> {
    return action("entities.create", { type: "task", title: this.fresh() });
  }

  /** A new proposal that waits for the owner. */
  async pending(): Promise<string> {
    const proposed = { ...this.newTask(), requiresConfirmation: true };
    return (await this.rpc.hub.propose.mutate({ token: this.token, action: proposed })).proposalId;
  }
}
