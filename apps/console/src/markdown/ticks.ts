import { createContext, useRef, useState } from "react";
import { saveText } from "../editor/save-text.ts";
import { refresh } from "../pod/client.ts";
import { toastError } from "../ui/toast.ts";
import type { Parsed } from "./use-tree.ts";

export interface Ticks {
  /** The source, in which a checkbox looks up its state. */
  text: string;
  /** Left out where the text cannot be changed. */
  toggle?(offset: number): void;
}

export const TicksContext = createContext<Ticks>({ text: "" });

interface Stored {
  entityId: string;
  content: string;
  version: number;
}

/**
 * Ticks boxes at once, and saves each tick as a change to the very text that was on screen. The pod merges that with
 * whatever was written meanwhile, so the line is found though others have moved it or read the same. The tree is held
 * until the pod's text has the ticks: a tick moves no offset, but another's change may.
 */
export function useTicks(
  latest: Parsed | undefined,
  { entityId, content, version }: Stored,
): [Parsed | undefined, Ticks] {
  const [held, setHeld] = useState<{ parsed: Parsed; text: string; untilVersion?: number }>();
  const queue = useRef(Promise.resolve());
  if (held?.untilVersion !== undefined && version >= held.untilVersion && latest?.text === content) setHeld(undefined);
  const parsed = held?.parsed ?? latest;
  const text = held?.text ?? latest?.text ?? "";

  function toggle(offset: number): void {
    if (!parsed) return;
    const ticked = text.slice(0, offset) + (text[offset] === " " ? "x" : " ") + text.slice(offset + 1);
    setHeld({ parsed, text: ticked });
    const saving = queue.current.then(async () => {
      let untilVersion = 0;
      try {
        const saved = await saveText(entityId, text, ticked);
        if (saved.conflicts > 0)
          throw new Error("That line has just been changed elsewhere. Look at it, and tick it again.");
        untilVersion = saved.contentVersion ?? 0;
      } catch (error) {
        toastError(error);
      }
      if (queue.current !== saving) return;
      setHeld((last) => last && { ...last, untilVersion });
      void refresh();
    });
    queue.current = saving;
  }
  return [parsed, { text, toggle }];
}
