import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { EntityPicker } from "../entity/entity-picker.tsx";
import { useEntityTypes } from "../entity/use-entity-types.ts";
import { rpc, trpc } from "../pod/client.ts";
import { useServices } from "../pod/use-services.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, Select } from "../ui/field.tsx";
import { toast } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";
import { type Match, type MatchKind, partsOf } from "./match.ts";
import type { Rule } from "./rules.ts";
import { useTags } from "./use-tags.ts";

const EFFECTS = { hide: "Hide", only: "Show only" };
const KINDS: Record<MatchKind, string> = {
  folder: "A folder",
  tag: "A tag",
  type: "A type",
  entityId: "One entity",
  under: "An entity and all below it",
};
const NAMED = {
  folder: ["Folder", "Counted from the top, with the folders below it."],
  tag: ["Tag", "With its nested tags: private covers private/health."],
  type: ["Type", "Such as person or event."],
} as const;

function NameField(props: { kind: keyof typeof NAMED; value: string; onChange(value: string): void }): ReactNode {
  const { kind, ...bound } = props;
  const suggestions = {
    folder: useQuery(trpc.entities.folders.queryOptions()).data?.folders.map(({ folder }) => folder),
    tag: useTags(),
    type: useEntityTypes(),
  }[kind];
  const [label, hint] = NAMED[kind];
  return (
    <Field label={label} hint={hint}>
      <Input required suggestions={suggestions ?? []} {...bound} />
    </Field>
  );
}

/** Makes a rule, or with `rule` replaces that one. */
export function RuleDialog({ rule, serviceId, onClose }: Closable & { rule?: Rule; serviceId?: string }): ReactNode {
  const services = useServices();
  const [effect, setEffect] = useState(rule?.effect ?? "hide");
  const [[kind, value], setNamed] = useState(partsOf(rule?.match ?? { folder: "" }));
  const [whom, setWhom] = useState(rule ? (rule.serviceId ?? "") : (serviceId ?? ""));
  const everyone = effect === "hide" ? "Every service" : "Choose a service";
  async function submit(): Promise<void> {
    const match = { [kind]: kind in NAMED ? value.trim() : value } as Match;
    // The new rule comes first, so that nothing which both hide is open in between.
    const { id, matched } = await rpc.visibilityRules.create.mutate({ effect, match, serviceId: whom || undefined });
    if (rule && rule.id !== id) await rpc.visibilityRules.delete.mutate({ id: rule.id });
    const found = matched === 0 ? "nothing yet. Check its spelling" : counted(matched, "entity", "entities");
    toast({ text: `The rule matches ${found}.` });
  }
  return (
    <FormDialog
      title={rule ? "Change the rule" : "New privacy rule"}
      action={rule ? "Save" : "Create rule"}
      isDisabled={value.trim() === ""}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="filters">
        <Field label="Effect">
          <Select options={EFFECTS} value={effect} onChange={setEffect} />
        </Field>
        <Field label="What">
          <Select options={KINDS} value={kind} onChange={(next) => setNamed([next, ""])} />
        </Field>
      </div>
      {kind === "entityId" || kind === "under" ? (
        <EntityPicker label="Entity" value={value || undefined} onChange={(id) => setNamed([kind, id ?? ""])} />
      ) : (
        <NameField kind={kind} value={value} onChange={(name) => setNamed([kind, name])} />
      )}
      <Field
        label={effect === "hide" ? "From" : "To"}
        hint={
          effect === "hide"
            ? "To a service, what is hidden does not exist."
            : "It then sees nothing else, but for what its other “show only” rules name."
        }
      >
        <Select
          required={effect === "only"}
          options={{ "": everyone, ...Object.fromEntries(services.map((one) => [one.serviceId, one.name])) }}
          value={whom}
          onChange={setWhom}
        />
      </Field>
    </FormDialog>
  );
}
