import type { ReactNode } from "react";
import { pod } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { ActionButton } from "../ui/action.tsx";
import { Badge } from "../ui/value.tsx";
import { isOverdue } from "./days.ts";
import { useOwnerZone } from "./owner-zone.ts";

/** Without the preference, imports and services would count days in UTC while this page shows the browser's. */
export function ZoneOffer(): ReactNode {
  const { zone, isUnset } = useOwnerZone();
  if (!isUnset || zone === "UTC") return null;
  return (
    <p className="row">
      <span className="muted small">Your pod has no time zone yet, so imports and services count days in UTC.</span>
      <ActionButton run={() => pod.preferences.update({ timezone: zone })}>Use {zone}</ActionButton>
    </p>
  );
}

export function OverdueMark({ entity }: { entity: Pick<Entity, "type" | "metadata"> }): ReactNode {
  const { zone, isKnown } = useOwnerZone();
  const isLate = isKnown && entity.type === "task" && isOverdue(entity.metadata, Date.now(), zone);
  return isLate && <Badge tone="bad">overdue</Badge>;
}
