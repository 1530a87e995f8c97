import { navigate, useSearch } from "wouter/use-browser-location";

type Parameters = Record<string, string | null | undefined>;

/** Ids go in the query, where any text is safe: in a path, an id such as `..` would not survive. */
export function address(path: string, parameters: Parameters): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value) query.set(name, value);
  return query.size > 0 ? `${path}?${query}` : path;
}

export const entityAddress = (id: string, tab?: string): string => address("/entity", { id, tab });
export const serviceAddress = (id: string): string => address("/service", { id });
export const viewAddress = (id: string): string => address("/view", { id });
export const proposalAddress = (id: string): string => address("/proposal", { id });

/** The query of the page's address, which holds its filters, so that they survive a reload and can be linked to. */
export function useParameters(): Partial<Record<string, string>> {
  return Object.fromEntries([...new URLSearchParams(useSearch())].filter(([, value]) => value));
}

export function setParameters(changes: Parameters): void {
  const present = Object.fromEntries(new URLSearchParams(location.search));
  navigate(address(location.pathname, { ...present, ...changes }), { replace: true });
}
