import { useQuery } from "@tanstack/react-query";
import { Merge } from "lucide-react";
import { type ReactNode, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { rpc, trpc } from "../pod/client.ts";
import type { Entity } from "../pod/records.ts";
import { entityAddress } from "../shell/address.ts";
import { act } from "../ui/act.ts";
import { type Closable, DialogButton } from "../ui/dialog.tsx";
import { Field, Input } from "../ui/field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { toast } from "../ui/toast.ts";
import { useSettled } from "../ui/use-settled.ts";
import { DuplicateLabel, KeepChoice } from "./keep-choice.tsx";
import { MergeDialog } from "./merge-dialog.tsx";

const SUGGESTED = 5;
const LONGEST_QUERY = 200;

/** Until something is typed, it offers entities of the same type whose words are like this one's title. */
function Candidates({ entity, onChoose }: { entity: Entity; onChoose(id: string): void }): ReactNode {
  const [text, setText] = useState("");
  const typed = useSettled(text.trim());
  const input = typed ? { query: typed } : { query: entity.title.slice(0, LONGEST_QUERY), type: entity.type };
  const { data, error } = useQuery(
    trpc.entities.search.queryOptions({ ...input, match: "best", limit: SUGGESTED + 1 }),
  );
  const found = data?.entities.filter(({ id }) => id !== entity.id).slice(0, SUGGESTED);
  return (
    <>
      <Field label="Its duplicate">
        <Input placeholder="Search…" maxLength={LONGEST_QUERY} value={text} onChange={setText} />
      </Field>
      <div className="twins">
        {found?.map(({ id }) => (
          <button key={id} type="button" onClick={() => onChoose(id)}>
            <DuplicateLabel id={id} />
          </button>
        ))}
        {found?.length === 0 && <p className="muted">{typed ? "Nothing matches." : "Nothing has a title like it."}</p>}
      </div>
      {typed && <ErrorNote error={error} />}
    </>
  );
}

async function undoMerge(correlationId: string): Promise<void> {
  const { skipped } = await rpc.history.revert.mutate({ correlationId });
  const text = skipped[0] ? `Not all of the merge could be undone. ${skipped[0].reason}` : "Undid the merge.";
  toast({ text, isError: skipped.length > 0 });
}

function EntityMerge({ entity, onClose }: Closable & { entity: Entity }): ReactNode {
  const [otherId, setOtherId] = useState("");
  const [keepsOther, setKeepsOther] = useState(false);
  const [keepId, mergeId] = keepsOther ? [otherId, entity.id] : [entity.id, otherId];
  async function submit(): Promise<void> {
    const { entity: kept } = await rpc.entities.merge.mutate({ keepId, mergeId });
    const { events } = await rpc.events.list.query({ subjectId: mergeId, order: "newest", limit: 20 });
    const merge = events.find(({ data }) => data.keptEntityId === keepId);
    toast({ text: `Merged into “${kept.title}”.`, undo: merge && (() => act(() => undoMerge(merge.correlationId))) });
    if (keepsOther) navigate(entityAddress(keepId), { replace: true });
  }
  return (
    <MergeDialog
      pair={otherId ? [keepId, mergeId] : undefined}
      dryRun={() => rpc.entities.merge.mutate({ keepId, mergeId, dryRun: true })}
      onSubmit={submit}
      onClose={onClose}
    >
      {otherId ? (
        <div className="stack tight" ref={focusChoice}>
          <KeepChoice ids={[entity.id, otherId]} value={keepId} onChange={(id) => setKeepsOther(id === otherId)} />
          <p>
            <button type="button" className="link" onClick={() => setOtherId("")}>
              Choose another
            </button>
          </p>
        </div>
      ) : (
        <Candidates entity={entity} onChoose={setOtherId} />
      )}
    </MergeDialog>
  );
}

/** The button that chose the duplicate is gone, and the focus with it. */
function focusChoice(element: HTMLElement | null): void {
  element?.querySelector<HTMLElement>("input:checked")?.focus();
}

export function MergeButton({ entity }: { entity: Entity }): ReactNode {
  return (
    <DialogButton dialog={(close) => <EntityMerge entity={entity} onClose={close} />}>
      <Merge /> Merge
    </DialogButton>
  );
}
