import { type ReactNode, use } from "react";
import { LinkSourceContext } from "./link-source.ts";
import { NoteLink } from "./note-link.tsx";
import { splitAtWikilinks } from "./wikilink.ts";

/** A description or a field, with its wikilinks as links. Away from its entity's page it is shown as written. */
export function LinkedText({ text }: { text: string }): ReactNode {
  if (!text.includes("[[") || !use(LinkSourceContext)) return text;
  return splitAtWikilinks(text).map((part, at) =>
    typeof part === "string" ? part : <NoteLink key={at} link={part} />,
  );
}
