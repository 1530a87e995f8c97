import { isJsonObject } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import type { Random } from "./random.ts";

export type Schema = z.core.JSONSchema.JSONSchema;

/** None is a URL, so the pod is never given an address to call but the test's own. */
export const ODD_TEXT = [
  ...["", " ", "\0", "a\0b", "\ud800", "\uFFFF", "\r\nx: y", "__proto__", "constructor", "toString", "null", "NaN"],
  ...[
    "'; --",
    '"',
    "\\",
    "%",
    "_",
    "*",
    "a:*",
    "$1",
    "?",
    "{}",
    "[",
    "a.b",
    "..",
    "../..",
    "<b>",
    "=1+1",
    "NEAR(",
    "-",
  ],
  ...["İß", "東京", "😀", "e\u0301", "\u202E", "ﷺ".repeat(100), "x".repeat(129), "😀".repeat(64), "a ".repeat(400)],
  ...["0", "-1", "1e9", "9".repeat(15), "9".repeat(20), "1:1", "W10", "WzEsMl0", "bnVsbA", "[1,2]", "[null]"],
  ...["0000-01-01", "9999-12-31T23:59:59-23:59", "0000-01-01T00:00+23:59", "2031-02-30", "2031-04-09T24:00:00Z"],
];
const ODD_NUMBERS = [0, -1, 1, 0.5, 1e-320, 1001, 2 ** 31, 2 ** 53 - 1, 2 ** 53, -(2 ** 63), 1e308];
const WORDS = ["a", "b", "c", "d", "note", "task", "event", "project", "depends_on", "parent_of", "chat"];
const TIMES = ["2020-01-01", "2031-04-09T14:30:00Z", "9999-12-31", "0001-01-01T00:00:00+01:00"];
const DAYS = ["2031-04-01", "2031-04-09", "2031-05-31", "2031-04-09T14:30:00Z", "9999-12-31"];
const ZONES = ["UTC", "Europe/Lisbon", "Pacific/Kiritimati", "Mars/Olympus"];
const METADATA = ["status", "priority", "dueDate", "startTime", "endTime", "location", "tags"];
const FIELDS = [
  "title",
  "type",
  "createdAt",
  "updatedAt",
  ...[...METADATA, ...ODD_TEXT].map((key) => `metadata.${key}`),
];
const REMEMBERED = 12;

export function schemaOf(schema: z.ZodType): Schema {
  return z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
}

function nested(depth: number): unknown {
  return depth === 0 ? 1 : { a: nested(depth - 1) };
}

/**
 * Makes inputs from a JSON Schema. Most of each is valid, and names records that earlier replies have shown, so that
 * the odd value in it gets past validation and into the use case.
 */
export class Inputs {
  readonly #random: Random;
  readonly #seen = new Map<string, string[]>();
  /** Values for the fields that no schema describes well enough, such as a token. */
  readonly given = new Map<string, () => unknown>();
  /** Ids that are never passed on. */
  readonly spared = new Set<string>();

  constructor(random: Random) {
    this.#random = random;
  }

  /** Keeps the ids and cursors in a reply, under their own names and under the `noun` that gave them. */
  remember(noun: string, value: unknown, key = ""): void {
    if (Array.isArray(value)) for (const item of value.slice(0, 3)) this.remember(noun, item, key);
    else if (isJsonObject(value)) for (const name in value) this.remember(noun, value[name], name);
    else if (typeof value === "string" && /(^id|Ids?|Cursor)$/.test(key) && !this.spared.has(value)) {
      const name = key === "nextCursor" ? "cursor" : key.replace(/s$/, "");
      for (const under of [name, `${noun} ${name}`]) {
        this.#seen.set(under, [...new Set([value, ...(this.#seen.get(under) ?? [])])].slice(0, REMEMBERED));
      }
    }
  }

