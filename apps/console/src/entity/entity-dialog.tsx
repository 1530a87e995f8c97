import { type ReactNode, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { rpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { entityAddress } from "../shell/address.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, TextArea } from "../ui/field.tsx";
import { MetadataEditor } from "./metadata-editor.tsx";
import { metadataPatch, rowsOf } from "./metadata-rows.ts";
import { useEntityTypes } from "./use-entity-types.ts";

/** Edits an entity, or else creates one. */
export function EntityDialog({ entity: live, onClose }: Closable & { entity?: Entity }): ReactNode {
  // As it was when the dialog opened, so that a change made elsewhere meanwhile is a conflict and is not lost.
  const [entity] = useState(live);
  const [title, setTitle] = useState(entity?.title ?? "");
  const [type, setType] = useState(entity?.type ?? "note");
  const [description, setDescription] = useState(entity?.description ?? "");
  const [content, setContent] = useState("");
  const [rows, setRows] = useState(() => rowsOf(entity?.metadata ?? {}));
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
  return (
    <FormDialog
      title={entity ? "Edit entity" : "New entity"}
      action={entity ? "Save" : "Create"}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="pair">
        <Field label="Title">
          <Input required value={title} onChange={setTitle} />
        </Field>
        <Field label="Type">
          <Input required suggestions={types} value={type} onChange={setType} />
        </Field>
      </div>
      <Field label="Description">
        <TextArea value={description} onChange={setDescription} />
      </Field>
      {!entity && (
        <Field label="Document" hint="Markdown. Optional.">
          <TextArea value={content} onChange={setContent} />
        </Field>
      )}
      <MetadataEditor type={type} rows={rows} onChange={setRows} />
    </FormDialog>
  );
}
