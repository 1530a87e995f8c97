import { type ReactNode, use } from "react";
import { Link } from "wouter";
import { address, entityAddress } from "../shell/address.ts";
import { LinkSourceContext } from "./link-source.ts";
import { MissingLink } from "./missing-link.tsx";
import { NOTE_EXTENSION, namesFile, shownTextOf, type WrittenLink } from "./wikilink.ts";

/** A link within the pod. In a text that belongs to no entity, a wikilink leads to a search for its name. */
export function NoteLink({ link, children }: { link: WrittenLink; children?: ReactNode }): ReactNode {
  const source = use(LinkSourceContext);
  const shown = children ?? shownTextOf(link);
  if (!source) {
    const isSought = link.kind === "wikilink" && link.name !== "";
    return isSought ? <Link href={address("/explore", { q: link.name.split("/").at(-1) })}>{shown}</Link> : shown;
  }
  const target = source.targetOf(link);
  if (target) {
    const fragment = link.fragment && `#${encodeURIComponent(link.fragment.toWellFormed())}`;
    return (
      <Link className="note-link" href={entityAddress(target.id) + fragment}>
        {shown}
      </Link>
    );
  }
  // A Markdown link may be meant for a web site, as `/about` is.
  const namesNote = link.kind === "wikilink" ? !namesFile(link) : NOTE_EXTENSION.test(link.name);
  if (target === undefined || !namesNote)
    return <span title={target === null ? "Not in your pod" : undefined}>{shown}</span>;
  return (
    <MissingLink link={link} from={source.entity.path}>
      {shown}
    </MissingLink>
  );
}
