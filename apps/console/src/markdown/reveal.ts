import { type RefObject, useEffect, useRef } from "react";
import { useLocationProperty } from "wouter/use-browser-location";
import { anchorOf, findFragment } from "./sections.ts";
import type { Node } from "./tree.ts";
import { decoded } from "./wikilink.ts";

/** Embeds and images above a heading arrive after it, and would push it out of sight. */
const SETTLING_MS = 2000;

/** Scrolls to the element of this text that has the anchor, and gives it the focus. */
export function reveal(prose: Element | null, anchor: string): HTMLElement | undefined {
  const marked = prose?.querySelectorAll<HTMLElement>(`[data-anchor="${anchor}"]`) ?? [];
  const element = [...marked].find((one) => one.closest(".prose") === prose);
  if (!element) return undefined;
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.scrollIntoView();
  return element;
}

function revealUntilSettled(prose: HTMLElement, anchor: string): void {
  const element = reveal(prose, anchor);
  const growth = new ResizeObserver(() => element === document.activeElement && element.scrollIntoView());
  growth.observe(prose);
  const settled = AbortSignal.timeout(SETTLING_MS);
  settled.addEventListener("abort", () => growth.disconnect());
  for (const name of ["wheel", "touchmove", "keydown"])
    addEventListener(name, () => growth.disconnect(), { signal: settled });
}

/** Goes to the heading or block that the page's address names, once for each time that a link is followed. */
export function useRevealed(prose: RefObject<HTMLElement | null>, nodes: Node[] | null | undefined): void {
  const fragment = decoded(useLocationProperty(() => location.hash).slice(1));
  const found = fragment && nodes ? findFragment(nodes, fragment) : undefined;
  const anchor = useRef<string>(undefined);
  anchor.current = found && anchorOf(found);
  const sought = found && fragment;
  useEffect(() => {
    if (!sought) return;
    // A frame later, since a new page first scrolls to its top.
    const go = (): number =>
      requestAnimationFrame(() => prose.current && anchor.current && revealUntilSettled(prose.current, anchor.current));
    go();
    // The router announces a link that leads to the present address too.
    addEventListener("pushState", go);
    return () => removeEventListener("pushState", go);
  }, [prose, sought]);
}
