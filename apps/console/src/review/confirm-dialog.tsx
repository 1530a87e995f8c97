import { type ReactNode, useEffect, useRef } from "react";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { toastError } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";
import { ProposedFields } from "./changes.tsx";
import { approveAll } from "./decisions.ts";
import { type Item, isRisky, readyAmong, removalsFirst } from "./items.ts";
import { lossOf } from "./loss.ts";
import { OtherHolders } from "./other-holders.tsx";
import { Sentence } from "./sentence.tsx";
import { Tally } from "./tally.tsx";

/** Names all that a bulk approval would destroy or expose, and offers to leave that out. */
export function ConfirmDialog({ items, onClose }: Closable & { items: Item[] }): ReactNode {
  const ready = readyAmong(items);
  const risky = removalsFirst(ready.filter(isRisky));
  const safe = readyAmong(ready.filter((item) => !isRisky(item)));
  const list = useRef<HTMLElement>(null);
  // With the focus here, Enter does nothing and Ctrl-Enter confirms.
  useEffect(() => list.current?.focus(), []);
  const approve = (chosen: Item[], held = 0): void => void approveAll(chosen, held).catch(toastError);
  return (
    <FormDialog
      title={`Approve ${counted(ready.length, "change")}?`}
      action={ready.length === 1 ? "Approve" : `Approve all ${ready.length.toLocaleString()}`}
      isDangerous
      onSubmit={async () => approve(items)}
      onClose={onClose}
    >
      <p>
        This includes{" "}
        <strong>
          <Tally items={risky} />
        </strong>
        . You can undo it afterwards.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls must be reachable by keyboard */}
      <section className="risks" ref={list} tabIndex={0} aria-label="What it removes or exposes">
        <ul>
          {risky.map((item) => (
            <li key={item.proposal.id}>
              <p className="sentence">
                <Sentence proposal={item.proposal} preview={item} />
              </p>
              <p className="loses small">
                {lossOf(item)} {item.proposal.widensAccess?.message}
              </p>
              {item.impact.fieldsReplaced.length > 0 && <ProposedFields preview={item} />}
              <OtherHolders item={item} />
            </li>
          ))}
        </ul>
      </section>
      {safe.length > 0 && (
        <button
          type="button"
          className="button"
          onClick={() => {
            onClose();
            approve(safe, items.length - safe.length);
          }}
        >
          Approve only the other {safe.length.toLocaleString()}
        </button>
      )}
    </FormDialog>
  );
}
