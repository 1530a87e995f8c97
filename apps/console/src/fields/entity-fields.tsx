import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import type { KnownField } from "../entity/known-fields.ts";
import { codeOf, messageOf, refresh } from "../pod/client.ts";
import type { Entity, JsonObject } from "../pod/records.ts";
import { TaskCheck } from "../tasks/task-check.tsx";
import { Section } from "../ui/page.tsx";
import { toast } from "../ui/toast.ts";
import { useUnloadWarning } from "../ui/use-unload-warning.ts";
import { Facts } from "../ui/value.tsx";
import { changeFields } from "./change-fields.ts";
import { controlledFields } from "./field-values.ts";
import { KnownControls } from "./known-controls.tsx";

/** Long enough to type the next digit of a date. */
const PAUSE_MS = 900;

/** An entity's metadata. A known field is changed in place, and saved when it is left or after a pause. */
export function EntityFields({ entity }: { entity: Entity }): ReactNode {
  const { id, type } = entity;
  const [edits, setEdits] = useState<JsonObject>({});
  const unsaved = useRef<{ patch: JsonObject; label: string; timer?: number }>(undefined);

  async function save(): Promise<void> {
    if (!unsaved.current) return;
    const { patch, label, timer } = unsaved.current;
    unsaved.current = undefined;
    clearTimeout(timer);
    try {
      await changeFields(id, patch, `Saved “${label}”.`);
    } catch (error) {
      const reason = messageOf(error).replace(/^metadata\.endTime: .*/, "An event cannot end before it starts.");
      toast({ text: `“${label}” was not saved. ${reason}`, isError: true });
      // While the pod is out of reach, what was typed stays, and is tried again when a field is left.
      if (!codeOf(error)) return hold(patch, label);
    }
    await refresh();
    setEdits((now) => Object.fromEntries(Object.entries(now).filter(([name, value]) => value !== patch[name])));
  }
  function hold(patch: JsonObject, label: string): void {
    unsaved.current = { label, ...unsaved.current, patch: { ...patch, ...unsaved.current?.patch } };
  }
  function change(patch: JsonObject, { label, kind }: KnownField): void {
    clearTimeout(unsaved.current?.timer);
    setEdits((now) => ({ ...now, ...patch }));
    const isChosen = kind === "choice" || kind === "repeat" || kind === "zone";
    const timer = window.setTimeout(save, isChosen ? 0 : PAUSE_MS);
    unsaved.current = { patch: { ...unsaved.current?.patch, ...patch }, label, timer };
  }
  useUnloadWarning(() => {
    void save();
    return Object.keys(edits).length > 0;
  });
  const saveOnLeaving = useEffectEvent(save);
  useEffect(() => () => void saveOnLeaving(), []);

  const metadata = { ...entity.metadata, ...edits };
  const fields = controlledFields(type, entity.metadata);
  const others = Object.entries(entity.metadata).filter(([key]) => !fields.some(({ name }) => name === key));
  if (fields.length + others.length === 0) return null;
  return (
    <Section title="Fields" actions={type === "task" && <TaskCheck task={entity} label="Done" />}>
      <form
        onBlur={save}
        onSubmit={(event) => event.preventDefault()}
        onKeyDown={({ key }) => key === "Enter" && void save()}
        hidden={fields.length === 0}
      >
        <KnownControls type={type} fields={fields} metadata={metadata} onChange={change} />
      </form>
      {others.length > 0 && <Facts facts={Object.fromEntries(others)} />}
    </Section>
  );
}
