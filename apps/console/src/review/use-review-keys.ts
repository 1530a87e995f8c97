import { useEffect } from "react";
import { act } from "../ui/act.ts";
import { undoLast } from "./decisions.ts";

const ROW = "[data-proposal]";
const STEPS: Partial<Record<string, number>> = { j: 1, k: -1 };

function rows(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(ROW)];
}

/**
 * Review by keyboard. The proposal that has the focus is the one that keys act on, and a key presses the button that
 * names it in `data-key`, so the keyboard can do exactly what the pointer can.
 */
export function useReviewKeys(): void {
  useEffect(() => {
    let last: { row: HTMLElement; at: number } | undefined;

    function onFocus({ target }: FocusEvent): void {
      const element = target as HTMLElement;
      if (element.closest("dialog")) return;
      const row = element.closest<HTMLElement>(ROW);
      last = row ? { row, at: rows().indexOf(row) } : undefined;
    }

    /** When a decided proposal leaves the list, the one that takes its place takes the focus. */
    function passFocus(): void {
      if (!last || document.activeElement !== document.body) return;
      const all = rows();
      (last.row.isConnected ? last.row : all[Math.min(last.at, all.length - 1)])?.focus({ preventScroll: true });
    }

    function onKey(event: KeyboardEvent): void {
      const element = event.target as HTMLElement;
      if (event.ctrlKey || event.metaKey || event.altKey || element.closest("dialog, input, textarea, select")) return;
      // Caps Lock must not turn one approval into a whole group's.
      const key = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
      if (!/^[a-z]$/i.test(key)) return;
      const row = element.closest<HTMLElement>(ROW);
      const step = STEPS[key];
      if (step) {
        const next = rows()[row ? rows().indexOf(row) + step : 0];
        next?.focus({ preventScroll: true });
        next?.scrollIntoView({ block: "nearest" });
        return;
      }
      // A key that is held down decides nothing more.
      if (event.repeat) return;
      const button = (key === "A" ? element.closest("[data-group]") : row)?.querySelector<HTMLElement>(
        `[data-key="${key}"]`,
      );
      if (button) event.preventDefault();
      if (button && last && key === "A")
        last.at = rows().findIndex((one) => one.closest("[data-group]")?.contains(button));
      if (button) button.click();
      else if (key === "u") void act(undoLast);
    }

    const changes = new MutationObserver(passFocus);
    changes.observe(document.body, { childList: true, subtree: true });
    document.addEventListener("focusin", onFocus);
    document.addEventListener("keydown", onKey);
    return () => {
      changes.disconnect();
      document.removeEventListener("focusin", onFocus);
      document.removeEventListener("keydown", onKey);
    };
  }, []);
}
