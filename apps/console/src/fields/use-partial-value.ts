import { useState } from "react";
import { isSame } from "./change-fields.ts";

/**
 * What a control shows while it is being filled in, which may not be a value yet. The draft starts afresh when the value
 * changes from elsewhere. `toValue` gives `undefined` for an unfinished draft, which is then not passed on.
 */
export function usePartialValue<Draft>(
  value: unknown,
  onChange: (value: unknown) => void,
  fresh: Draft,
  toValue: (draft: Draft) => unknown,
): [Draft, (draft: Draft) => void, () => void] {
  const [held, setHeld] = useState<{ draft: Draft; value: unknown }>();
  function setDraft(draft: Draft): void {
    const next = toValue(draft);
    setHeld({ draft, value: next === undefined ? value : next });
    if (next !== undefined && !isSame(next, value)) onChange(next);
  }
  return [held && isSame(held.value, value) ? held.draft : fresh, setDraft, () => setHeld(undefined)];
}
