import type { Outputs } from "@datapod/client";
import { skipToken, useQuery } from "@tanstack/react-query";
import { structuredPatch } from "diff";
import { type ReactNode, useMemo, useState } from "react";
import { FileView } from "../attachments/file-view.tsx";
import { splitLines } from "../diff/lines.ts";
import { TextDiff } from "../diff/text-diff.tsx";
import { saveText } from "../editor/save-text.ts";
import { rpc, trpc } from "../pod/client.ts";
import type { Document } from "../pod/records.ts";
import { act } from "../ui/act.ts";
import { ActionButton } from "../ui/action.tsx";
import { Copyable } from "../ui/copyable.tsx";
import { Dialog, DialogButton } from "../ui/dialog.tsx";
import { ErrorNote, Loading } from "../ui/states.tsx";
import { toast } from "../ui/toast.ts";

type Version = Outputs["documents"]["versions"]["versions"][number];
type Hunks = ReturnType<typeof structuredPatch>["hunks"];

/** Past this, comparing would hold up the page, and the whole text counts as replaced. */
const DIFF_TIMEOUT_MS = 250;

function hunksBetween(before: string, after: string): Hunks {
  const [old, next] = [splitLines(before), splitLines(after)];
  const closed = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");
  const patch = structuredPatch("", "", closed(old), closed(next), "", "", { context: 2, timeout: DIFF_TIMEOUT_MS });
  const lines = patch ? [] : [...old.map((line) => `-${line}`), ...next.map((line) => `+${line}`)];
  return patch?.hunks ?? [{ oldStart: 1, oldLines: old.length, newStart: 1, newLines: next.length, lines }];
}

function useText(id: string, version: number): { text?: string; error: unknown } {
  // A version never changes.
  const { data, error } = useQuery(
    trpc.documents.get.queryOptions(version > 0 ? { id, version } : skipToken, { staleTime: "static" }),
  );
  return { text: version > 0 ? (data?.document.content ?? undefined) : "", error };
}

function Difference({ id, version }: { id: string; version: number }): ReactNode {
  const [before, after] = [useText(id, version - 1), useText(id, version)];
  const hunks = useMemo(
    () => (before.text === undefined || after.text === undefined ? undefined : hunksBetween(before.text, after.text)),
    [before.text, after.text],
  );
  if (before.error || after.error) return <ErrorNote error={before.error ?? after.error} />;
  if (!hunks) return <Loading />;
  return hunks.length > 0 ? <TextDiff hunks={hunks} /> : <p className="muted">No line has changed.</p>;
}

function WholeText({ id, version }: { id: string; version: number }): ReactNode {
  const { text, error } = useText(id, version);
  if (text === undefined) return error ? <ErrorNote error={error} /> : <Loading />;
  return <Copyable label="Text" text={text} />;
}

/** As an edit of the text on screen, so that it replaces no line that the owner has not seen. */
async function replaceText(entityId: string, seen: string, wanted: string): Promise<void> {
  const { conflicts } = await saveText(entityId, seen, wanted);
  if (conflicts > 0) throw new Error("Those lines have just been changed again, so the text was left as it is.");
}

interface Props {
  entityId: string;
  /** As it is now. */
  document: Document;
  version: Version;
  startsOpen: boolean;
}

/** What one version changed, and the way back to it. */
export function TextChange({ entityId, document, version: edition, startsOpen }: Props): ReactNode {
  const { id, content } = document;
  const { version } = edition;
  const [isOpen, setOpen] = useState(startsOpen);
  if (content === null) return <FileView document={{ id, ...edition }} label="240" />;
  const restore = async (): Promise<void> => {
    const old = (await rpc.documents.get.query({ id, version })).document.content ?? "";
    await replaceText(entityId, content, old);
    const undo = (): Promise<void> => act(() => replaceText(entityId, old, content).then(() => toast(undefined)));
    toast({ text: `Restored version ${version}.`, undo });
  };
  const whole = (close: () => void): ReactNode => (
    <Dialog title={`Version ${version}`} onClose={close}>
      <WholeText id={id} version={version} />
    </Dialog>
  );
  return (
    <>
      {isOpen && <Difference id={id} version={version} />}
      <div className="row version-actions">
        <button type="button" className="button quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Hide changes" : "Show changes"}
        </button>
        <DialogButton className="quiet" dialog={whole}>
          Whole text
        </DialogButton>
        {version < document.version && (
          <ActionButton className="quiet" run={restore}>
            Restore version {version}
          </ActionButton>
        )}
      </div>
    </>
  );
}
