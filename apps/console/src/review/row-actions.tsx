import { Check, Merge, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { KeepChoice } from "../merge/keep-choice.tsx";
import { MergeDialog } from "../merge/merge-dialog.tsx";
import { rpc } from "../pod/client.ts";
import { type Closable, DialogButton } from "../ui/dialog.tsx";
import { Badge } from "../ui/value.tsx";
import { approvalLabel } from "./awaited.ts";
import { DecideButton } from "./decide-button.tsx";
import { approve, merge, reopen, undo } from "./decisions.ts";
import { EditDialog } from "./edit-dialog.tsx";
import { isEditable } from "./editable.ts";
import { canReopen, type Item, idOf, isApplied, isDestructive } from "./items.ts";
import { RejectDialog } from "./reject-dialog.tsx";

function ProposalMerge({ proposalId, ids, onClose }: Closable & { proposalId: string; ids: string[] }): ReactNode {
  const [keepId, setKeepId] = useState(ids[0] ?? "");
  return (
    <MergeDialog
      pair={[keepId, proposalId]}
      dryRun={() => rpc.proposals.merge.mutate({ proposalId, keepId, dryRun: true })}
      onSubmit={() => merge(proposalId, keepId)}
      onClose={onClose}
    >
      <KeepChoice ids={ids} value={keepId} onChange={setKeepId} />
    </MergeDialog>
  );
}

/** `data-key` names the key that presses a button while its proposal has the focus. */
export function Decide({ item }: { item: Item }): ReactNode {
  const { id, blocked, duplicateOf, entities } = item.proposal;
  const duplicateIds = duplicateOf.filter((duplicate) =>
    entities.some((named) => named.id === duplicate && !named.pending),
  );
  const isStale = blocked?.kind === "stale";
  return (
    <>
      <DialogButton className="quiet" data-key="r" dialog={(close) => <RejectDialog items={[item]} onClose={close} />}>
        Reject
      </DialogButton>
      {isEditable(item) && (
        <DialogButton className="quiet" data-key="e" dialog={(close) => <EditDialog item={item} onClose={close} />}>
          Edit
        </DialogButton>
      )}
      {duplicateIds.length > 0 && !blocked && (
        <DialogButton
          data-key="m"
          dialog={(close) => <ProposalMerge proposalId={id} ids={duplicateIds} onClose={close} />}
        >
          <Merge /> Merge
        </DialogButton>
      )}
      <DecideButton
        className={isDestructive(item) ? "danger" : ""}
        data-key={isStale ? "f" : "a"}
        disabled={blocked?.kind === "invalid"}
        run={() => approve(item, { force: isStale || undefined })}
      >
        {!isStale && <Check />} {approvalLabel(item)}
      </DecideButton>
    </>
  );
}

function approvalOf({ proposal: { review } }: Item): string {
  if (review?.merged) return "Merged";
  return review?.by === "rule" ? "Approved by a rule" : review?.edits ? "Approved with edits" : "Approved";
}

export function Outcome({ item }: { item: Item }): ReactNode {
  if (isApplied(item)) {
    return (
      <>
        <Badge tone="good">{approvalOf(item)}</Badge>
        <DecideButton key="undo" className="quiet" data-key="u" run={() => undo([item])}>
          <Undo2 /> Undo
        </DecideButton>
      </>
    );
  }
  return (
    <>
      {item.proposal.revertedAt ? <Badge>Undone</Badge> : <Badge tone="bad">Rejected</Badge>}
      {canReopen(item) && (
        <DecideButton key="reopen" className="quiet" data-key="o" run={() => reopen([idOf(item)])}>
          Reopen
        </DecideButton>
      )}
    </>
  );
}
