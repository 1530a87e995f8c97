import { FileX, Link2, type LucideIcon, Merge, Pencil, Plus, Replace, Scissors, Trash2, Unlink } from "lucide-react";
import { memo, type ReactNode, useId } from "react";
import { Time } from "../ui/time.tsx";
import { percent } from "../ui/words.ts";
import { Cautions } from "./cautions.tsx";
import { type Item, isDestructive, isPending, type Kind, kindOf } from "./items.ts";
import { lossOf } from "./loss.ts";
import { ProposedChanges } from "./proposed-changes.tsx";
import { Reasoning } from "./reasoning.tsx";
import { Decide, Outcome } from "./row-actions.tsx";
import { SelectBox } from "./select-box.tsx";
import { Sentence } from "./sentence.tsx";
import { LineCounts } from "./tally.tsx";

const TILES: Record<Kind, [tone: string, icon: LucideIcon]> = {
  deletion: ["bad", Trash2],
  replacement: ["bad", FileX],
  cut: ["bad", Scissors],
  overwrite: ["bad", Replace],
  merge: ["bad", Merge],
  unlink: ["bad", Unlink],
  edit: ["warn", Pencil],
  addition: ["good", Plus],
  link: ["good", Link2],
};

/** `hasOwnReasons` is for a proposal whose group has no reasoning and confidence in common. */
function Row({ item, hasOwnReasons }: { item: Item; hasOwnReasons: boolean }): ReactNode {
  const { proposal } = item;
  const { id, review, reasoning, confidence, targetType } = proposal;
  const sentenceId = useId();
  const [tone, Icon] = TILES[kindOf(item)];
  const loss = isPending(item) && lossOf(item);
  return (
    <li className="proposal" data-proposal data-destroys={isDestructive(item) && isPending(item)} tabIndex={-1}>
      <SelectBox ids={[id]} shortcut="x" label="Select" describedBy={sentenceId} />
      <span className={`tile ${tone}`}>
        <Icon />
      </span>
      <div className="summary-line">
        <p className="sentence" id={sentenceId}>
          <Sentence proposal={proposal} preview={item} />
        </p>{" "}
        <LineCounts items={[item]} />
      </div>
      <div className="decide">{isPending(item) ? <Decide item={item} /> : <Outcome item={item} />}</div>
      <div className="particulars">
        {loss && <p className="loses title">{loss}</p>}
        {hasOwnReasons && (
          <Reasoning
            text={[reasoning, confidence !== null && `(${percent(confidence)} confident)`].filter(Boolean).join(" ")}
          />
        )}
        {isPending(item) && <Cautions item={item} />}
        {targetType !== "relation" && <ProposedChanges item={item} />}
        {review && (
          <p className="muted small">
            Decided <Time at={review.at} />
            {review.reason && <>: “{review.reason}”</>}
          </p>
        )}
      </div>
    </li>
  );
}

export const ProposalRow = memo(Row);
