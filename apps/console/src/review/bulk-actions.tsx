import { CheckCheck, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { DialogButton } from "../ui/dialog.tsx";
import { ConfirmDialog } from "./confirm-dialog.tsx";
import { DecideButton } from "./decide-button.tsx";
import { approveAll, reopen, undo } from "./decisions.ts";
import { canReopen, type Item, idOf, isApplied, isPending, isRisky, readyAmong, withJointLosses } from "./items.ts";
import { RejectDialog } from "./reject-dialog.tsx";

/** The buttons for a whole group, whose keys are capitals, or for the selection. */
export function BulkActions({ items, isGroup }: { items: Item[]; isGroup?: boolean }): ReactNode {
  // Settled when the question is put, so that what is confirmed is what was shown.
  const [asked, setAsked] = useState<Item[]>();
  const pending = withJointLosses(items.filter(isPending));
  const [applied, closed] = [items.filter(isApplied), items.filter(canReopen)];
  const ready = readyAmong(pending);
  const key = (letter: string): string => (isGroup ? letter.toUpperCase() : letter);
  const amount = (some: Item[], among: Item[]): string =>
    some.length < among.length
      ? `${some.length.toLocaleString()} of ${among.length.toLocaleString()}`
      : `${isGroup ? "all " : ""}${some.length.toLocaleString()}`;
  const offersDecided = !isGroup || pending.length === 0;
  async function approve(): Promise<void> {
    if (ready.some(isRisky)) setAsked(pending);
    else await approveAll(pending);
  }
  return (
    <div className="bulk">
      {offersDecided && closed.length > 0 && (
        <DecideButton className="quiet" data-key={key("o")} run={() => reopen(closed.map(idOf))}>
          Reopen {amount(closed, items)}
        </DecideButton>
      )}
      {offersDecided && applied.length > 0 && (
        <DecideButton className="quiet" data-key={key("u")} run={() => undo(applied)}>
          <Undo2 /> Undo {amount(applied, items)}
        </DecideButton>
      )}
      {pending.length > 0 && (
        <DialogButton
          className="quiet"
          data-key={key("r")}
          dialog={(close) => <RejectDialog items={pending} onClose={close} />}
        >
          Reject {amount(pending, pending)}
        </DialogButton>
      )}
      {ready.length > 0 && (
        <DecideButton className={ready.some(isRisky) ? "danger" : "primary"} data-key={key("a")} run={approve}>
          <CheckCheck /> Approve {amount(ready, pending)}
        </DecideButton>
      )}
      {asked && <ConfirmDialog items={asked} onClose={() => setAsked(undefined)} />}
    </div>
  );
}
