import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { MetadataEditor } from "../entity/metadata-editor.tsx";
import { metadataPatch, rowsOf } from "../entity/metadata-rows.ts";
import { rpc } from "../pod/client.ts";
import type { JsonObject, Preview } from "../pod/records.ts";
import { type Closable, Dialog, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, TextArea } from "../ui/field.tsx";
import { ErrorNote, Loading } from "../ui/states.tsx";
import { approvalLabel, awaitedNames } from "./awaited.ts";
import { approve } from "./decisions.ts";
import { editsOf, hasMetadata, keepingRemoved, textsOf } from "./editable.ts";
import { type Item, idOf, withTitles } from "./items.ts";
import { lossOf } from "./loss.ts";
import { OtherHolders } from "./other-holders.tsx";
import { Sentence } from "./sentence.tsx";

const TITLE = "Edit, then approve";

function EditForm({ preview, onClose }: Closable & { preview: Preview }): ReactNode {
  const { proposal } = preview;
  const { request, blocked } = proposal;
  const proposed = (request.metadata ?? {}) as JsonObject;
  const loss = lossOf(preview);
  const [original] = useState(() => textsOf(proposal));
  const [texts, setTexts] = useState(original);
  const [rows, setRows] = useState(() => rowsOf(proposed));

  async function submit(): Promise<void> {
    const rewritten = texts.filter(({ text }, at) => text !== original[at]?.text);
    const edits = editsOf(proposal, rewritten);
    const metadata = metadataPatch(proposed, rows);
    if (metadata) edits.metadata = keepingRemoved(preview, metadata);
    const force = blocked?.kind === "stale" || undefined;
    return approve(preview, { force, edits: Object.keys(edits).length > 0 ? edits : undefined, staysOpen: true });
  }
  return (
    <FormDialog title={TITLE} action={approvalLabel(preview)} onSubmit={submit} onClose={onClose}>
      <p className="sentence">
        <Sentence proposal={proposal} preview={preview} />
      </p>
      {loss && <p className="loses">As proposed: {loss}</p>}
      {proposal.widensAccess && <p className="note warn">{proposal.widensAccess.message}</p>}
      <OtherHolders item={preview} />
      {blocked?.kind === "waiting" ? (
        <p className="note plain">This also approves what it needs: {awaitedNames(preview)}.</p>
      ) : (
        blocked && <p className="note warn">{withTitles(blocked.message, preview)}</p>
      )}
      {texts.map((field, at) => {
        const Control = field.isLong ? TextArea : Input;
        return (
          <Field key={`${field.name} ${field.edit}`} label={field.label}>
            <Control value={field.text} onChange={(text) => setTexts(texts.with(at, { ...field, text }))} />
          </Field>
        );
      })}
      {hasMetadata(proposal) && (
        <MetadataEditor type={String(request.type ?? preview.before?.type)} rows={rows} onChange={setRows} />
      )}
      {proposal.command === "entities.update" && (
        <p className="muted small">A field that you remove here keeps the value that it has now.</p>
      )}
    </FormDialog>
  );
}

/** It edits the proposal as that stood when it opened: a change that arrives later must not be overwritten unseen. */
export function EditDialog({ item, onClose }: Closable & { item: Item }): ReactNode {
  const { proposal, diff, after, textHash } = item;
  // A list leaves a request's texts out.
  const hasText = diff || textHash || after?.content !== undefined || proposal.command === "entities.edit";
  const { data, error } = useQuery({
    queryKey: ["edited proposal", idOf(item)],
    queryFn: () => rpc.proposals.get.query({ proposalId: idOf(item) }),
    initialData: hasText ? undefined : item,
    staleTime: "static",
    gcTime: 0,
  });
  if (data) return <EditForm preview={data} onClose={onClose} />;
  return (
    <Dialog title={TITLE} onClose={onClose}>
      {error ? <ErrorNote error={error} /> : <Loading />}
    </Dialog>
  );
}
