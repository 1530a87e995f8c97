import { X } from "lucide-react";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { messageOf } from "../pod/client.ts";

interface Toast {
  text: string;
  isError?: boolean;
  undo?(): void;
}

const SHOWN_MS = 8000;
const listeners = new Set<() => void>();
let current: Toast | undefined;

/** Says what has just happened, in place of the last such message. */
export function toast(next: Toast | undefined): void {
  current = next;
  for (const listener of listeners) listener();
}

export function toastError(error: unknown): void {
  toast({ text: messageOf(error), isError: true });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => current);
  const [held, setHeld] = useState<Toast>();
  useEffect(() => {
    // An error stays until it has been read, and so does a message under the pointer.
    if (!shown || shown.isError || held === shown) return;
    const timer = setTimeout(() => toast(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown, held]);
  return (
    <div
      className="toasts"
      role="status"
      onPointerEnter={() => setHeld(shown)}
      onPointerLeave={() => setHeld(undefined)}
    >
      {shown && (
        <div className={shown.isError ? "toast bad" : "toast"}>
          <span className="grow">{shown.text}</span>
          {shown.undo && (
            <button type="button" onClick={shown.undo}>
              Undo
            </button>
          )}
          <button type="button" aria-label="Dismiss" onClick={() => toast(undefined)}>
            <X />
          </button>
        </div>
      )}
    </div>
  );
}
