import type { Entity, Relation } from "@datapod/formats";
import { pick, seeded } from "../graph.ts";
import { noteOf, WORDS } from "../notes.ts";

const A_YEAR = { note: 5000, task: 2000, event: 2000, person: 500, project: 50, auditEntry: 100_000 };
export type Kind = keyof typeof A_YEAR;

export const DAY = 86_400_000;
/** Every life ends here, so that one date means the same to all. */
export const END = Date.UTC(2025, 0, 1);
export const ZONE = "Europe/Lisbon";
const FOLDERS = ["Journal", "Work", "Work/Meetings", "Reading", "Home", "Travel", "Recipes", "Health"];
const TAGS = ["idea", "work", "home", "reading", "private", ...WORDS.slice(500, 595)];
const ORGANIZATIONS = WORDS.slice(1000, 1200);
/** The first notes are indexes, to which later ones go on linking. */
const INDEX_NOTES = 20;

export const dayOf = (time: number): string => new Date(time).toISOString().slice(0, 10);
const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A number below `end`, with a chance that falls as 1 / (number + 1). */
export function zipf(end: number, random: () => number): number {
  return Math.floor((end + 1) ** random()) - 1;
}

function randomOf(kind: Kind, number: number): () => number {
  const random = seeded(Math.imul(number + 1, 0x85ebca6b) ^ Math.imul(Object.keys(A_YEAR).indexOf(kind), 0xc2b2ae35));
  random();
  return random;
}

const wordsOf = (count: number, random: () => number): string =>
  Array.from({ length: count }, () => WORDS[100 + zipf(20_000, random)]).join(" ");

export interface Described {
  entity: Entity;
  relations?: Omit<Relation, "sourceEntityId">[];
}

/** Some years of one person's records, at the same rate each year. The same number always gives the same record. */
export class Life {
  readonly years: number;
  readonly start: number;

  constructor(years: number) {
    this.years = years;
    this.start = END - years * 365 * DAY;
  }

  count(kind: Kind): number {
    return Math.round(A_YEAR[kind] * this.years);
  }

  timeOf(kind: Kind, number: number): number {
    return Math.floor(this.start + (number / A_YEAR[kind]) * 365 * DAY);
  }

  /** How many of a kind there are by then. */
  countAt(kind: Kind, time: number): number {
    return Math.min(this.count(kind), Math.ceil(((time - this.start) / (365 * DAY)) * A_YEAR[kind]));
  }

  idOf(kind: Kind, number: number): string {
    return `${kind}-${number}`;
  }

  titleOf(kind: Kind, number: number): string {
    const random = randomOf(kind, number);
    const own = WORDS[30_000 + number] as string;
    return kind === "person"
      ? `${capital(wordsOf(1, random))} ${capital(own)}`
      : capital(`${wordsOf(2, random)} ${own}`);
  }

  /** One that is there by then. People stay in touch, so the first are the likeliest; of all else, the latest are. */
  earlier(kind: Kind, time: number, random: () => number): number {
    const count = Math.max(1, this.countAt(kind, time));
    return kind === "person" ? zipf(count, random) : count - 1 - zipf(count, random);
  }

  /** From 0.4 to 10 kB, about 3 kB on average, with up to six links and up to two tags. */
  note(number: number): Required<Pick<Entity, "id" | "title" | "content">> & { path: string; tags: string[] } {
    const [random, time] = [randomOf("note", -number - 2), this.timeOf("note", number)];
    const paragraphs = noteOf(number, 360 * 27 ** random()).content.split("\n\n");
    for (let links = number === 0 ? 0 : Math.floor(random() * 7); links > 0; links--) {
      const choice = random();
      const kind = choice < 0.2 ? "person" : "note";
      const target = choice > 0.85 ? zipf(Math.min(INDEX_NOTES, number), random) : this.earlier(kind, time - 1, random);
      paragraphs[Math.floor(random() * paragraphs.length)] += ` See [[${this.titleOf(kind, target)}]].`;
    }
    const tags = [...new Set(Array.from({ length: Math.floor(random() * 3) }, () => TAGS[zipf(TAGS.length, random)]))];
    const title = this.titleOf("note", number);
    const path = `${FOLDERS[zipf(FOLDERS.length, random)]}/${dayOf(time).slice(0, 4)}/${title}.md`;
    return { id: this.idOf("note", number), title, path, content: paragraphs.join("\n\n"), tags: tags as string[] };
  }

  #entity(type: Kind, number: number, metadata: Entity["metadata"], description?: string): Entity {
    return { id: this.idOf(type, number), type, title: this.titleOf(type, number), description, metadata };
  }

  person(number: number): Described {
    const random = randomOf("person", -number - 2);
    const organization = capital(ORGANIZATIONS[zipf(ORGANIZATIONS.length, random)] as string);
    const metadata = { emails: [`person${number}@example.com`], phones: [`+351 21 ${1e6 + number}`], organization };
    return { entity: this.#entity("person", number, metadata, `${wordsOf(6, random)}\n${wordsOf(9, random)}`) };
  }

  project(number: number): Described {
    return { entity: this.#entity("project", number, {}, wordsOf(20, randomOf("project", -number - 2))) };
  }

  /** Those of the last two months are mostly open, and one in a hundred of the others was never done. */
  task(number: number): Described {
    const [random, time] = [randomOf("task", -number - 2), this.timeOf("task", number)];
    const isOpen = random() < (time > END - 60 * DAY ? 0.7 : 0.01);
    const metadata = {
      status: isOpen ? pick(["todo", "todo", "in_progress"], random) : random() < 0.05 ? "cancelled" : "done",
      priority: pick(["low", "medium", "medium", "high"], random),
      ...(random() < 0.8 && { dueDate: dayOf(time + random() * 21 * DAY) }),
    };
    const to = (kind: Kind, type: string) => ({
      type,
      targetEntityId: this.idOf(kind, this.earlier(kind, time, random)),
    });
    const relations = [to("project", "relates_to"), ...(random() < 0.3 ? [to("person", "assigned_to")] : [])];
    return { entity: this.#entity("task", number, metadata, wordsOf(10, random)), relations };
  }

  /** One in fifty is a weekly series that ends, one in fifty is yearly, and one in a thousand is weekly for ever. */
  event(number: number): Described {
    const [random, time] = [randomOf("event", -number - 2), this.timeOf("event", number)];
    const start = Date.parse(dayOf(time + 7 * DAY)) + (8 + Math.floor(random() * 11)) * 3_600_000;
    const [startTime, endTime] = [start, start + 3_600_000].map((moment) => new Date(moment).toISOString());
    const meeting = { startTime, endTime, location: capital(wordsOf(2, random)) };
    const weekly = (end: string) => ({ ...meeting, timezone: ZONE, recurrence: `FREQ=WEEKLY${end}` });
    const series = [
      number % 1000 === 1 && weekly(""),
      number % 50 === 2 && weekly(`;COUNT=${4 + Math.floor(random() * 48)}`),
      number % 50 === 3 && { startTime: dayOf(start), recurrence: "FREQ=YEARLY" },
    ].find(Boolean);
    const relations = Array.from({ length: Math.floor(random() * 3) }, () => ({
      type: "attended_by",
      targetEntityId: this.idOf("person", this.earlier("person", time, random)),
    }));
    return { entity: this.#entity("event", number, series || meeting), relations };
  }
}
