import { type ReactNode, type SyntheticEvent, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { rpc } from "../pod/client.ts";
import { entityAddress } from "../shell/address.ts";
import { FormDialog } from "../ui/dialog.tsx";
import { NOTE_EXTENSION, nameOf, type WrittenLink } from "./wikilink.ts";

/** The note that a link would lead to. A name with folders in it needs that path, or the link would not find it. */
function noteFor(link: WrittenLink, from: string | null): { title: string; path?: string } {
  const written = nameOf(link).replace(NOTE_EXTENSION, "");
  const parts = written.split(/[/\\]/);
  const isRelative = parts[0] !== "" && (link.kind === "link" || /^\.\.?$/.test(parts[0] ?? ""));
  const path = isRelative && from ? from.split("/").slice(0, -1) : [];
  for (const part of parts) {
    if (part === "..") path.pop();
    else if (part !== "" && part !== ".") path.push(part);
  }
  return {
    title: path.at(-1) ?? written,
    path: parts.length > 1 && path.length > 0 ? `${path.join("/")}.md` : undefined,
  };
}

interface Props {
  link: WrittenLink;
  /** The path of the note that links. */
  from: string | null;
  children: ReactNode;
}

/** A link that leads nowhere yet, and offers to make its note. */
export function MissingLink({ link, from, children }: Props): ReactNode {
  const note = noteFor(link, from);
  const [isOpen, setOpen] = useState(false);
  function ask(event: SyntheticEvent): void {
    // Or the press would also fold the callout, or tick the box, that the link stands in.
    event.preventDefault();
    setOpen(true);
  }
  async function create(): Promise<void> {
    navigate(entityAddress((await rpc.entities.create.mutate({ type: "note", ...note })).entityId));
  }
  const dialog = (close: () => void): ReactNode => (
    <FormDialog title="Create this note?" action="Create" onSubmit={create} onClose={close}>
      <p>
        Nothing in your pod is called <strong dir="auto">{note.title}</strong> yet. Every link to that name will lead to
        the new note{note.path && <>, at {note.path}</>}.
      </p>
    </FormDialog>
  );
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a button is laid out as a box, and cannot wrap with the text around it */}
      <span
        role="button"
        tabIndex={0}
        className="missing-link"
        title={`Create the note “${note.title}”`}
        onClick={ask}
        onKeyDown={(event) => (event.key === "Enter" || event.key === " ") && ask(event)}
      >
        {children}
      </span>
      {isOpen && dialog(() => setOpen(false))}
    </>
  );
}
