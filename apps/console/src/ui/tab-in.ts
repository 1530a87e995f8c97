/** The tab that the address names, or else the first. */
export function tabIn(tabs: Record<string, string>, named = ""): string {
  return Object.hasOwn(tabs, named) ? named : "";
}
