import { Fragment, type ReactNode } from "react";
import { counted } from "../ui/words.ts";
import { type Item, tallyOf, withJointLosses } from "./items.ts";

/** Such as "+2 −250 lines". */
export function LineCounts({ items }: { items: Item[] }): ReactNode {
  const added = items.reduce((sum, { impact }) => sum + impact.linesAdded, 0);
  const removed = items.reduce((sum, { impact }) => sum + impact.linesRemoved, 0);
  if (added + removed === 0) return null;
  return (
    <span className="line-counts">
      {added > 0 && <span className="gains">+{added.toLocaleString()} </span>}
      {removed > 0 && <span className="loses">−{removed.toLocaleString()} </span>}
      {added + removed === 1 ? "line" : "lines"}
    </span>
  );
}

/** What some proposals do, such as "3 deletions, 5 edits, −248 lines". */
export function Tally({ items }: { items: Item[] }): ReactNode {
  const widening = items.filter(({ proposal }) => proposal.widensAccess).length;
  const parts = tallyOf(withJointLosses(items));
  // These have been counted by their kind already.
  const share =
    items.length === 1 ? "which widens access" : counted(widening, "of them widens access", "of them widen access");
  if (widening > 0) parts.push({ text: share, destroys: true });
  const hasLines = items.some(({ impact }) => impact.linesAdded + impact.linesRemoved > 0);
  return (
    <>
      {parts.map(({ text, destroys }, at) => (
        <Fragment key={text}>
          <span className={destroys ? "tallied loses" : "tallied"}>{text}</span>
          {(hasLines || at < parts.length - 1) && ", "}
        </Fragment>
      ))}
      <LineCounts items={items} />
    </>
  );
}
