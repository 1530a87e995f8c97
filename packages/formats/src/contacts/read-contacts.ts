import { type Component, textOf, textsOf } from "../content-lines/component.ts";
import { CUT_SHORT, draftFileOf, readComponents } from "../content-lines/read-components.ts";
import { textsIn } from "../content-lines/write-lines.ts";
import type { DraftFile } from "../fit/fit-file.ts";
import { digest } from "../fit/generated-ids.ts";
import { quote } from "../format-error.ts";
import { type Entity, type RelationRecord, skipped, warning } from "../records.ts";
import type { TextFile } from "../text/text-file.ts";
import { CARD_PROPERTIES, draftCard } from "./draft-card.ts";
import { withStandardNames } from "./vendor-properties.ts";

/** One card has the same UID with and without this prefix, depending on the version that it is exported as. */
function idIn(uid: string): string {
  return uid.replace(/^urn:uuid:/i, "");
}

/** Google and Android give a card no UID. Its name with its first address or number is the same in the next export. */
function idOf(card: Component, { title, metadata = {} }: Omit<Entity, "id">): string {
  const contactDetail = textsIn(metadata.emails)[0]?.toLowerCase() ?? textsIn(metadata.phones)[0]?.replace(/\D/g, "");
  return idIn(textOf(card, "UID") ?? "") || `vcard-${digest(JSON.stringify([title.normalize(), contactDetail]))}`;
}

/** Reads vCard 2.1, 3 and 4: people, and the cards of companies and groups. */
export async function readContacts(file: TextFile): Promise<DraftFile> {
  const { components, warnings: drafts } = await readComponents(file, CARD_PROPERTIES, "VCARD");
  const fingerprints = new Map<string, string>();
  const members: RelationRecord[] = [];
  for (const card of components) {
    const { line } = card;
    const contact =
      card.name === "VCARD" &&
      !card.isCut &&
      draftCard(withStandardNames(card), (at, key, value) => {
        drafts.push(warning({ line: at }, `${key} ${quote(value)} is not a date; it is kept as ${key}AsWritten.`));
      });
    if (!contact) {
      drafts.push(skipped(card, card.isCut ? CUT_SHORT : "It is no card with a name, an email address or a number."));
      continue;
    }
    const fingerprint = digest(JSON.stringify(contact));
    let id = idOf(card, contact);
    // Two cards that differ are both kept, even under one UID or name.
    if ((fingerprints.get(id) ?? fingerprint) !== fingerprint) id = `${id}/${fingerprint}`;
    fingerprints.set(id, fingerprint);
    drafts.push({ kind: "entity", line, id, exact: true, ...contact });
    for (const uid of textsOf(card, "MEMBER").concat(textsOf(card, "X-ADDRESSBOOKSERVER-MEMBER"))) {
      members.push({ kind: "relation", line, sourceEntityId: idIn(uid), type: "member_of", targetEntityId: id });
    }
  }
  const links = members.map((link) =>
    fingerprints.has(link.sourceEntityId)
      ? link
      : skipped(link, `The member ${quote(link.sourceEntityId)} has no card here.`),
  );
  return draftFileOf(drafts.concat(links), file.size);
}
