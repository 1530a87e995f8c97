import type { ReactNode } from "react";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import type { KnownField } from "../entity/known-fields.ts";
import { type JsonObject, ownValue } from "../pod/records.ts";
import { FieldControl } from "./controls.tsx";
import { ownZoneOf, patchFor } from "./field-values.ts";

interface Props {
  type: string;
  fields: KnownField[];
  metadata: JsonObject;
  onChange(patch: JsonObject, field: KnownField): void;
}

export function KnownControls({ type, fields, metadata, onChange }: Props): ReactNode {
  const { zone, isKnown } = useOwnerZone();
  if (!isKnown || fields.length === 0) return null;
  const ownZone = ownZoneOf(type, metadata);
  return (
    <div className="known-fields">
      {fields.map((field) => (
        <FieldControl
          // A time that is being typed means another instant in another zone.
          key={field.kind === "moment" ? `${field.name} ${ownZone ?? zone}` : field.name}
          field={field}
          value={ownValue(metadata, field.name)}
          ownerZone={zone}
          ownZone={ownZone}
          onChange={(value) => onChange(patchFor(type, metadata, field.name, value, zone), field)}
        />
      ))}
    </div>
  );
}
