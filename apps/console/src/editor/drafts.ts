import { isObject } from "../pod/records.ts";
import { counted } from "../ui/words.ts";

/** Unsaved text, which the browser keeps for each user and entity. */

export interface Draft {
  /** The merge base: the saved text that the draft was made from. */
  base: string;
  text: string;
}

const PREFIX = "datapod.draft ";

/** Those that the browser would not store. They last as long as the tab, which asks before it closes. */
const unstored = new Map<string, Draft>();
addEventListener("beforeunload", (event) => unstored.size > 0 && event.preventDefault());

export function draftKey({ userId, id }: { userId: string; id: string }): string {
  return `${PREFIX}${userId} ${id}`;
}

/** A browser may refuse all storage, or have no room left. */
function stored<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function readDraft(key: string): Draft | undefined {
  const draft: unknown = unstored.get(key) ?? stored((storage) => JSON.parse(storage.getItem(key) ?? "null"));
  if (!isObject(draft) || typeof draft.base !== "string" || typeof draft.text !== "string") return undefined;
  return { base: draft.base, text: draft.text };
}

/** Tells whether the browser has kept it. */
export function writeDraft(key: string, draft: Draft): boolean {
  const write = (storage: Storage): true => {
    storage.setItem(key, JSON.stringify(draft));
    return true;
  };
  unstored.set(key, draft);
  return stored(write) === true && unstored.delete(key);
}

export function removeDraft(key: string): void {
  unstored.delete(key);
  stored((storage) => storage.removeItem(key));
}

/** Before signing out: removes a user's drafts from the browser, if they agree. It tells whether none is left. */
export function surrenderDrafts(userId: string): boolean {
  const all = new Set([...(stored(Object.keys) ?? []), ...unstored.keys()]);
  const keys = [...all].filter((key) => key.startsWith(draftKey({ userId, id: "" })));
  if (keys.length > 0 && !confirm(`Discard ${counted(keys.length, "unsaved draft")} and sign out?`)) return false;
  for (const key of keys) removeDraft(key);
  return true;
}
