import { createContext, useContext, useSyncExternalStore } from "react";

/** The ids of the selected proposals. It stands outside React, so that a change renders only the boxes that it ticks. */
export class Selection {
  #ids: ReadonlySet<string> = new Set();
  #listeners = new Set<() => void>();
  /** Where a range starts. */
  #anchor = "";
  /** The ids on the page, from the top. */
  #order: string[] = [];

  read = (): ReadonlySet<string> => this.#ids;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  set(ids: string[], isSelected: boolean): void {
    const next = new Set(this.#ids);
    for (const id of ids) next[isSelected ? "add" : "delete"](id);
    this.#ids = next;
    for (const listener of this.#listeners) listener();
  }

  /** Ticks a proposal or clears it, and with `isRange` all between it and the last one that was. */
  pick(id: string, isSelected: boolean, isRange: boolean): void {
    const ends = [this.#order.indexOf(id), this.#order.indexOf(this.#anchor)];
    const hasRange = isRange && !ends.includes(-1);
    this.set(hasRange ? this.#order.slice(Math.min(...ends), Math.max(...ends) + 1) : [id], isSelected);
    this.#anchor = id;
  }

  /** What has left the page is no longer selected, even if it comes back. */
  keepWithin(order: string[]): void {
    this.#order = order;
    const shown = new Set(order);
    const gone = [...this.#ids].filter((id) => !shown.has(id));
    if (gone.length > 0) this.set(gone, false);
  }

  clear(): void {
    this.set([...this.#ids], false);
  }
}

/** Outside a list, as in a chat, nothing can be selected. */
export const SelectionContext = createContext<Selection | undefined>(undefined);

const NOTHING = new Selection();

/** The page's selection, and how many of these proposals it holds. */
export function useSelected(ids: string[]): [Selection | undefined, number] {
  const selection = useContext(SelectionContext);
  const { subscribe, read } = selection ?? NOTHING;
  return [selection, useSyncExternalStore(subscribe, () => ids.filter((id) => read().has(id)).length)];
}
