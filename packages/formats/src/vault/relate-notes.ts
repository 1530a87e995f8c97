import { fitEntity } from "../fit/fit-entity.ts";
import { fitRelation } from "../fit/fit-relation.ts";
import { quote } from "../format-error.ts";
import { type EntityRecord, type ImportRecord, type Place, warning } from "../records.ts";
import { LinkIndex, NOTE_EXTENSION } from "./link-index.ts";
import { followsText } from "./links.ts";
import type { Mention } from "./mentions.ts";
import type { Note } from "./parse-note.ts";

interface Linking {
  id: string;
  file: string;
  mentions: Mention[];
  stated: Mention[];
}

/** Gathers a folder's notes, and then turns their links and tags into relations. */
export class NoteRelations {
  /** Of the notes and the tags. */
  readonly ids = new Set<string>();
  /** For each other file that notes link to, the ids of those notes. {@link records} fills it. */
  readonly attached = new Map<string, Set<string>>();
  readonly #index = new LinkIndex();
  /** The notes that a pod exported, by id. An import resolves a link to one, and a pod does not. */
  readonly #byId = new LinkIndex();
  readonly #notes: Linking[] = [];

  addAttachment(path: string): void {
    this.#index.add({ path });
  }

  addNote(file: string, { entity, mentions, stated }: Note): void {
    this.#index.add({ path: file, id: entity?.id, title: entity?.title, metadata: entity?.metadata });
    if (!entity) return;
    if (!entity.frontMatter) this.#byId.add({ path: file, id: entity.id, title: entity.id });
    this.ids.add(entity.id);
    this.#notes.push({ id: entity.id, file, mentions: mentions(), stated });
  }

  /** For each note, its relations, its new tags and its warnings. */
  *records(): Generator<ImportRecord[]> {
    for (const note of this.#notes) yield this.#recordsOf(note);
  }

  #recordsOf({ id, file, mentions, stated }: Linking): ImportRecord[] {
    const out: ImportRecord[] = [];
    const seen = new Set<string>();
    const isNew = (...key: string[]): boolean => seen.size < seen.add(JSON.stringify(key)).size;
    for (const [at, mention] of [...mentions, ...stated].entries()) {
      const place = { line: mention.line, file };
      const isTag = mention.kind === "tag";
      const named = isTag ? [] : this.#index.resolve(mention, file);
      const [best, rival] = isTag || named.length > 0 ? named : this.#byId.resolve(mention, file);
      if (!isTag && (!best || rival) && isNew(mention.text)) {
        const doubt =
          best && rival ? `fits ${best.path} and ${rival.path}; the first is taken` : "is unresolved: no such file";
        out.push(warning(place, `The link to ${quote(mention.text)} ${doubt}.`));
      }
      if (best?.path && !NOTE_EXTENSION.test(best.path) && !best.id) {
        this.attached.set(best.path, (this.attached.get(best.path) ?? new Set<string>()).add(id));
      }
      const targetEntityId = isTag ? this.#tagId(mention.text, place, out) : best?.id;
      const isInText = at < mentions.length;
      // A link to a heading of the same note relates nothing.
      if (!targetEntityId || (targetEntityId === id && isInText)) continue;
      const relate = (type: string, isLink: boolean): void => {
        const relation = { sourceEntityId: id, targetEntityId, type, ...(isLink && { isLink }) };
        if (isNew(type, targetEntityId)) fitRelation({ kind: "relation", ...place, ...relation }, out);
      };
      const isLink = isInText && named.length > 0;
      relate(mention.type ?? (isTag ? "tagged_with" : "links_to"), isLink && followsText(mention.type));
      if (isLink && !followsText(mention.type)) relate("links_to", true);
    }
    return out;
  }

  /** Obsidian's tags ignore case, so all spellings share an id, and the first gives the title. */
  #tagId(name: string, place: Place, out: ImportRecord[]): string {
    const id = `tag:${name.normalize("NFC").toLowerCase()}`;
    const tag: EntityRecord = { kind: "entity", ...place, id, type: "tag", title: name };
    if (!this.ids.has(id)) out.push(...fitEntity(tag));
    this.ids.add(id);
    return id;
  }
}
