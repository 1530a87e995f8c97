import { type RefObject, useEffect, useEffectEvent, useRef, useState } from "react";
import { refresh } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { toast } from "../ui/toast.ts";
import type { EditorHandle } from "./code-editor.tsx";
import { FIRST_MARK } from "./conflict-marks.ts";
import { type Draft, draftKey, readDraft, removeDraft, writeDraft } from "./drafts.ts";
import { saveText } from "./save-text.ts";

/** The editor knows one kind of line break. A text that had Windows' gets them back when it is saved. */
const asEdited = (text: string): string => text.replace(/\r\n?/g, "\n");
const asSaved = ({ base, text }: Draft): string => (base.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
const differs = ({ base, text }: Draft): boolean => text !== asEdited(base);

interface Drafting {
  draft: Draft;
  isChanged: boolean;
  /** False if the browser would not store the draft. */
  isKept: boolean;
  type(text: string): void;
  /** Tells whether all that is in the editor is saved. */
  save(): Promise<boolean>;
  discard(): void;
}

/** The text in the editor, which is stored as it is typed. Tabs that edit one entity share one draft. */
export function useDraft(
  entity: Entity,
  saved: string,
  editor: RefObject<EditorHandle | null>,
  onGone: () => void,
): Drafting {
  const key = draftKey(entity);
  const [draft, setDraft] = useState(() => readDraft(key) ?? { base: saved, text: asEdited(saved) });
  const [isKept, setKept] = useState(true);
  const latest = useRef(draft);

  function show(next: Draft): void {
    latest.current = next;
    setDraft(next);
  }
  function keep(next: Draft): void {
    show(next);
    if (differs(next)) writeDraft(key, next, setKept);
    else removeDraft(key);
  }
  async function save(): Promise<boolean> {
    const sent = latest.current;
    if (!differs(sent)) return true;
    const { content, conflicts, current } = await saveText(entity.id, sent.base, asSaved(sent));
    if (latest.current !== sent) {
      if (conflicts > 0) return save();
      // What was typed meanwhile goes on from what was sent, and merges with the rest at the next save.
      keep({ base: asSaved(sent), text: latest.current.text });
    } else {
      keep({ base: conflicts > 0 ? current : content, text: asEdited(content) });
      editor.current?.replace(latest.current.text, conflicts > 0 ? FIRST_MARK : undefined);
    }
    if (conflicts === 0 && current !== sent.base)
      toast({ text: "Saved, together with changes that were made meanwhile." });
    await refresh();
    return !differs(latest.current);
  }

  const followOtherTab = useEffectEvent((event: StorageEvent) => {
    if (event.key !== key) return;
    const next = readDraft(key);
    if (!next) return onGone();
    show(next);
    editor.current?.replace(next.text);
  });
  useEffect(() => {
    addEventListener("storage", followOtherTab);
    return () => removeEventListener("storage", followOtherTab);
  }, []);

  const isChanged = differs(draft);
  const type = (text: string): void => keep({ base: latest.current.base, text });
  return { draft, isChanged, isKept: isKept || !isChanged, type, save, discard: () => removeDraft(key) };
}
