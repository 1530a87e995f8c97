import { X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { type Toast, toast, useToast } from "./toast.ts";

const SHOWN_MS = 8000;

export function Toasts(): ReactNode {
  const shown = useToast();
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
