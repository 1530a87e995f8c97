import type { ReactNode } from "react";
import { REVIEW_KEYS } from "../review/keys.ts";
import { SECTIONS } from "../shell/sections.ts";
import { type Closable, Dialog } from "../ui/dialog.tsx";
import { labelOf } from "../ui/words.ts";

const MODIFIER = /Mac|iP/.test(navigator.platform) ? "⌘" : "Ctrl";

const GROUPS: Record<string, Record<string, string>> = {
  Anywhere: {
    "Mod K": "Find anything",
    "/": "The same",
    C: "New task",
    "Mod Enter": "Submit a form",
    "?": "This list",
  },
  "Lists and boards": {
    J: "Next row",
    K: "Previous row",
    Enter: "Open it",
    X: "Tick off a task",
    "Shift ← →": "Move a card",
    "Mod Z": "Undo what was just announced",
  },
  Notes: {
    E: "Edit the text",
    "[ [": "Link to a note",
    "Mod S": "Save",
    "Mod Enter": "Save and close",
    "Mod F": "Find and replace",
  },
  Review: REVIEW_KEYS,
  "Go to": Object.fromEntries(
    SECTIONS.flat().flatMap(({ key, label }) => (key ? [[`G ${key.toUpperCase()}`, label]] : [])),
  ),
};

/** Keys, separated by spaces. `Mod` is Ctrl, or ⌘ on a Mac. */
export function Keys({ keys }: { keys: string }): ReactNode {
  return (
    <span className="keys">
      {keys.split(" ").map((key) => (
        <kbd key={key}>{key === "Mod" ? MODIFIER : key}</kbd>
      ))}
    </span>
  );
}

export function KeyList({ onClose }: Closable): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div className="key-list">
        {Object.entries(GROUPS).map(([name, keys]) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {Object.entries(keys).map(([key, meaning]) => (
                <div key={key}>
                  <dt className="muted">{labelOf(meaning)}</dt>
                  <dd>
                    <Keys keys={key} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
