import { mentionsInBody } from "./mentions.ts";

const FRONT_MATTER = /^\s*---[ \t]*\n([\s\S]*?)(?:\n(?:---|\.\.\.)[ \t]*(?:\n|$)|$)/;
/** The property with the lines that continue it. */
const TAGS_PROPERTY = /^["']?tags?["']?[ \t]*:(.*(?:\n[ \t-].*)*)/gim;
/** Logseq's and Dataview's `tags:: a, b`. */
const TAGS_FIELD = /^[ \t]*(?:- )?tags?::(.*)/gim;
const BRACKETED_TAG = /#\[\[([^[\]\n]+)\]\]/g;
/** Stands for a space in `#[[two words]]` while the text is parsed, since a tag may hold this joiner. */
const SPACE = "\u200d\u200d";

/**
 * Everything that a note's writer may have meant as a tag. That is more than an import accepts, because a visibility
 * rule must not miss `(#private)`. Front matter is scanned line by line, since any that is left in a text is usually
 * invalid YAML.
 */
export function tagsInText(text: string): string[] {
  const [, frontMatter = ""] = FRONT_MATTER.exec(text.replace(/\r\n?/g, "\n")) ?? [];
  const properties = [...frontMatter.matchAll(TAGS_PROPERTY), ...text.matchAll(TAGS_FIELD)];
  const listed = properties.flatMap(([, value = ""]) => value.split(/[\s,;"'[\]#]+/));
  const inBody = mentionsInBody(
    text.replace(BRACKETED_TAG, (_, name: string) => `#${name.replaceAll(" ", SPACE)} `),
    false,
    true,
  )
    .flatMap((mention) => (mention.kind === "tag" ? mention.text.replaceAll(SPACE, " ") : []))
    // The end of `_#private_` closes the emphasis.
    .flatMap((tag) => (tag.endsWith("_") ? [tag, tag.replace(/_{1,3}$/, "")] : tag));
  return [...listed.filter((tag) => tag !== "" && tag !== "-"), ...inBody];
}
