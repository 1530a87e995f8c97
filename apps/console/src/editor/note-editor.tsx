import { GitMerge } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useEffectEvent, useRef, useState } from "react";
import { attach } from "../attachments/attach.ts";
import { AttachButton } from "../attachments/attach-button.tsx";
import type { Document, Entity } from "../pod/records.ts";
import type { Closable } from "../ui/dialog.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { counted } from "../ui/words.ts";
import type { EditorHandle } from "./code-editor.tsx";
import { CHOICES, countConflicts, resolveConflicts } from "./conflict-marks.ts";
import { useDraft } from "./use-draft.ts";

const CodeEditor = lazy(() => import("./code-editor.tsx"));

function Conflicts({
  text,
  count,
  onResolve,
}: {
  text: string;
  count: number;
  onResolve(text: string): void;
}): ReactNode {
  if (count <= 0) return null;
  return (
    <div className="note warn wraps" role="alert">
      <GitMerge />
      <span className="grow">
        Not saved yet. In {counted(count, "place")}, lines that you changed were also changed elsewhere. Both are in the
        text, between marks. Choose what to keep, and save again.
      </span>
      <div className="row">
        {(Object.keys(CHOICES) as (keyof typeof CHOICES)[]).map((choice) => (
          <button key={choice} type="button" className="link" onClick={() => onResolve(resolveConflicts(text, choice))}>
            {choice}
          </button>
        ))}
      </div>
    </div>
  );
}

function takeFocus(area: HTMLTextAreaElement | null): void {
  area?.setSelectionRange(0, 0);
  area?.focus();
}

interface Props extends Closable {
  entity: Entity;
  /** As it is now. */
  document?: Document;
  /** Whether it opens by itself, for a draft that was left. */
  isResumed: boolean;
}

/** Edits an entity's text in place. */
export function NoteEditor({ entity, document, isResumed, onClose }: Props): ReactNode {
  const saved = document?.content ?? "";
  const editor = useRef<EditorHandle>(null);
  const { draft, isChanged, isKept, ...drafting } = useDraft(entity, saved, editor, onClose);
  const [error, setError] = useState<unknown>();
  const [isBusy, setBusy] = useState(false);
  const cursor = useRef(0);
  const uploads = useRef<Promise<unknown>>(undefined);
  const conflicts = countConflicts(draft.text) - countConflicts(draft.base);

  async function save(closes: boolean): Promise<void> {
    if (isBusy || conflicts > 0) return;
    setBusy(true);
    setError(undefined);
    if (uploads.current) await uploads.current;
    if ((await drafting.save().catch(setError)) && closes) onClose();
    setBusy(false);
  }
  function cancel(): void {
    if (isChanged && !confirm("Discard what you have written?")) return;
    drafting.discard();
    onClose();
  }
  function resolve(text: string): void {
    if (editor.current) editor.current.retype(text);
    else drafting.type(text);
  }
  async function embed(files: File[]): Promise<void> {
    const embeds = attach(entity.id, files).then((names) => names.map((name) => `![[${name}]]`).join("\n"));
    uploads.current = Promise.all([uploads.current, editor.current?.insert(embeds)]);
    await uploads.current;
  }
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["Enter", "s"].includes(event.key)) return;
    if (event.defaultPrevented || globalThis.document.querySelector("dialog[open]")) return;
    event.preventDefault();
    void save(event.key === "Enter");
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  const state = !isChanged ? "No unsaved changes" : isKept ? "Unsaved draft, kept in this browser" : "Unsaved draft";
  // Takes what is typed while the editor's code loads, and hands it the cursor.
  const fallback = (
    <textarea
      className="card code-editor"
      aria-label="Text, while the editor loads"
      ref={isResumed ? undefined : takeFocus}
      value={draft.text}
      onChange={({ target }) => {
        cursor.current = target.selectionEnd;
        drafting.type(target.value);
      }}
    />
  );
  return (
    <div className="stack tight">
      <div className="stack tight toolbar">
        <div className="row">
          <span className="grow muted small clipped" role="status">
            {state}
          </span>
          <AttachButton label="Insert a file" onChoose={embed} />
          <button type="button" className="button" onClick={cancel}>
            {isChanged ? "Discard" : "Close"}
          </button>
          <button
            type="button"
            className="button primary"
            aria-busy={isBusy}
            disabled={conflicts > 0}
            onClick={() => save(true)}
          >
            Save
          </button>
        </div>
        <ErrorNote error={error} />
        {!isKept && (
          <ErrorNote error="This browser has no room for the draft. Save it before you close or reload this tab." />
        )}
        {document && draft.base !== saved && !isBusy && (
          <p className="note plain" role="status">
            <GitMerge /> The text has been changed elsewhere since you started. Saving keeps those changes too.
          </p>
        )}
        <Conflicts text={draft.text} count={conflicts} onResolve={resolve} />
      </div>
      <Suspense fallback={fallback}>
        <CodeEditor
          ref={editor}
          text={draft.text}
          cursor={cursor}
          isMarkdown={(document?.type ?? "markdown") === "markdown"}
          takesFocus={!isResumed || cursor.current > 0}
          onType={drafting.type}
          onFiles={embed}
        />
      </Suspense>
      <p className="hint keys-hint">
        Ctrl-Enter saves and closes, and Ctrl-S saves. Escape and then Tab leaves the text.
      </p>
    </div>
  );
}
