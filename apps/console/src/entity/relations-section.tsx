import { LIMITS, type RelationType } from "@datapod/client";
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
import { counted, spaced } from "../ui/words.ts";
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

interface DialogProps extends Closable {
  entity: Entity;
  relation?: Relation;
  onSaved?(type: string): void;
}

function RelationDialog({ entity, relation, onSaved, onClose }: DialogProps): ReactNode {
  const [other, setOther] = useState(relation && otherEnd(relation, entity.id));
  const [type, setType] = useState(relation?.type ?? "relates_to");
  const [direction, setDirection] = useState(relation && relation.sourceEntityId !== entity.id ? "in" : "out");

  async function submit(): Promise<void> {
    if (!other) return;
    const [sourceEntityId, targetEntityId] = direction === "out" ? [entity.id, other] : [other, entity.id];
    // A relation cannot change, so it is replaced. The new one comes first: if it is refused, nothing is lost.
    const { relationId } = await rpc.relations.create.mutate({ sourceEntityId, targetEntityId, type });
    if (relation && relation.id !== relationId) await rpc.relations.delete.mutate({ id: relation.id });
    onSaved?.(type);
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
      {/* It cannot be edited or removed here, since the wikilink would create it again. */}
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

const LINKS_TO = "links_to";

function RelationList({ entity, types }: { entity: Entity; types?: string[] }): ReactNode {
  const pages = usePages(trpc.relations.get, { entityId: entity.id, types }, { limit: 20, keepsLast: true });
  return (
    <Paged pages={pages} items={(page) => page.relations} empty={<None>Not linked to anything yet.</None>}>
      {(relations) => (
        <ul className="card list compact">
          {relations.map((relation) => (
            <RelationRow key={relation.id} entity={entity} relation={relation} />
          ))}
        </ul>
      )}
    </Paged>
  );
}

/** Links are in the text and under Backlinks already, so they are listed only on request. */
export function RelationsSection({ entity }: { entity: Entity }): ReactNode {
  const [type, setType] = useState<string>();
  const [wantsLinks, setWantsLinks] = useState(false);
  const stats = useQuery(trpc.relations.getStats.queryOptions({ entityId: entity.id }));
  const all = Object.entries(stats.data?.byType ?? {}).sort(([, a], [, b]) => b - a);
  const folded = wantsLinks || all.length > LIMITS.relationTypes ? 0 : (stats.data?.byType[LINKS_TO] ?? 0);
  const counts = folded > 0 ? all.filter(([name]) => name !== LINKS_TO) : all;
  const types = type ? [type] : folded > 0 ? counts.map(([name]) => name).sort() : undefined;
  const onSaved = (saved: string): void => setWantsLinks(wantsLinks || saved === LINKS_TO);
  const actions = (
    <>
      {folded > 0 && (
        <button type="button" className="button quiet" onClick={() => setWantsLinks(true)}>
          Show {counted(folded, "link")}
        </button>
      )}
      <DialogButton dialog={(close) => <RelationDialog entity={entity} onSaved={onSaved} onClose={close} />}>
        <Plus /> Add relation
      </DialogButton>
    </>
  );
  return (
    <Section title="Relations" actions={actions}>
      {(counts.length > 1 || type) && <Chips label="Filter by type" counts={counts} value={type} onChange={setType} />}
      {types?.length === 0 ? (
        <None>None besides links.</None>
      ) : (
        !stats.isPending && <RelationList entity={entity} types={types} />
      )}
    </Section>
  );
}
