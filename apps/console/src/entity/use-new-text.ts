import { useState } from "react";
import { draftKey, readDraft, removeDraft, writeDraft } from "../editor/drafts.ts";
import { useUserId } from "../pod/use-user-id.ts";

interface NewText {
  content: string;
  /** It was left from an earlier time, and has not been touched since. */
  isRestored: boolean;
  setContent(content: string): void;
  discard(): void;
}

/** The text of an entity that is not created yet. It is kept as a draft, one for each `type` that the form opens with. */
export function useNewText(type: string): NewText {
  // No entity's id has a NUL, so this key cannot collide with an entity's draft.
  const key = draftKey({ userId: useUserId(), id: `\0${type}` });
  const [typed, setTyped] = useState<string>();
  function setContent(text: string): void {
    setTyped(text);
    if (text) writeDraft(key, { base: "", text });
    else removeDraft(key);
  }
  const content = typed ?? readDraft(key)?.text ?? "";
  return { content, isRestored: typed === undefined && content !== "", setContent, discard: () => removeDraft(key) };
}
