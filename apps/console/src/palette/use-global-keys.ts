import { useEffect } from "react";
import { SECTIONS } from "../shell/sections.ts";
import { undoShown } from "../ui/toast.ts";
import type { Opened, Result } from "./results.ts";

/** How long `G` waits for its second key. */
const CHORD_MS = 1500;
const ROW = "main [data-row]";
const STEPS = new Map([
  ["j", 1],
  ["k", -1],
]);
const DIALOGS = new Map<string, Opened>([
  ["/", { name: "palette" }],
  ["?", { name: "keys" }],
  ["c", { name: "create", type: "task" }],
]);

function isTyping(event: KeyboardEvent): boolean {
  // The editor is in a shadow root, which hides its element from `target`.
  const [element] = event.composedPath();
  return (
    element instanceof HTMLElement &&
    (element.isContentEditable || element.matches("input:not([type=checkbox]), textarea, select"))
  );
}

/** Moves among a page's rows, or ticks the one that has the focus. Gives whether there was one to act on. */
function actOnRow(key: string): boolean {
  const rows = [...document.querySelectorAll(ROW)];
  const row = document.activeElement?.closest(ROW);
  const step = STEPS.get(key);
  const link = step ? rows[row ? rows.indexOf(row) + step : 0]?.querySelector("a") : undefined;
  const box = key === "x" ? row?.querySelector<HTMLElement>("[type=checkbox]") : undefined;
  link?.focus();
  box?.click();
  return Boolean(link ?? box);
}

/** The keys that work on every page. They listen in the capture phase, and stop an event that they handle. */
export function useGlobalKeys(open: (target: Result["target"] | undefined) => void): void {
  useEffect(() => {
    let chordEnds = 0;

    function take(event: KeyboardEvent): boolean {
      const key = event.key?.toLowerCase();
      const dialog = document.querySelector("dialog[open]");
      const hasModifier = event.ctrlKey || event.metaKey;
      if (event.isComposing || (event.repeat && !STEPS.has(key))) return false;
      if (hasModifier && key === "k" && !event.shiftKey && !event.altKey) {
        // Leaving any other dialog would lose its form.
        if (!dialog) open({ name: "palette" });
        else if (dialog.querySelector(".palette")) open(undefined);
        return true;
      }
      if (dialog || event.altKey || isTyping(event)) return false;
      if (hasModifier) return key === "z" && !event.shiftKey && undoShown();
      const isChord = event.timeStamp < chordEnds;
      chordEnds = key === "g" ? event.timeStamp + CHORD_MS : 0;
      const target = isChord ? SECTIONS.flat().find((section) => section.key === key)?.path : DIALOGS.get(key);
      if (target) open(target);
      // Swallow any letter after `G`, so that a mistyped chord cannot approve a proposal.
      return Boolean(target) || (isChord && /^[a-z]$/.test(key)) || (!event.shiftKey && actOnRow(key));
    }
    function onKey(event: KeyboardEvent): void {
      if (!take(event)) return;
      event.preventDefault();
      event.stopPropagation();
    }

    addEventListener("keydown", onKey, { capture: true });
    return () => removeEventListener("keydown", onKey, { capture: true });
  }, [open]);
}
