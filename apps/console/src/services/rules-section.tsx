import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { rpc, trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { ActionButton } from "../ui/action.tsx";
import { type Closable, DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Choices, Field, Input } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { None, Paged } from "../ui/states.tsx";
import { percent } from "../ui/words.ts";

const ACTIONS: Record<string, string> = {
  "task.creation.requested": "Create tasks",
  "note.creation.requested": "Create notes",
  "project.creation.requested": "Create projects",
  "task.completion.requested": "Complete tasks",
  "entities.create.requested": "Create any entity",
  "entities.update.requested": "Change entities",
  "entities.edit.requested": "Edit parts of texts",
  "entities.merge.requested": "Merge entities",
  "entities.delete.requested": "Delete entities",
  "relations.create.requested": "Link entities",
  "relations.delete.requested": "Unlink entities",
  "documents.create.requested": "Write documents",
  "documents.update.requested": "Change documents",
  "documents.delete.requested": "Delete documents",
  "views.create.requested": "Create views",
  "views.update.requested": "Change views",
  "views.delete.requested": "Delete views",
};

function RuleDialog({ serviceId, onClose }: Closable & { serviceId: string }): ReactNode {
  const [eventTypes, setEventTypes] = useState<string[]>([]);
  const [least, setLeast] = useState("90");
  const submit = (): Promise<unknown> =>
    rpc.reviewRules.create.mutate({
      serviceId,
      eventTypes,
      minConfidence: least === "" ? undefined : Number(least) / 100,
    });
  return (
    <FormDialog
      title="New review rule"
      action="Create rule"
      isDisabled={eventTypes.length === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <Choices legend="Without asking me, it may" options={ACTIONS} value={eventTypes} onChange={setEventTypes} />
      <Field
        label="Least confidence, in percent"
        hint="The service states its own confidence. Leave this empty to accept any."
      >
        <Input type="number" min={0} max={100} value={least} onChange={setLeast} />
      </Field>
    </FormDialog>
  );
}

export function RulesSection({ serviceId }: { serviceId: string }): ReactNode {
  const pages = usePages(trpc.reviewRules.list, { serviceId });
  const create = (
    <DialogButton dialog={(close) => <RuleDialog serviceId={serviceId} onClose={close} />}>
      <Plus /> New rule
    </DialogButton>
  );
  return (
    <Section title="Review rules" lead="What a rule approves is still on record, and can be undone." actions={create}>
      <Paged
        pages={pages}
        items={(page) => page.rules}
        empty={<None>No rules: you review everything that it proposes.</None>}
      >
        {(rules) => (
          <ul className="card list">
            {rules.map(({ id, eventTypes, minConfidence }) => (
              <li key={id}>
                <div className="grow">
                  <p className="title">{eventTypes.map((type) => ACTIONS[type] ?? type).join(", ")}</p>
                  <p className="muted small">
                    {minConfidence === null ? "At any confidence" : `When at least ${percent(minConfidence)} confident`}
                  </p>
                </div>
                <ActionButton run={() => rpc.reviewRules.delete.mutate({ id })}>Remove rule</ActionButton>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
