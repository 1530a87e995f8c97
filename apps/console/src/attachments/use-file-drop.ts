import { useEffect, useState } from "react";
import { attach, filesIn } from "./attach.ts";

/** Attaches the files that are dropped or pasted anywhere on the page, and tells whether some are held over it. */
export function useFileDrop(entityId: string): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const isDialogOpen = (): boolean => document.querySelector("dialog[open]") !== null;
    function take(event: Event, transfer: DataTransfer | null): void {
      setOver(false);
      const files = filesIn(transfer);
      // The editor takes those that land in it.
      if (event.defaultPrevented || files.length === 0 || isDialogOpen()) return;
      event.preventDefault();
      void attach(entityId, files);
    }
    function onDragOver(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files") || isDialogOpen()) return;
      event.preventDefault();
      setOver(true);
    }
    addEventListener("dragover", onDragOver, { signal });
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget ?? setOver(false), { signal });
    addEventListener("drop", (event) => take(event, event.dataTransfer), { signal });
    addEventListener("paste", (event) => take(event, event.clipboardData), { signal });
    return () => listening.abort();
  }, [entityId]);
  return isOver;
}
