import type { Outputs } from "@datapod/client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Download, Pencil, Sparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { Markdown } from "../markdown/markdown.tsx";
import { rpc, trpc } from "../pod/client.ts";
import type { Document, Entity } from "../pod/records.ts";
import { useCapability } from "../pod/use-services.ts";
import { ServiceLink } from "../services/service-link.tsx";
import { address } from "../shell/address.ts";
import { ActionButton } from "../ui/action.tsx";
import { type Closable, DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Field, Select, TextArea } from "../ui/field.tsx";
import { formatTime } from "../ui/format-time.ts";
import { Section } from "../ui/page.tsx";
import { ServiceAnswer } from "../ui/service-answer.tsx";
import { Loaded, None } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";

const SUMMARY = "document-summary";

function DocumentDialog({
  entity,
  document: live,
  onClose,
}: Closable & { entity: Entity; document?: Document }): ReactNode {
  const [document] = useState(live);
  const [content, setContent] = useState(document?.content ?? "");
  const submit = (): Promise<unknown> =>
    document
      ? rpc.documents.update.mutate({ id: document.id, expectedVersion: document.version, content })
      : rpc.documents.create.mutate({ entityId: entity.id, title: entity.title, content });
  return (
    <FormDialog title={entity.title} action="Save" onSubmit={submit} onClose={onClose}>
      <Field label="Document" hint="Every version is kept.">
        <TextArea className="editor" value={content} onChange={setContent} />
      </Field>
    </FormDialog>
  );
}

function Content({ document: { id, type, content, fileName, size, version } }: { document: Document }): ReactNode {
  if (content === null) {
    return (
      <a href={`/files/${encodeURIComponent(id)}?version=${version}`} download>
        <Download /> {fileName} ({counted(Math.ceil(size / 1000), "kB", "kB")})
      </a>
    );
  }
  if (content.trim() === "") return <p className="muted">This document is empty.</p>;
  return type === "markdown" ? <Markdown text={content} /> : <pre>{content}</pre>;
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

function StoredDocument({ entity, id }: { entity: Entity; id: string }): ReactNode {
  const [chosen, choose] = useState("");
  const [answer, setAnswer] = useState<Outputs["intelligenceRegistry"]["invoke"]>();
  const query = useQuery(
    trpc.documents.get.queryOptions(
      { id, version: Number(chosen) || undefined },
      { placeholderData: keepPreviousData },
    ),
  );
  const earlier = useQuery(trpc.documents.versions.queryOptions({ id })).data?.versions.slice(1) ?? [];
  const canSummarize = useCapability(SUMMARY);
  const document = query.data?.document;
  const isLatestText = !chosen && !query.isPlaceholderData && typeof document?.content === "string";
  const summarize = async (): Promise<void> =>
    setAnswer(
      await rpc.intelligenceRegistry.invoke.mutate({
        capability: SUMMARY,
        input: { documentId: id, entityId: entity.id },
      }),
    );
  const versions = Object.fromEntries(
    earlier.map(({ version, createdAt }) => [`${version}.0`, `Version ${version}, ${formatTime(createdAt)}`]),
  );
  const actions = (
    <>
      {earlier.length > 0 && (
        <Select aria-label="Version" options={{ "": "Latest version", ...versions }} value={chosen} onChange={choose} />
      )}
      {isLatestText && canSummarize && (
        <ActionButton run={summarize}>
          <Sparkles /> Summarize
        </ActionButton>
      )}
      {isLatestText && (
        <DialogButton dialog={(close) => <DocumentDialog entity={entity} document={document} onClose={close} />}>
          <Pencil /> Edit text
        </DialogButton>
      )}
    </>
  );
  return (
    <Section title="Document" actions={actions}>
      {answer && <Summary answer={answer} />}
      <Loaded query={query}>
        {({ document }) => (
          <div className="card padded">
            <Content document={document} />
          </div>
        )}
      </Loaded>
    </Section>
  );
}

export function DocumentSection({ entity }: { entity: Entity }): ReactNode {
  if (entity.documentId) return <StoredDocument entity={entity} id={entity.documentId} />;
  const write = (
    <DialogButton dialog={(close) => <DocumentDialog entity={entity} onClose={close} />}>
      <Pencil /> Write
    </DialogButton>
  );
  return (
    <Section title="Document" actions={write}>
      <None>No document yet.</None>
    </Section>
  );
}
