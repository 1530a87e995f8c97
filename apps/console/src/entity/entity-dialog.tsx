import { type ReactNode, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { FieldsEditor } from "../fields/fields-editor.tsx";
import { rpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { entityAddress } from "../shell/address.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, TextArea } from "../ui/field.tsx";
import { metadataPatch, rowsOf } from "./metadata-rows.ts";
import { useEntityTypes } from "./use-entity-types.ts";
import { useNewText } from "./use-new-text.ts";

interface Props extends Closable {
  entity?: Entity;
  /** What a new one starts with. */
  draft?: Partial<Pick<Entity, "type" | "title" | "metadata">>;
}

/** Edits an entity, or else creates one. */
export function EntityDialog({ entity: live, draft, onClose }: Props): ReactNode {
  // As it was when the dialog opened, so that a change made elsewhere meanwhile is a conflict and is not lost.
  const [entity] = useState(live);
  const [title, setTitle] = useState(entity?.title ?? draft?.title ?? "");
  const [type, setType] = useState(entity?.type ?? draft?.type ?? "note");
  const [description, setDescription] = useState(entity?.description ?? "");
  const { content, isRestored, setContent, discard } = useNewText(draft?.type ?? "note");
  const [rows, setRows] = useState(() => rowsOf(entity?.metadata ?? draft?.metadata ?? {}));
  const types = useEntityTypes();

  async function submit(): Promise<void> {
    const fields = {
      title,
      type,
      description: description || null,
      metadata: metadataPatch(entity?.metadata ?? {}, rows),
    };
    if (entity) await rpc.entities.update.mutate({ id: entity.id, expectedVersion: entity.version, ...fields });
    else
      navigate(
        entityAddress((await rpc.entities.create.mutate({ ...fields, content: content || undefined })).entityId),
      );
  }
  function close(): void {
    if (!entity) discard();
    onClose();
  }
  return (
    <FormDialog
      title={entity ? "Edit entity" : "New entity"}
      action={entity ? "Save" : "Create"}
      onSubmit={submit}
      hasDraft={!entity && isRestored}
      onClose={close}
    >
      <div className="pair">
        <Field label="Title">
          <Input required value={title} onChange={setTitle} />
        </Field>
        <Field label="Type">
          <Input required suggestions={types} value={type} onChange={setType} />
        </Field>
      </div>
      <FieldsEditor type={type} rows={rows} onChange={setRows}>
        <Field label="Description">
          <TextArea value={description} onChange={setDescription} />
        </Field>
        {!entity && (
          <Field label="Document" hint={isRestored ? "You left this text unsaved." : "Markdown. Optional."}>
            <TextArea value={content} onChange={setContent} />
          </Field>
        )}
      </FieldsEditor>
    </FormDialog>
  );
}
