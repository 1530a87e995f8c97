import { Download, Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { entityAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Paged } from "../ui/states.tsx";
import { attach } from "./attach.ts";
import { AttachButton } from "./attach-button.tsx";
import { useFileDrop } from "./use-file-drop.ts";

export function AttachmentsSection({ entityId }: { entityId: string }): ReactNode {
  const isOver = useFileDrop(entityId);
  const pages = usePages(trpc.relations.getRelated, { entityId, type: "attached_to", end: "target" }, { limit: 10 });
  const choose = <AttachButton label="Attach" onChoose={(files) => attach(entityId, files)} />;
  return (
    <Section title="Attachments" actions={choose}>
      {isOver && (
        <p className="drop-hint good">
          <Paperclip /> Drop to attach
        </p>
      )}
      <Paged pages={pages} items={(page) => page.entities} empty={<p className="muted">Drop or paste a file here.</p>}>
        {(files) => (
          <ul>
            {files.map(({ id, title, documentId }) => (
              <li key={id} className="row">
                <Link className="grow clipped" href={entityAddress(id)} dir="auto">
                  {title}
                </Link>
                {documentId && (
                  <a
                    className="button quiet"
                    href={`/files/${encodeURIComponent(documentId)}`}
                    download
                    aria-label={`Download ${title}`}
                  >
                    <Download />
                  </a>
                )}
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
