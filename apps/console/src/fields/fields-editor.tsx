import type { ReactNode } from "react";
import { FIELDS_OF_TYPE } from "../entity/known-fields.ts";
import { MetadataEditor } from "../entity/metadata-editor.tsx";
import { type MetadataRow, metadataPatch, rowsOf } from "../entity/metadata-rows.ts";
import type { JsonObject } from "../pod/records.ts";
import { controlledFields } from "./field-values.ts";
import { KnownControls } from "./known-controls.tsx";

interface Props {
  type: string;
  rows: MetadataRow[];
  onChange(rows: MetadataRow[]): void;
  /** The rest of the form, which stands between the controls and the other fields. */
  children: ReactNode;
}

/** A form's metadata: a control for each known field of the type, and a row for any other. */
export function FieldsEditor({ type, rows, onChange, children }: Props): ReactNode {
  const known = rows.filter(({ name, isTyped }) => !isTyped && FIELDS_OF_TYPE.get(type)?.includes(name));
  const metadata = metadataPatch({}, known) ?? {};
  const fields = controlledFields(type, metadata).filter(
    ({ name }) => !rows.some((row) => row.isTyped && row.name === name),
  );
  const controlled = known.filter((row) => fields.some(({ name }) => name === row.name));
  function apply(patch: JsonObject): void {
    const set = Object.fromEntries(Object.entries(patch).filter(([, value]) => value !== null));
    onChange([...rows.filter(({ name }) => !Object.hasOwn(patch, name)), ...rowsOf(set)]);
  }
  return (
    <>
      <KnownControls type={type} fields={fields} metadata={metadata} onChange={apply} />
      {children}
      <MetadataEditor
        type={type}
        rows={rows.filter((row) => !controlled.includes(row))}
        onChange={(others) =>
          onChange([...controlled, ...others.map((row) => (rows.includes(row) ? row : { ...row, isTyped: true }))])
        }
      />
    </>
  );
}
