import type { ReactNode } from "react";
import { useSelected } from "./selection.ts";

interface Props {
  ids: string[];
  /** `x` for a row and `X` for a group. */
  shortcut: string;
  label: string;
  describedBy: string;
}

export function SelectBox({ ids, shortcut, label, describedBy }: Props): ReactNode {
  const [selection, count] = useSelected(ids);
  if (!selection) return null;
  const isChecked = count === ids.length;
  return (
    <label className="select">
      <input
        type="checkbox"
        aria-label={label}
        aria-describedby={describedBy}
        data-key={shortcut}
        checked={isChecked}
        ref={(box) => {
          if (box) box.indeterminate = count > 0 && !isChecked;
        }}
        onChange={({ nativeEvent }) => {
          const [only, other] = ids;
          if (only && !other) selection.pick(only, !isChecked, (nativeEvent as MouseEvent).shiftKey);
          else selection.set(ids, !isChecked);
        }}
      />
    </label>
  );
}
