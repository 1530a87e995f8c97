import { type ReactNode, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { EntityPicker } from "../entity/entity-picker.tsx";
import { useEntityTypes } from "../entity/use-entity-types.ts";
import { rpc } from "../pod/client.ts";
import type { View } from "../pod/records.ts";
import { viewAddress } from "../shell/address.ts";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input, Select } from "../ui/field.tsx";
import { RowList } from "../ui/row-list.tsx";
import { type ConditionRow, conditionOf, OPERATORS, readList, rowOf, writeList } from "./conditions.ts";
import { fullField, SUGGESTED_FIELDS, shortField } from "./fields.ts";

const LAYOUTS = { list: "List", table: "Table", board: "Board", calendar: "Calendar", graph: "Graph" };

function Conditions({ rows, onChange }: { rows: ConditionRow[]; onChange(rows: ConditionRow[]): void }): ReactNode {
  return (
    <RowList<ConditionRow>
      legend="Only where"
      noun="condition"
      blank={{ field: "", op: "eq", text: "" }}
      rows={rows}
      onChange={onChange}
    >
      {({ field, op, text }, change) => (
        <>
          <Input
            required
            aria-label="Field"
            placeholder="Field"
            suggestions={SUGGESTED_FIELDS}
            value={field}
            onChange={(field) => change({ field })}
          />
          <Select aria-label="Test" options={OPERATORS} value={op} onChange={(op) => change({ op })} />
          <Input
            required
            aria-label="Value"
            placeholder="Value"
            disabled={op === "exists" || op === "missing"}
            value={text}
            onChange={(text) => change({ text })}
          />
        </>
      )}
    </RowList>
  );
}

/** Edits a view, or else creates one. */
export function ViewDialog({ view: live, onClose }: Closable & { view?: View }): ReactNode {
  const [view] = useState(live);
  const [form, setForm] = useState({
    name: view?.name ?? "",
    layout: view?.layout ?? "list",
    types: writeList(view?.filter.types ?? []),
    where: view?.filter.where?.map(rowOf) ?? [],
    related: view?.filter.related ?? [],
    sort: shortField(view?.sort?.field ?? ""),
    direction: view?.sort?.direction ?? "asc",
    columns: writeList(view?.columns.map(shortField) ?? []),
    groupBy: shortField(view?.groupBy ?? "status"),
    dateField: shortField(view?.dateField ?? ""),
  });
  const { name, layout, where, related, sort, direction } = form;
  const bind = <Name extends keyof typeof form>(
    field: Name,
  ): { value: (typeof form)[Name]; onChange(value: (typeof form)[Name]): void } => ({
    value: form[field],
    onChange: (value) => setForm({ ...form, [field]: value }),
  });
  const knownTypes = useEntityTypes();

  async function submit(): Promise<void> {
    const types = readList(form.types).map(String);
    const definition = {
      name,
      layout,
      filter: { types: types.length > 0 ? types : undefined, where: where.map(conditionOf), related },
      sort: sort.trim() ? { field: fullField(sort), direction } : null,
      columns: readList(form.columns).map((column) => fullField(String(column))),
      groupBy: layout === "board" ? fullField(form.groupBy) : view?.groupBy,
      dateField: form.dateField.trim() ? fullField(form.dateField) : null,
    };
    if (view) await rpc.views.update.mutate({ id: view.id, expectedVersion: view.version, ...definition });
    else navigate(viewAddress((await rpc.views.create.mutate(definition)).view.id));
  }
  return (
    <FormDialog title={view ? "Edit view" : "New view"} action="Save" onSubmit={submit} onClose={onClose}>
      <div className="pair">
        <Field label="Name">
          <Input required {...bind("name")} />
        </Field>
        <Field label="Layout">
          <Select options={LAYOUTS} {...bind("layout")} />
        </Field>
      </div>
      {layout === "table" && (
        <Field label="Columns" hint="Fields, separated by commas.">
          <Input placeholder="status, priority, dueDate" {...bind("columns")} />
        </Field>
      )}
      {layout === "board" && (
        <Field label="Group by">
          <Input required suggestions={SUGGESTED_FIELDS} {...bind("groupBy")} />
        </Field>
      )}
      {layout === "calendar" && (
        <Field label="Date field" hint="Leave it empty for events when they take place, and tasks when they are due.">
          <Input suggestions={SUGGESTED_FIELDS} {...bind("dateField")} />
        </Field>
      )}
      <Field label="Types" hint="Separated by commas. Leave it empty for all.">
        <Input suggestions={knownTypes} {...bind("types")} />
      </Field>
      <Conditions rows={where} onChange={bind("where").onChange} />
      {[...related, undefined].map((one, at) => (
        <EntityPicker
          key={one ? JSON.stringify(one) : at}
          label={at === 0 ? "Related to" : "And related to"}
          value={one?.entityId}
          onChange={(entityId) =>
            bind("related").onChange(
              entityId ? [...related, { entityId, direction: "both" }] : related.toSpliced(at, 1),
            )
          }
        />
      ))}
      <div className="pair">
        <Field label="Sort by">
          <Input placeholder="Oldest first" suggestions={SUGGESTED_FIELDS} {...bind("sort")} />
        </Field>
        <Field label="Order">
          <Select options={{ asc: "Ascending", desc: "Descending" }} {...bind("direction")} />
        </Field>
      </div>
    </FormDialog>
  );
}
