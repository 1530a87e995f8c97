import type { Outputs } from "@datapod/client";
import { useQuery } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { EntityLink } from "../entity/entity-link.tsx";
import { rpc, trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { type Closable, DialogButton, FormDialog } from "../ui/dialog.tsx";
import { Loaded, Paged } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { toast } from "../ui/toast.ts";
import { Badge } from "../ui/value.tsx";
import { counted, listed } from "../ui/words.ts";
import { FORMATS } from "./formats.ts";

type Import = Outputs["imports"]["list"]["imports"][number];
type Reversal = Outputs["history"]["revert"];

const SHOWN = 5;

/** As in "removes 3 entities and 2 relations". Documents go with their entities, so they are counted only alone. */
function effectOf({ reverted }: Reversal["counts"], isDone = false): string {
  const { "entities.create": entities, "relations.create": relations, "entities.update": updated } = reverted;
  const removed = [entities && counted(entities, "entity", "entities"), relations && counted(relations, "relation")];
  const effects = [
    (entities || relations) && `${isDone ? "removed" : "removes"} ${listed(removed.filter(Boolean) as string[])}`,
    updated && `${isDone ? "took" : "takes"} back ${counted(updated, "update")}`,
  ];
  const all = Object.values(reverted).reduce((sum, count) => sum + count, 0);
  return effects.filter(Boolean).join(", and ") || `${isDone ? "took" : "takes"} back ${counted(all, "change")}`;
}

function UndoPreview({ reversal: { reverted, skipped, counts } }: { reversal: Reversal }): ReactNode {
  const [shown, setShown] = useState(SHOWN);
  const ids = [...new Set(reverted.flatMap((one) => (one.targetType === "entity" ? one.targetId : [])))];
  return (
    <>
      <div>
        <p>{reverted.length > 0 ? `This ${effectOf(counts)}.` : "Nothing of it is left to undo."}</p>
        <p className="named muted">
          {ids.slice(-SHOWN).map((id) => (
            <EntityLink key={id} id={id} />
          ))}
          {ids.length > SHOWN && <span>and others</span>}
        </p>
      </div>
      {skipped.length > 0 && (
        <div className="stack tight">
          <h3>Left as they are: {counts.skipped.toLocaleString()}</h3>
          <ul className="card list compact" aria-label="Will stay">
            {skipped.slice(0, shown).map(({ targetType, targetId, reason }, at) => (
              <li key={at}>
                <div className="grow">
                  <p>{targetType === "entity" ? <EntityLink id={targetId} /> : `A ${targetType}`}</p>
                  <p className="muted small">{reason}</p>
                </div>
              </li>
            ))}
          </ul>
          {skipped.length > shown && (
            <button type="button" className="button more" onClick={() => setShown(shown + 10 * SHOWN)}>
              Show more
            </button>
          )}
        </div>
      )}
    </>
  );
}

function UndoImportDialog({ importId, onClose }: Closable & { importId: string }): ReactNode {
  // A dry run does all the work of the undo, so it is not repeated when other queries are refreshed.
  const preview = useQuery({
    queryKey: ["import-reversal", importId],
    queryFn: () => rpc.history.revert.mutate({ importId, dryRun: true }),
    staleTime: "static",
    gcTime: 0,
  });
  async function submit(): Promise<void> {
    const { counts } = await rpc.history.revert.mutate({ importId });
    const kept = counts.skipped > 0 ? ` Later changes kept ${counts.skipped.toLocaleString()} in place.` : "";
    toast({ text: `The undo ${effectOf(counts, true)}.${kept}` });
  }
  return (
    <FormDialog
      title="Undo this import?"
      action="Undo import"
      isDangerous
      isDisabled={!preview.data?.reverted.length}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded query={preview}>{(reversal) => <UndoPreview reversal={reversal} />}</Loaded>
      <p className="muted small">What you have changed since then stays, and your files are not touched.</p>
    </FormDialog>
  );
}

function ImportRow({ made }: { made: Import }): ReactNode {
  const { importId, format, entities, relations, updated, createdAt, revertedAt, sampleIds } = made;
  const id = useId();
  return (
    <li>
      <div className="grow" id={id}>
        <p className="title">{FORMATS[format] ?? format}</p>
        {!revertedAt && (
          <p className="named small">
            {sampleIds.map((sampleId) => (
              <EntityLink key={sampleId} id={sampleId} />
            ))}
          </p>
        )}
        <p className="byline">
          <Time at={createdAt} />
          <span>
            {counted(entities, "entity", "entities")}, {counted(relations, "relation")}
            {updated > 0 && `, ${counted(updated, "update")}`}
          </span>
        </p>
      </div>
      {revertedAt ? (
        <Badge>Undone</Badge>
      ) : (
        <DialogButton
          aria-describedby={id}
          dialog={(close) => <UndoImportDialog importId={importId} onClose={close} />}
        >
          <Undo2 /> Undo
        </DialogButton>
      )}
    </li>
  );
}

export function PastImports(): ReactNode {
  const pages = usePages(trpc.imports.list, {}, { limit: SHOWN });
  return (
    <Paged pages={pages} items={(page) => page.imports} empty={null}>
      {(imports) => (
        <ul className="card list top" aria-label="Past imports">
          {imports.map((made) => (
            <ImportRow key={made.id} made={made} />
          ))}
        </ul>
      )}
    </Paged>
  );
}
