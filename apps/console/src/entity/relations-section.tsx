import type { RelationType } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { ArrowLeft, ArrowRight, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { rpc, trpc } from "../pod/client.ts";
import type { Entity, Relation } from "../pod/records.ts";
import { usePages } from "../pod/use-pages.ts";
import { act } from "../ui/act.ts";
import { ActionButton } from "../ui/action.tsx";
import { Chips } from "../ui/chips.tsx";
import { type Closable, DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, Select } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { toast } from "../ui/toast.ts";
import { spaced } from "../ui/words.ts";
import { EntityLink } from "./entity-link.tsx";
import { EntityPicker } from "./entity-picker.tsx";

const SUGGESTED: RelationType[] = [
  "relates_to",
  "parent_of",
  "depends_on",
  "blocks",
  "assigned_to",
  "attended_by",
  "created_by",
  "links_to",
  "mentions",
  "tagged_with",
];

function linkOf({
  sourceEntityId,
  targetEntityId,
  type,
}: Relation): Pick<Relation, "sourceEntityId" | "targetEntityId" | "type"> {
  return { sourceEntityId, targetEntityId, type };
}

function otherEnd({ sourceEntityId, targetEntityId }: Relation, id: string): string {
  return sourceEntityId === id ? targetEntityId : sourceEntityId;
}

function RelationDialog({ entity, relation, onClose }: Closable & { entity: Entity; relation?: Relation }): ReactNode {
  const [other, setOther] = useState(relation && otherEnd(relation, entity.id));
  const [type, setType] = useState(relation?.type ?? "relates_to");
  const [direction, setDirection] = useState(relation && relation.sourceEntityId !== entity.id ? "in" : "out");

  async function submit(): Promise<void> {
    if (!other) return;
    const [sourceEntityId, targetEntityId] = direction === "out" ? [entity.id, other] : [other, entity.id];
    // A relation cannot change, so it is replaced. The new one comes first: if it is refused, nothing is lost.
    const { relationId } = await rpc.relations.create.mutate({ sourceEntityId, targetEntityId, type });
    if (relation && relation.id !== relationId) await rpc.relations.delete.mutate({ id: relation.id });
  }
  return (
    <FormDialog
      title={relation ? "Edit relation" : "Add a relation"}
      action={relation ? "Save" : "Add"}
      isDisabled={!other}
      onSubmit={submit}
      onClose={onClose}
    >
      <EntityPicker label="Other entity" value={other} onChange={setOther} />
      <Field label="Relation type">
        <Input required suggestions={SUGGESTED} value={type} onChange={setType} />
      </Field>
      <Field label="Direction">
        <Select
          options={{
            out: `${entity.title} → ${spaced(type)} → the other`,
            in: `The other → ${spaced(type)} → ${entity.title}`,
          }}
          value={direction}
          onChange={setDirection}
        />
      </Field>
    </FormDialog>
  );
}

function RelationRow({ entity, relation }: { entity: Entity; relation: Relation }): ReactNode {
  const isOutgoing = relation.sourceEntityId === entity.id;
  const Arrow = isOutgoing ? ArrowRight : ArrowLeft;
  async function remove(): Promise<void> {
    await rpc.relations.delete.mutate({ id: relation.id });
    const undo = (): Promise<void> =>
      act(() => rpc.relations.create.mutate(linkOf(relation)).then(() => toast(undefined)));
    toast({ text: "Removed the relation.", undo });
  }
  return (
    <li className="relation">
      <span className="muted kind">
        <Arrow role="img" aria-label={isOutgoing ? "Outgoing" : "Incoming"} />
        <span className="clipped">{spaced(relation.type)}</span>
      </span>
      <span className="grow clipped title">
        <EntityLink id={otherEnd(relation, entity.id)} />
      </span>
      {/* A link would make its relation anew. */}
      {relation.createdBy.viaLink ? (
        <span className="muted small from-link">From a link</span>
      ) : (
        <>
          <DialogButton
            className="quiet"
            aria-label="Edit relation"
            dialog={(close) => <RelationDialog entity={entity} relation={relation} onClose={close} />}
          >
            Edit
          </DialogButton>
          <ActionButton className="quiet" aria-label="Remove relation" run={remove}>
            <X />
          </ActionButton>
        </>
      )}
    </li>
  );
}

export function RelationsSection({ entity }: { entity: Entity }): ReactNode {
  const [type, setType] = useState<string>();
  const stats = useQuery(trpc.relations.getStats.queryOptions({ entityId: entity.id })).data;
  const pages = usePages(trpc.relations.get, { entityId: entity.id, type }, { limit: 20, keepsLast: true });
  const counts = Object.entries(stats?.byType ?? {}).sort(([, a], [, b]) => b - a);
  const add = (
    <DialogButton dialog={(close) => <RelationDialog entity={entity} onClose={close} />}>
      <Plus /> Add relation
    </DialogButton>
  );
  return (
    <Section title="Relations" actions={add}>
      {(counts.length > 1 || type) && <Chips label="Filter by type" counts={counts} value={type} onChange={setType} />}
      <Paged pages={pages} items={(page) => page.relations} empty={<None>Not linked to anything yet.</None>}>
        {(relations) => (
          <ul className="card list compact">
            {relations.map((relation) => (
              <RelationRow key={relation.id} entity={entity} relation={relation} />
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
