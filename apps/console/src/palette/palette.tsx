import { LIMITS } from "@datapod/client";
import { Search } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { TypeIcon } from "../entity/entity-link.tsx";
import { type Closable, Dialog } from "../ui/dialog.tsx";
import { Input } from "../ui/field.tsx";
import { Marked } from "../ui/marked.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Keys } from "./key-list.tsx";
import type { Result } from "./results.ts";
import { useResults } from "./use-results.ts";

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };
/** How much of a snippet stands before its first match, so that the match fits on the line. */
const LEAD = 24;

function Detail({ text, marks = [] }: { text: string; marks: Result["detailMarks"] }): ReactNode {
  const cut = text.lastIndexOf(" ", (marks[0]?.start ?? 0) - LEAD) + 1;
  return (
    <span className="clipped muted small">
      {cut > 0 && "…"}
      <Marked text={text.slice(cut)} marks={marks.map(({ start, end }) => ({ start: start - cut, end: end - cut }))} />
    </span>
  );
}

/** Finds an entity, a view, a service, a page or an action by what is typed, and opens it. */
export function Palette({ onOpen, onClose }: Closable & { onOpen(target: Result["target"]): void }): ReactNode {
  const id = useId();
  const [text, setText] = useState("");
  const [chosenKey, setChosenKey] = useState<string>();
  // Enter may come before the answer to the last letter, and then waits for it.
  const [isEntered, setEntered] = useState(false);
  const { results, isCurrent, error } = useResults(text);
  const at = Math.max(
    0,
    results.findIndex(({ key }) => key === chosenKey),
  );
  const ready = isEntered && (isCurrent || chosenKey !== undefined) ? results[at]?.target : undefined;

  useEffect(() => {
    if (ready) onOpen(ready);
  }, [ready, onOpen]);
  useEffect(() => {
    document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: "nearest" });
  }, [id, at]);
  useEffect(() => {
    // The palette fills its dialog, so a press on the dialog itself is on the backdrop.
    const closeOutside = ({ target }: MouseEvent): unknown => target instanceof HTMLDialogElement && onClose();
    addEventListener("click", closeOutside);
    return () => removeEventListener("click", closeOutside);
  }, [onClose]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) setChosenKey(results.at((at + step) % results.length)?.key);
    else setEntered(true);
  }
  return (
    <Dialog title="Find anything" onClose={onClose}>
      <div className="palette">
        <div className="search">
          <Search />
          <Input
            role="combobox"
            aria-label="Find anything"
            aria-expanded
            aria-autocomplete="list"
            aria-controls={id}
            aria-activedescendant={`${id}-${at}`}
            placeholder="Find anything, or ask a question…"
            enterKeyHint="go"
            autoCapitalize="off"
            spellCheck={false}
            maxLength={LIMITS.queryLength}
            value={text}
            onChange={(next) => {
              setText(next);
              setChosenKey(undefined);
              setEntered(false);
            }}
            onKeyDown={onKeyDown}
          />
        </div>
        <ErrorNote error={error} />
        <div id={id} role="listbox" aria-label="Results" aria-busy={!isCurrent} className="options">
          {results.map(({ key, label, kind, icon: Icon, target, marks, detail, detailMarks, shortcut }, place) => (
            <button
              key={key}
              id={`${id}-${place}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={place === at}
              onPointerMove={({ movementX, movementY }) => (movementX || movementY) && setChosenKey(key)}
              onClick={() => onOpen(target)}
            >
              {typeof Icon === "string" ? <TypeIcon type={Icon} /> : <Icon />}
              <span className="grow">
                <span className="clipped" dir="auto">
                  <Marked text={label} marks={marks} />
                </span>
                {detail && <Detail text={detail} marks={detailMarks} />}
              </span>
              {shortcut && (
                <span className="for-keyboard" aria-hidden>
                  <Keys keys={shortcut} />
                </span>
              )}
              <span className="clipped muted small kind">{kind}</span>
            </button>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
