import { type ReactNode, useState } from "react";
import { useOwnerZone } from "../calendar/owner-zone.ts";
import type { Entity } from "../pod/records.ts";
import { act } from "../ui/act.ts";
import { isClosed } from "./status.ts";
import { reopen, tickOff } from "./tick.ts";

interface Props {
  task: Entity;
  /** Words beside the box. Without them, it is named after its task. */
  label?: string;
  onTick?(task: Entity): void;
}

/** Ticks a task off, or opens it again. It shows the outcome at once, and takes one click at a time. */
export function TaskCheck({ task, label, onTick }: Props): ReactNode {
  const { zone } = useOwnerZone();
  const [asked, setAsked] = useState<boolean>();
  async function toggle(): Promise<void> {
    if (asked !== undefined) return;
    setAsked(!isClosed(task));
    onTick?.(task);
    await act(() => (isClosed(task) ? reopen(task) : tickOff(task, zone)));
    setAsked(undefined);
  }
  return (
    <label className="task-check">
      <input
        type="checkbox"
        aria-label={label ? undefined : `Done: ${task.title}`}
        checked={asked ?? isClosed(task)}
        // The second half of a double click would tick a repeating task's next round too.
        onClick={(event) => event.detail > 1 && event.preventDefault()}
        onChange={({ nativeEvent }) => (nativeEvent as MouseEvent).detail > 1 || void toggle()}
      />
      {label}
    </label>
  );
}
