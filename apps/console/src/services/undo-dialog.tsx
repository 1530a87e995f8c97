import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { rpc, trpc } from "../pod/client.ts";
import { Sentence } from "../review/sentence.tsx";
import { type Closable, FormDialog } from "../ui/dialog.tsx";
import { Field, Input } from "../ui/field.tsx";
import { dateIn } from "../ui/format-time.ts";
import { Loaded, None } from "../ui/states.tsx";
import { toast } from "../ui/toast.ts";
import { counted } from "../ui/words.ts";

type Reversal = Outputs["proposals"]["revert"];

const PAGE = 10;

function Change({ proposalId }: { proposalId: string }): ReactNode {
  const { data } = useQuery(trpc.proposals.get.queryOptions({ proposalId }));
  return <p className="sentence">{data ? <Sentence proposal={data.proposal} preview={data} /> : "…"}</p>;
}

function Listed({ title, changes }: { title: string; changes: { proposalId: string; reason?: string }[] }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  if (changes.length === 0) return null;
  return (
    <div className="stack tight">
      <h3>{title}</h3>
      <ul className="card list compact" aria-label={title}>
        {changes.slice(0, shown).map(({ proposalId, reason }) => (
          <li key={proposalId + reason}>
            <div className="grow">
              <Change proposalId={proposalId} />
              {reason && <p className="muted small">{reason}</p>}
            </div>
          </li>
        ))}
      </ul>
      {changes.length > shown && (
        <button type="button" className="button more" onClick={() => setShown(shown + 5 * PAGE)}>
          Show more
        </button>
      )}
    </div>
  );
}

function UndoPreview({ reversal: { reverted, skipped } }: { reversal: Reversal }): ReactNode {
  if (reverted.length + skipped.length === 0) return <None>There is nothing to undo.</None>;
  return (
    <>
      <Listed title="Will be undone" changes={reverted} />
      <Listed title="Will stay" changes={skipped} />
    </>
  );
}

export function UndoDialog({ serviceId, name, onClose }: Closable & { serviceId: string; name: string }): ReactNode {
  const [from, setFrom] = useState("");
  const input = { serviceId, since: dateIn(from)?.toISOString() };
  const preview = useQuery({
    queryKey: ["reversal", input],
    queryFn: () => rpc.proposals.revert.mutate({ ...input, dryRun: true }),
    gcTime: 0,
  });
  const count = preview.data?.reverted.length ?? 0;
  async function submit(): Promise<void> {
    const { reverted, skipped } = await rpc.proposals.revert.mutate(input);
    const kept = skipped.length > 0 ? ` Later edits kept ${skipped.length.toLocaleString()} in place.` : "";
    toast({ text: `Undid ${counted(reverted.length, "change")}.${kept}` });
  }
  return (
    <FormDialog
      title={`Undo what ${name} did`}
      action={`Undo ${counted(count, "change")}`}
      isDangerous
      isDisabled={count === 0}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label="Approved since" hint="Leave it empty to undo everything.">
        <Input type="datetime-local" value={from} onChange={setFrom} />
      </Field>
      <Loaded query={preview}>{(reversal) => <UndoPreview reversal={reversal} />}</Loaded>
    </FormDialog>
  );
}
