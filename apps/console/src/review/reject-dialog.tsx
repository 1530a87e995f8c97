import { LIMITS } from "@datapod/client";
import { type ReactNode, useState } from "react";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input } from "../ui/field.tsx";
import { reject } from "./decisions.ts";
import { type Item, idOf } from "./items.ts";
import { Sentence } from "./sentence.tsx";
import { Tally } from "./tally.tsx";

export function RejectDialog({ items, onClose }: Closable & { items: Item[] }): ReactNode {
  const [reason, setReason] = useState("");
  const only = items.length === 1 ? items[0] : undefined;
  return (
    <FormDialog
      title={only ? "Reject this proposal" : `Reject ${items.length.toLocaleString()} proposals`}
      action="Reject"
      isDangerous
      onSubmit={() => reject(items.map(idOf), reason.trim() || undefined)}
      onClose={onClose}
    >
      <p className="sentence">
        {only ? <Sentence proposal={only.proposal} preview={only} /> : <Tally items={items} />}
      </p>
      <Field label="Reason" hint="Optional. The service can read it, and do better next time.">
        <Input maxLength={LIMITS.rejectionReasonLength} value={reason} onChange={setReason} />
      </Field>
    </FormDialog>
  );
}
