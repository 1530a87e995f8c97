import type { Outputs } from "@datapod/client";
import { Pencil, Sparkles } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Link } from "wouter";
import { FileView } from "../attachments/file-view.tsx";
import { draftKey, readDraft } from "../editor/drafts.ts";
import { NoteEditor } from "../editor/note-editor.tsx";
import { NoteText } from "../markdown/note-text.tsx";
import { rpc } from "../pod/client.ts";
import type { Document, Entity } from "../pod/records.ts";
import { useDocument } from "../pod/use-document.ts";
import { useCapability } from "../pod/use-services.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { address } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { Section } from "../ui/page.tsx";
import { ServiceAnswer } from "../ui/service-answer.tsx";
import { Loaded, None } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";

const SUMMARY = "document-summary";

function Content({ entity, document }: { entity: Entity; document: Document }): ReactNode {
  if (document.content?.trim() === "") return <None>No text yet.</None>;
  return (
    <div className="card padded note-text">
      {document.content === null ? (
        <FileView document={document} />
      ) : (
        <NoteText key={document.id} entity={entity} document={document} />
      )}
    </div>
  );
}

function Summary({
  answer: { serviceId, output, proposalIds },
}: {
  answer: Outputs["intelligenceRegistry"]["invoke"];
}): ReactNode {
  return (
    <div className="summary stack tight" role="status">
      <p className="muted small">
        <Sparkles /> Summary by <ServiceLink serviceId={serviceId} />
      </p>
      <ServiceAnswer answer={output} />
      {proposalIds.length > 0 && (
        <Link href={address("/", { service: serviceId })}>Review its {counted(proposalIds.length, "proposal")}</Link>
      )}
    </div>
  );
}

/** Opens the editor, also at the key E, and has the focus again once that closes. */
function EditButton({ label, takesFocus, onEdit }: { label: string; takesFocus: boolean; onEdit(): void }): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (takesFocus) button.current?.focus({ preventScroll: true });
    function onKey(event: KeyboardEvent): void {
      const isTyping = (event.target as Element).closest("dialog, textarea, select, input:not([type=checkbox])");
      if (event.key !== "e" || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || isTyping)
        return;
      event.preventDefault();
      button.current?.click();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [takesFocus]);
  return (
    <button ref={button} type="button" className="button" aria-keyshortcuts="E" onClick={onEdit}>
      <Pencil /> {label}
    </button>
  );
}

type Mode = "reading" | "editing" | "resumed" | "closed";

export function DocumentSection({ entity }: { entity: Entity }): ReactNode {
  const { id: entityId, documentId } = entity;
  const [mode, setMode] = useState<Mode>(() => (readDraft(draftKey(entity)) ? "resumed" : "reading"));
  const [answer, setAnswer] = useState<Outputs["intelligenceRegistry"]["invoke"]>();
  const query = useDocument(entity);
  const document = query.data?.document;
  const canSummarize = useCapability(SUMMARY);
  const hasText = typeof document?.content === "string";

  if (mode === "editing" || mode === "resumed") {
    return (
      <section aria-label="Document">
        <NoteEditor
          entity={entity}
          document={document}
          isResumed={mode === "resumed"}
          onClose={() => setMode("closed")}
        />
      </section>
    );
  }
  const summarize = async (): Promise<void> =>
    setAnswer(await rpc.intelligenceRegistry.invoke.mutate({ capability: SUMMARY, input: { documentId, entityId } }));
  const actions = (
    <>
      {hasText && canSummarize && (
        <ActionButton run={summarize}>
          <Sparkles /> Summarize
        </ActionButton>
      )}
      {(hasText || !documentId) && (
        <EditButton
          label={document?.content ? "Edit text" : "Write"}
          takesFocus={mode === "closed"}
          onEdit={() => setMode("editing")}
        />
      )}
    </>
  );
  return (
    <Section title="Document" actions={actions}>
      {answer && <Summary answer={answer} />}
      {documentId ? (
        <Loaded query={query}>{({ document }) => <Content entity={entity} document={document} />}</Loaded>
      ) : (
        <None>No text yet.</None>
      )}
    </Section>
  );
}
