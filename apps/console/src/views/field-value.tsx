import type { ReactNode } from "react";
import type { Entity } from "../pod/records.ts";
import { DateMark, StatusMark } from "../tasks/task-marks.tsx";
import { Value } from "../ui/value.tsx";
import { valueAt } from "./fields.ts";

/** A field as a view shows it. */
export function FieldValue({ entity, field }: { entity: Entity; field: string }): ReactNode {
  const value = valueAt(entity, field);
  const known = value == null ? undefined : `${entity.type} ${field}`;
  if (known === "task metadata.status") return <StatusMark task={entity} />;
  if (known === "task metadata.dueDate" || known === "event metadata.startTime") return <DateMark entity={entity} />;
  return <Value value={value} />;
}
