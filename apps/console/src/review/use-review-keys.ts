import { useEffect } from "react";
import { undoLast } from "./decisions.ts";

const ROW = "[data-proposal]";
const TYPING = "dialog, input:not([type=checkbox]), textarea, select, [contenteditable]";
const STEPS: Partial<Record<string, number>> = { j: 1, k: -1 };
/** These act on the selection while there is one. */
const BULK_KEYS = ["a", "r", "u", "o", "escape"];

function rows(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(ROW)];
}

function controlsFor(key: string, within: Element | null | undefined): HTMLInputElement[] {
  return [...(within?.querySelectorAll<HTMLInputElement>(`[data-key="${key}"]`) ?? [])];
}

function show(row: HTMLElement | undefined): void {
  row?.focus({ preventScroll: true });
  row?.scrollIntoView({ block: "nearest" });
}

/** With no row in focus, a step starts from what is on the screen. */
function step(row: HTMLElement | null, by: number, selects: boolean): void {
  const all = rows();
  const next = row
    ? all[all.indexOf(row) + by]
    : (all.find((one) => one.getBoundingClientRect().top > 0) ?? all.at(-1));
  for (const one of selects ? [row, next] : []) for (const box of controlsFor("x", one)) if (!box.checked) box.click();
  show(next);
}

/** A capital is for the group. A group of one has no buttons of its own, so there it is for the row. */
function targetsOf(key: string, isCapital: boolean, element: Element): HTMLInputElement[] {
  const [row, group] = [element.closest(ROW), element.closest("[data-group]")];
  if (isCapital && group?.querySelectorAll(ROW).length !== 1) return controlsFor(key.toUpperCase(), group);
  const selection = !isCapital && BULK_KEYS.includes(key) && document.querySelector("[data-selection]");
  return controlsFor(key, selection || row);
}

/**
 * Review by keyboard. The proposal that has the focus is the one that keys act on, and a key presses the button that
 * names it in `data-key`, so the keyboard can do exactly what the pointer can.
 */
export function useReviewKeys(): void {
  useEffect(() => {
    /** The row that last had the focus, then the rows below it, then those above. The first that is left gets it. */
    let focusOrder: HTMLElement[] = [];
    let isByKey = false;

    function onFocus({ target }: FocusEvent): void {
      const element = target as HTMLElement;
      if (element.closest("dialog, [data-selection]")) return;
      const all = rows();
      const row = element.closest<HTMLElement>(ROW) ?? element.closest("[data-group]")?.querySelector<HTMLElement>(ROW);
      const at = row ? all.indexOf(row) : -1;
      focusOrder = at < 0 ? [] : [...all.slice(at), ...all.slice(0, at).reverse()];
    }

    /** When a decided proposal leaves the list, the next one takes the focus. */
    function passFocus(): void {
      if (focusOrder.length === 0 || document.activeElement !== document.body) return;
      const nextRow = focusOrder.find((row) => row.isConnected) ?? rows()[0];
      if (isByKey && nextRow !== focusOrder[0]) show(nextRow);
      else nextRow?.focus({ preventScroll: true });
    }

    function onKey(event: KeyboardEvent): void {
      const element = event.target as HTMLElement;
      isByKey = true;
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || element.closest(TYPING)) return;
      // Only Shift makes a capital: Caps Lock must not turn one approval into a whole group's.
      const key = event.key.toLowerCase();
      if (!/^([a-z]|escape)$/.test(key)) return;
      const row = element.closest<HTMLElement>(ROW);
      const by = STEPS[key];
      if (by) step(row, by, event.shiftKey);
      // A key that is held down decides nothing more.
      if (by || event.repeat) return;
      const targets = targetsOf(key, event.shiftKey, element);
      if (targets.length > 0) event.preventDefault();
      else if (key === "u" && !event.shiftKey) undoLast();
      const approvesRow = (key === "a" || key === "f") && targets.some((one) => row?.contains(one) && !one.disabled);
      for (const target of targets) target.click();
      // In a group that is opened by its link, an approved row stays.
      if (approvesRow) step(row, 1, false);
    }

    const listening = new AbortController();
    const changes = new MutationObserver(passFocus);
    changes.observe(document.body, { childList: true, subtree: true });
    document.addEventListener("focusin", onFocus, listening);
    document.addEventListener("keydown", onKey, listening);
    document.addEventListener("pointerdown", () => (isByKey = false), listening);
    return () => {
      changes.disconnect();
      listening.abort();
    };
  }, []);
}