  odd(): unknown {
    const random = this.#random;
    return random.pick<() => unknown>([
      () => random.pick(ODD_TEXT),
      () => random.pick(ODD_TEXT),
      () => random.pick(ODD_NUMBERS),
      () => random.pick<unknown>([null, true, [], {}, [null], [[]], { toString: 1, length: 1e9 }]),
      () => nested(random.pick([30, 58, 61, 62, 63, 64, 200])),
      () => ({ [random.pick(ODD_TEXT)]: this.odd() }),
    ])();
  }

  make(schema: Schema | boolean | undefined, noun: string, key = "", isInBulk = false): unknown {
    const random = this.#random;
    if (!isInBulk && random.oneIn(25)) return this.odd();
    const given = this.given.get(key);
    if (given) return given();
    if (typeof schema !== "object") return this.odd();
    const choices = schema.anyOf ?? schema.oneOf;
    if (choices) return this.make(random.pick(choices), noun, key, isInBulk);
    if (schema.enum || "const" in schema) return random.pick(schema.enum ?? [schema.const]);
    switch (Array.isArray(schema.type) ? random.pick(schema.type) : schema.type) {
      case "object":
        return this.#object(schema, noun, isInBulk);
      case "array": {
        const isLong = !isInBulk && random.oneIn(25);
        const length = isLong ? (schema.maxItems ?? 2000) + random.below(2) : 1 + random.below(3);
        const item = schema.items as Schema;
        return Array.from({ length }, () => this.make(item, noun, key.replace(/s$/, ""), isInBulk || isLong));
      }
      case "string":
        return this.#text(schema, noun, key, isInBulk);
      case "integer":
      case "number": {
        const { minimum = 0, maximum = 1e308 } = schema;
        return random.pick([minimum, maximum, Math.min(maximum, minimum + 1 + random.below(4))]);
      }
      case "boolean":
        return random.oneIn(2);
      case "null":
        return null;
      default:
        return this.odd();
    }
  }

  #object({ properties, required = [] }: Schema, noun: string, isInBulk: boolean): unknown {
    const random = this.#random;
    if (!properties) {
      const value = (): unknown => (random.oneIn(3) ? this.odd() : random.pick([...TIMES, "done", "high", null, 1]));
      return Object.fromEntries([1, 2].map(() => [random.pick(random.oneIn(4) ? ODD_TEXT : METADATA), value()]));
    }
    const chosen = Object.entries(properties).filter(([name]) => required.includes(name) || random.oneIn(3));
    return Object.fromEntries(chosen.map(([name, schema]) => [name, this.make(schema, noun, name, isInBulk)]));
  }

  #text({ format, maxLength = 5000, pattern, description }: Schema, noun: string, key: string, plain: boolean): string {
    const random = this.#random;
    if (format === "uuid") return crypto.randomUUID();
    if (!plain && random.oneIn(8)) return random.pick(ODD_TEXT);
    if (!plain && random.oneIn(20)) return this.#long(Math.min(maxLength, 1_000_000) + Number(random.oneIn(4)));
    if (description?.includes("ISO 8601") || /^(since|asOf|start|end|updatedAfter)$/.test(key))
      return random.pick(TIMES);
    if (noun !== "relations" && /^(from|to)$/.test(key) && !random.oneIn(3)) return random.pick(DAYS);
    if (key === "timezone") return random.pick(ZONES);
    if (pattern?.includes("metadata")) return random.pick(random.oneIn(2) ? FIELDS.slice(0, 11) : FIELDS);
    const name = /^(a|b|from|to|parentId|.*EntityId)$/.test(key) ? "entityId" : key;
    const known = this.#seen.get(random.oneIn(4) ? name : `${noun} ${name}`) ?? this.#seen.get(name);
    return random.pick(known && !random.oneIn(4) ? known : WORDS);
  }

  /** One word, or words that all differ, in a script of one to four bytes a character. */
  #long(length: number): string {
    const unit = this.#random.pick(["x", "東", "😀", "ﷺ", "[[", "\n", "words"]);
    const words = (): string => Array.from({ length: length / 3 }, (_, n) => n.toString(36)).join(" ");
    return (unit === "words" ? words() : unit.repeat(length)).slice(0, length);
  }
}
