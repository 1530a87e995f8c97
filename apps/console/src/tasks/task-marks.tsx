import { Repeat } from "lucide-react";
import type { ReactNode } from "react";
import { momentInWords } from "../calendar/day-words.ts";
import { isOverdue } from "../calendar/days.ts";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import { useNow } from "../calendar/use-now.ts";
import { ownZoneOf } from "../fields/field-values.ts";
import type { Entity } from "../pod/records.ts";
import { Badge, type Tone } from "../ui/value.tsx";
import { spaced } from "../ui/words.ts";

const TONES = new Map<unknown, Tone>([
  ["in_progress", "good"],
  ["blocked", "warn"],
]);

export function StatusMark({ task: { metadata } }: { task: Entity }): ReactNode {
  return <Badge tone={TONES.get(metadata.status)}>{spaced(String(metadata.status ?? "todo"))}</Badge>;
}

/** Only a priority that should catch the eye. */
export function PriorityMark({ task: { metadata } }: { task: Entity }): ReactNode {
  return (
    (metadata.priority === "urgent" || metadata.priority === "high") && <Badge tone="warn">{metadata.priority}</Badge>
  );
}

export function OverdueMark({ entity }: { entity: Entity }): ReactNode {
  const { zone, isKnown } = useOwnerZone();
  const now = useNow();
  return (
    isKnown && entity.type === "task" && isOverdue(entity.metadata, now, zone) && <Badge tone="bad">overdue</Badge>
  );
}

/** When a task is due or an event starts, by the owner's clocks. */
export function DateMark({ entity: { type, metadata } }: { entity: Entity }): ReactNode {
  const { zone, isKnown } = useOwnerZone();
  const now = useNow();
  const value = type === "task" ? metadata.dueDate : type === "event" ? metadata.startTime : undefined;
  const words = isKnown && momentInWords(value, now, zone, ownZoneOf(type, metadata));
  if (!words) return null;
  return (
    <time className="date-mark" dateTime={String(value)} data-late={type === "task" && isOverdue(metadata, now, zone)}>
      {Boolean(metadata.recurrence) && <Repeat role="img" aria-label="Repeats" />}{" "}
      {type === "event" && metadata.recurrence ? `First: ${words}` : words}
    </time>
  );
}
