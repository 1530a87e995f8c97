/** How a link within the pod is written. It must agree with the pod, which resolves each by its `target`. */

export interface WrittenLink {
  kind: "wikilink" | "link";
  /** As in `entities.links`: a wikilink's text up to its `|`, or a Markdown link's decoded path. */
  target: string;
  /** What stands before the `#`. It is empty for a link within the same note. */
  name: string;
  /** A heading, or `^` and a block's id. */
  fragment: string;
  /** What follows a wikilink's `|`, or an image's alternative text. */
  label?: string;
}

/** A name may hold brackets in pairs, and `[[1]](url)` is a Markdown link. */
export const WIKILINK = /(!?)\[\[(?!\[[^[\]\n]*\]\]\])((?:[^[\]\n]|\[[^[\]\n]*\]){1,4000})\]\](?!\()/;

export const NOTE_EXTENSION = /\.(?:md|markdown)$/i;

export function readWikilink(inner: string): WrittenLink {
  const [written = "", ...labels] = inner.split(/\\?\|/);
  const target = written.trim();
  const [name = "", ...headings] = target.split("#");
  const label = labels.join("|").trim() || undefined;
  return { kind: "wikilink", target, name: name.trim(), fragment: headings.join("#").trim(), label };
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A Markdown link's address as a link within the pod, unless it has a scheme or a host. */
export function readLocalLink(href: string): WrittenLink | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/|$)/i.test(href)) return undefined;
  const [path = "", ...headings] = href.split("#");
  return { kind: "link", target: decoded(path), name: decoded(path), fragment: decoded(headings.join("#")) };
}

/** In `[[C# notes]]` the `#` belongs to the name. */
export function nameOf({ kind, name, target }: WrittenLink): string {
  return kind === "wikilink" && /\S#(?:\s|$)/.test(target) ? target : name;
}

export function shownTextOf(link: WrittenLink): string {
  const parts = nameOf(link) === link.name ? [link.name, ...link.fragment.split("#")] : [link.target];
  return link.label ?? parts.filter(Boolean).join(" › ");
}

/** Whether it names an attachment, which cannot be made as a note can. */
export function namesFile({ name }: WrittenLink): boolean {
  return /\.(?:png|jpe?g|gif|webp|avif|svg|bmp|pdf|mp[34]|m4a|wav|ogg|webm|mov|base|canvas|csv|zip|docx?|xlsx?)$/i.test(
    name,
  );
}

/** A plain text, cut into its wikilinks and what stands between them. */
export function splitAtWikilinks(text: string): (string | WrittenLink)[] {
  // Each match leaves its two groups: the `!`, and what the brackets hold.
  return text.split(WIKILINK).flatMap((part, at) => (at % 3 === 1 ? [] : at % 3 === 2 ? readWikilink(part) : part));
}
