import type { ReactNode } from "react";
import { revealed } from "../diff/invisible.ts";
import { WordDiff } from "../diff/word-diff.tsx";
import { Value } from "../ui/value.tsx";
import { shortTitle } from "../ui/words.ts";

/** Words are marked in prose. Any other value, such as a date or a status, is shown as it is everywhere. */
export function ComparedValue({ value, other, isOld }: { value: unknown; other: unknown; isOld?: boolean }): ReactNode {
  const isProse =
    typeof value === "string" && (/\s/.test(value) || shortTitle(value) !== value || revealed(value) !== value);
  if (!isProse) return <Value value={value} />;
  return (
    <bdi className="text">
      <WordDiff text={value} other={typeof other === "string" ? other : undefined} isOld={isOld} />
    </bdi>
  );
}
