import {
  categoriesLine,
  component,
  emailsOf,
  escapeText,
  line,
  textLines,
  textsIn,
  wholeTextOf,
} from "../content-lines/write-lines.ts";
import type { Entity, Graph } from "../records.ts";
import { inChunks } from "../writers/in-chunks.ts";
import { dayOf, NAME_PARTS, NO_YEAR, PLAIN_FIELDS } from "./draft-card.ts";

function fields(values: unknown[]): string {
  return values.map((value) => escapeText(textsIn(value).join(", "))).join(";");
}

/** Version 3 has no day without a year. Apple's way of writing one is what other address books read. */
function dayLine(name: string, value: unknown): string {
  const day = typeof value === "string" ? dayOf(value) : undefined;
  if (day?.startsWith("--")) return line(`${name};X-APPLE-OMIT-YEAR=${NO_YEAR}`, NO_YEAR + day.slice(1));
  return day ? line(name, day) : "";
}

function cardOf(entity: Entity): string {
  const { id, type, title, metadata = {} } = entity;
  const isCompany = type === "organization";
  const nameParts = NAME_PARTS.map((key) => metadata[key]);
  // Address books prefer N to FN. If the person was renamed, writing the old name parts would bring the old name back.
  const partsMatchTitle =
    textsIn(nameParts).length > 0 && textsIn(nameParts.slice(0, 2)).some((part) => title.includes(part));
  const organization = [metadata.organization ?? (isCompany ? title : ""), ...textsIn(metadata.department)];
  return component("VCARD", [
    line("VERSION", "3.0"),
    textLines("UID", id),
    textLines("FN", title),
    line("N", fields(partsMatchTitle ? nameParts : ["", isCompany ? "" : title, "", "", ""])),
    isCompany ? line("X-ABSHOWAS", "COMPANY") : "",
    textsIn(organization).length > 0 ? line("ORG", fields(organization)) : "",
    ...Object.entries(PLAIN_FIELDS).map(([name, key]) => textLines(name, metadata[key])),
    textLines("EMAIL;TYPE=INTERNET", emailsOf(entity)),
    textLines("TEL", metadata.phones ?? metadata.phone),
    ...textsIn(metadata.addresses).map((address) => line("ADR", fields(["", "", address, "", "", "", ""]))),
    ...textsIn(metadata.urls).map((url) => line("URL", url)),
    dayLine("BDAY", metadata.birthday),
    dayLine("X-ANNIVERSARY", metadata.anniversary),
    categoriesLine(metadata.tags),
    textLines("NOTE", wholeTextOf(entity)),
  ]);
}

async function* cards({ entities }: Graph): AsyncGenerator<string> {
  for await (const entity of entities) {
    const { type, metadata } = entity;
    const hasDetails = textsIn([metadata?.emails, metadata?.phones, metadata?.organization].flat()).length > 0;
    if (type === "person" || (type === "organization" && hasDetails)) yield cardOf(entity);
  }
}

/** The people, and the organizations that have contact details, as vCard 3.0, which every address book reads. */
export function writeContacts(graph: Graph): AsyncGenerator<string> {
  return inChunks(cards(graph));
}
