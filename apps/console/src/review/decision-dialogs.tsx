import { type ReactNode, useState } from "react";
import { MetadataEditor } from "../entity/metadata-editor.tsx";
import { metadataPatch, rowsOf } from "../entity/metadata-rows.ts";
import { rpc } from "../pod/client.ts";
import { type JsonObject, ownValue, type Proposal } from "../pod/records.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, TextArea } from "../ui/field.tsx";
import { toast } from "../ui/toast.ts";
import { labelOf } from "../ui/words.ts";
import { approve } from "./decisions.ts";
import { Sentence } from "./sentence.tsx";

type Props = Closable & { proposal: Proposal };

const SHORT_FIELDS = ["title", "name", "type"];
const LONG_FIELDS = ["description", "content"];

function editableFields({ command, request }: Proposal): string[] {
  if (command.endsWith(".delete") || Object.keys(request).length === 0) return [];
  const always = command === "entities.create" ? ["description"] : command === "views.update" ? ["name"] : [];
  return [...SHORT_FIELDS, ...LONG_FIELDS].filter((name) => typeof request[name] === "string" || always.includes(name));
}

function hasMetadata({ command }: Proposal): boolean {
  return command === "entities.create" || command === "entities.update";
}

export function isEditable(proposal: Proposal): boolean {
  return proposal.blocked?.kind !== "waiting" && (hasMetadata(proposal) || editableFields(proposal).length > 0);
}

/** In an update `null` would delete the entity's field, where the owner meant only to leave it alone. */
async function keepingRemoved(proposalId: string, patch: JsonObject): Promise<JsonObject> {
  const { before } = await rpc.proposals.get.query({ proposalId });
  return Object.fromEntries(
    Object.entries(patch).map(([name, value]) => [name, value ?? ownValue(before?.metadata, name) ?? null]),
  );
}

export function EditDialog({ proposal, onClose }: Props): ReactNode {
  const { id: proposalId, request, blocked } = proposal;
  const proposed = (request.metadata ?? {}) as JsonObject;
  const [texts, setTexts] = useState<Record<string, string>>({});
  const [rows, setRows] = useState(() => rowsOf(proposed));
  // Settled now: a change that arrives while the dialog is open must not be overwritten unseen.
  const [force] = useState(blocked?.kind === "stale");

  async function submit(): Promise<void> {
    const edits: JsonObject = Object.fromEntries(
      Object.entries(texts).filter(([name, text]) => text !== (request[name] ?? "")),
    );
    const metadata = metadataPatch(proposed, rows);
    if (metadata)
      edits.metadata = proposal.command === "entities.update" ? await keepingRemoved(proposalId, metadata) : metadata;
    return approve({ proposalId, force, edits: Object.keys(edits).length > 0 ? edits : undefined });
  }
  return (
    <FormDialog
      title="Edit, then approve"
      action={force ? "Approve anyway" : "Approve"}
      onSubmit={submit}
      onClose={onClose}
    >
      <p className="sentence">
        <Sentence proposal={proposal} />
      </p>
      {blocked && <p className="note warn">{blocked.message}</p>}
      {editableFields(proposal).map((name) => {
        const Control = LONG_FIELDS.includes(name) ? TextArea : Input;
        return (
          <Field key={name} label={labelOf(name)}>
            <Control
              value={texts[name] ?? String(request[name] ?? "")}
              onChange={(text) => setTexts({ ...texts, [name]: text })}
            />
          </Field>
        );
      })}
      {hasMetadata(proposal) && <MetadataEditor type={String(request.type)} rows={rows} onChange={setRows} />}
      {proposal.command === "entities.update" && (
        <p className="muted small">A field that you remove here keeps the value that it has now.</p>
      )}
    </FormDialog>
  );
}

export function RejectDialog({ proposal, onClose }: Props): ReactNode {
  const [reason, setReason] = useState("");
  async function submit(): Promise<void> {
    await rpc.proposals.reject.mutate({ proposalId: proposal.id, reason: reason.trim() || undefined });
    toast({ text: "Rejected." });
  }
  return (
    <FormDialog title="Reject this proposal" action="Reject" isDangerous onSubmit={submit} onClose={onClose}>
      <p className="sentence">
        <Sentence proposal={proposal} />
      </p>
      <Field label="Reason" hint="Optional. The service can read it, and do better next time.">
        <Input maxLength={2000} value={reason} onChange={setReason} />
      </Field>
    </FormDialog>
  );
}
