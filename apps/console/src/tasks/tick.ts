import { momentInWords } from "../calendar/day-words.ts";
import { changeFields, inTurn, undoFields } from "../fields/change-fields.ts";
import { rpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { act } from "../ui/act.ts";
import { toast } from "../ui/toast.ts";

/** Marks a task as done or, if it repeats, moves it to its next due date. */
export async function tickOff({ id, title }: Entity, timezone: string): Promise<void> {
  const { entity, nextDueDate, before } = await inTurn(() => rpc.agenda.completeTask.mutate({ id, timezone }));
  const again = nextDueDate ? ` Next due: ${momentInWords(nextDueDate, Date.now(), timezone)}.` : "";
  toast({ text: `“${title}” is done.${again}`, undo: () => act(() => undoFields(entity, before)) });
}

export function reopen({ id, title }: Entity): Promise<void> {
  return changeFields(id, { status: "todo", completedAt: null }, `“${title}” is to do again.`);
}
