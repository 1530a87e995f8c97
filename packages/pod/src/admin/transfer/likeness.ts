import type { Entity } from "@datapod/formats";
import { PLACEHOLDER_TYPE } from "../../graph/relations/plan.ts";

export type Values = Pick<Entity, "type" | "metadata">;

/** Whether two records with the same title are the same thing, going by their other fields. */
export type Likeness = "same" | "different" | "unknown";

const EMAIL = /^[^\s@]+@[^\s@]+$/;
/** A number is written with or without its country's code. */
const PHONE_DIGITS = 7;

function texts(value: unknown): string[] {
  return [value].flat().flatMap((item) => (typeof item === "string" ? item.trim().toLowerCase() : []));
}

/** Each kind of detail that tells two of a type apart. */
function detailsOf(type: string, { type: stored, metadata = {} }: Values): string[][] {
  if (type === "task") return [texts(metadata.dueDate)];
  if (type === "event") return [texts(metadata.location)];
  // Release 0.1.0 gave a contact no type, and kept an address under its column's name.
  const emails = stored === PLACEHOLDER_TYPE ? Object.values(metadata).flat() : metadata.emails;
  return [
    texts(emails).filter((text) => EMAIL.test(text)),
    texts(metadata.phones).flatMap((phone) => phone.replace(/\D/g, "").slice(-PHONE_DIGITS) || []),
    texts(metadata.birthday).map((day) => day.slice(-5)),
  ];
}

function compare(ours: string[], theirs: string[] = []): Likeness {
  if (ours.length === 0 || theirs.length === 0) return "unknown";
  return ours.some((detail) => theirs.includes(detail)) ? "same" : "different";
}

export function likenessOf(record: Values, stored: Values): Likeness {
  if (stored.type !== record.type && stored.type !== PLACEHOLDER_TYPE) return "different";
  const theirs = detailsOf(record.type, stored);
  const verdicts = detailsOf(record.type, record).map((ours, kind) => compare(ours, theirs[kind]));
  if (verdicts.includes("same")) return "same";
  if (verdicts.includes("different")) return "different";
  return compare(texts(record.metadata?.organization), texts(stored.metadata?.organization));
}
