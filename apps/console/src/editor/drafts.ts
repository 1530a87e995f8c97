import { isObject } from "../pod/records.ts";
import { withStorage } from "../ui/storage.ts";
import { counted } from "../ui/words.ts";

/** Unsaved text, which the browser keeps for each user and entity. */

export interface Draft {
  /** The merge base: the saved text that the draft was made from. */
  base: string;
  text: string;
}

const PREFIX = "datapod.draft ";

/** Storing a long text at each keystroke would slow typing. */
const DELAY_MS = 250;

/** Those that wait to be stored, or that the browser would not store. `report` is told whether it has. */
const unstored = new Map<string, { draft: Draft; report?(isKept: boolean): void }>();
let timer: number | undefined;

export function draftKey({ userId, id }: { userId: string; id: string }): string {
  return `${PREFIX}${userId} ${id}`;
}

export function readDraft(key: string): Draft | undefined {
  const draft: unknown =
    unstored.get(key)?.draft ?? withStorage((storage) => JSON.parse(storage.getItem(key) ?? "null"));
  if (!isObject(draft) || typeof draft.base !== "string" || typeof draft.text !== "string") return undefined;
  return { base: draft.base, text: draft.text };
}

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const [key, { draft, report }] of unstored) {
    withStorage((storage) => {
      storage.setItem(key, JSON.stringify(draft));
      unstored.delete(key);
    });
    report?.(!unstored.has(key));
  }
}

addEventListener("pagehide", flush);
addEventListener("visibilitychange", flush);
addEventListener("beforeunload", (event) => {
  flush();
  if (unstored.size > 0) event.preventDefault();
});

export function writeDraft(key: string, draft: Draft, report?: (isKept: boolean) => void): void {
  unstored.set(key, { draft, report });
  timer ??= window.setTimeout(flush, DELAY_MS);
}

export function removeDraft(key: string): void {
  unstored.delete(key);
  withStorage((storage) => storage.removeItem(key));
}

/** Before signing out: removes a user's drafts from the browser, if they agree. It tells whether none is left. */
export function confirmDiscardDrafts(userId: string): boolean {
  const all = new Set([...(withStorage(Object.keys) ?? []), ...unstored.keys()]);
  const keys = [...all].filter((key) => key.startsWith(draftKey({ userId, id: "" })));
  if (keys.length > 0 && !confirm(`Discard ${counted(keys.length, "unsaved draft")} and sign out?`)) return false;
  for (const key of keys) removeDraft(key);
  return true;
}
