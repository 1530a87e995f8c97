import { X } from "lucide-react";
import { type ReactNode, useEffect, useSyncExternalStore } from "react";
import { toast } from "../ui/toast.ts";
import { BulkActions } from "./bulk-actions.tsx";
import { type Item, idOf } from "./items.ts";
import type { Selection } from "./selection.ts";
import { Tally } from "./tally.tsx";

const HINTS = { "J K": "move", X: "select", A: "approve", "⇧ A": "approve group", E: "edit", R: "reject", U: "undo" };

/** The foot of a list: what is selected and what can be done with it, or else the commonest keys. */
export function QueueBar({ items, selection }: { items: Item[]; selection: Selection }): ReactNode {
  const ids = useSyncExternalStore(selection.subscribe, selection.read);
  const selected = items.filter((item) => ids.has(idOf(item)));
  const isEmpty = selected.length === 0;
  useEffect(() => {
    // The last message would cover the bar.
    if (!isEmpty) toast(undefined);
  }, [isEmpty]);
  if (isEmpty) {
    return (
      <p className="shortcuts">
        {Object.entries(HINTS).map(([key, meaning]) => (
          <span key={key}>
            <kbd>{key}</kbd> {meaning}
          </span>
        ))}
      </p>
    );
  }
  return (
    <section className="card selection" aria-label="Selection" data-selection>
      <button
        type="button"
        className="button quiet"
        aria-label="Clear the selection"
        data-key="escape"
        onClick={() => selection.clear()}
      >
        <X />
      </button>
      <p className="grow" aria-live="polite">
        <strong>{selected.length.toLocaleString()} selected:</strong> <Tally items={selected} />
      </p>
      <BulkActions items={selected} />
    </section>
  );
}
