import { useQuery } from "@tanstack/react-query";
import { FileX } from "lucide-react";
import { type ReactNode, use, useState } from "react";
import { FileView } from "../attachments/file-view.tsx";
import { trpc } from "../pod/client.ts";
import type { Document, Entity } from "../pod/records.ts";
import { useDocument } from "../pod/use-document.ts";
import { type Allowance, PAGE_ALLOWANCE } from "./allowance.ts";
import { type LinkEnd, LinkSourceContext } from "./link-source.ts";
import { NoteLink } from "./note-link.tsx";
import { namesFile, type WrittenLink } from "./wikilink.ts";

export interface Shown {
  entity: Entity;
  document: Document;
  /** Only this heading's section, or this block. */
  fragment: string;
  /** The texts that it stands in, outermost first. */
  within: { id: string; fragment: string }[];
  allowance: Allowance;
}

interface Props {
  link: WrittenLink;
  within: Shown["within"];
  /** Left out if it has to wait to be opened. */
  share?: Allowance;
  /** Shows the embedded text. */
  children(shown: Shown): ReactNode;
}

const MAX_DEPTH = 4;

function Frame({ link, hint, children }: { link: WrittenLink; hint?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div className="embed">
      <p className="embed-source small">
        <NoteLink link={link} /> {hint && <span className="muted">{hint}</span>}
      </p>
      {children}
    </div>
  );
}

function Target({ link, target: { id, type }, within, share, children }: Props & { target: LinkEnd }): ReactNode {
  const [isOpened, setOpened] = useState(false);
  const allowance = isOpened ? PAGE_ALLOWANCE : within.length <= MAX_DEPTH ? share : undefined;
  const enabled = allowance !== undefined || type === "file" || namesFile(link);
  const entity = useQuery(trpc.entities.get.queryOptions({ id }, { enabled })).data?.entity;
  const document = useDocument(enabled ? entity : undefined).data?.document;
  if (document?.content === null) return <FileView document={document} label={link.label} />;
  if (enabled && !document) return <Frame link={link} hint={entity && !entity.documentId && "has no text."} />;
  if (!entity || !document || !allowance || (!isOpened && document.size > allowance.characters)) {
    const open = (
      <button type="button" className="link" onClick={() => setOpened(true)}>
        Show it here
      </button>
    );
    return <Frame link={link} hint={open} />;
  }
  const left = { ...allowance, characters: allowance.characters - document.size };
  return <Frame link={link}>{children({ entity, document, fragment: link.fragment, within, allowance: left })}</Frame>;
}

/** `![[Name]]`: an attached file, a note, or a part of one. */
export function Embed(props: Props): ReactNode {
  const { link, within } = props;
  const target = use(LinkSourceContext)?.targetOf(link);
  if (target === null && (link.kind === "link" || namesFile(link))) {
    return (
      <span className="withheld">
        <FileX /> {link.name} is not in your pod
      </span>
    );
  }
  if (!target) return <NoteLink link={link} />;
  const isCycle = within.some(({ id, fragment }) => id === target.id && fragment === link.fragment);
  return isCycle ? <Frame link={link} hint="is shown above." /> : <Target key={target.id} {...props} target={target} />;
}
