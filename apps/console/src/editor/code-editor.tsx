import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { markdownKeymap, markdownLanguage } from "@codemirror/lang-markdown";
import { indentUnit } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { type ChangeSpec, type Extension, Transaction } from "@codemirror/state";
import { dropCursor, EditorView, keymap, placeholder } from "@codemirror/view";
import { type ReactNode, type Ref, type RefObject, useImperativeHandle, useLayoutEffect, useRef } from "react";
import { filesIn } from "../attachments/attach.ts";
import { commonEnds } from "../diff/common-ends.ts";
import { completeLinks } from "./complete-links.ts";
import { theme } from "./theme.ts";

export interface EditorHandle {
  /** Shows another text, which is not reported as typed. The cursor goes to `sought`, or else stays. */
  replace(text: string, sought?: string): void;
  /** Changes the whole text as typing would, so that it can be undone. */
  retype(text: string): void;
  /** Types a text where the cursor is now, once it is ready. What is typed meanwhile comes after it. */
  insert(coming: Promise<string>): Promise<void>;
}

interface Props {
  /** Read when the editor starts. After that, the editor has the text. */
  text: string;
  /** Where the cursor starts. */
  cursor: RefObject<number>;
  isMarkdown: boolean;
  takesFocus: boolean;
  onType(text: string): void;
  onFiles(files: File[]): void;
  ref: Ref<EditorHandle>;
}

/** The toolbar above the editor stays in sight, and would cover the cursor. */
const TOOLBAR_PIXELS = 120;

const MARKDOWN: Extension = [
  markdownLanguage,
  indentUnit.of("\t"),
  autocompletion({ override: [completeLinks], icons: false, activateOnTypingDelay: 40 }),
  keymap.of([{ key: "Tab", run: acceptCompletion }, ...markdownKeymap]),
  placeholder("Write in Markdown. Type [[ to link."),
];

const BASICS: Extension = [
  theme,
  history(),
  dropCursor(),
  search(),
  // Ctrl-Enter saves.
  keymap.of([
    ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
    ...historyKeymap,
    ...searchKeymap,
    indentWithTab,
  ]),
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  EditorView.scrollMargins.of(() => ({ top: TOOLBAR_PIXELS })),
  EditorView.contentAttributes.of({
    "aria-label": "Text",
    dir: "auto",
    spellcheck: "true",
    autocapitalize: "sentences",
  }),
];

function takingFiles(onFiles: (files: File[]) => void): Extension {
  const take = (files: File[]): boolean => {
    if (files.length > 0) onFiles(files);
    return files.length > 0;
  };
  return EditorView.domEventHandlers({
    paste: (event) => take(filesIn(event.clipboardData)),
    drop(event, view) {
      const files = filesIn(event.dataTransfer);
      const anchor = view.posAtCoords(event);
      if (files.length > 0 && anchor !== null) view.dispatch({ selection: { anchor } });
      return take(files);
    },
  });
}

/** Only the stretch that differs, so that the cursor and the scroll position stay. */
function changeTo(view: EditorView, text: string): ChangeSpec {
  const old = view.state.doc.toString();
  const [head, tail] = commonEnds(old, text);
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

function replace(view: EditorView, text: string, sought?: string): void {
  // Undo must not take out lines that others wrote.
  const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
  view.dispatch({ changes: changeTo(view, text), annotations });
  const anchor = sought ? text.indexOf(sought) : -1;
  if (anchor >= 0)
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
}

/**
 * CodeMirror, in a shadow root. In the document it would add its styles as an inline element, which the content
 * security policy refuses; in a shadow root it uses a constructed style sheet.
 */
export default function CodeEditor(props: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const insertions = useRef(new Set<{ at: number }>());
  // Before the next key, which would otherwise go to the page.
  useLayoutEffect(() => {
    const { text, cursor, isMarkdown, takesFocus } = latest.current;
    const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
    const reporting = EditorView.updateListener.of(({ transactions, changes, state }) => {
      for (const insertion of insertions.current) insertion.at = changes.mapPos(insertion.at);
      const isTyped = transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote));
      if (isTyped) latest.current.onType(state.doc.toString());
    });
    const extensions = [
      isMarkdown ? MARKDOWN : [],
      BASICS,
      reporting,
      takingFiles((files) => latest.current.onFiles(files)),
    ];
    const selection = { anchor: Math.min(cursor.current, text.length) };
    const editor = new EditorView({ doc: text, selection, extensions, root, parent: root });
    if (takesFocus) editor.focus();
    view.current = editor;
    return () => {
      view.current = undefined;
      editor.destroy();
    };
  }, []);
  useImperativeHandle(props.ref, () => ({
    replace: (text, sought) => view.current && replace(view.current, text, sought),
    retype(text) {
      view.current?.dispatch({ changes: changeTo(view.current, text) });
      view.current?.focus();
    },
    async insert(coming) {
      const insertion = { at: view.current?.state.selection.main.to ?? 0 };
      insertions.current.add(insertion);
      view.current?.focus();
      const insert = await coming.finally(() => insertions.current.delete(insertion));
      if (!view.current) return;
      const { state } = view.current;
      const changes = state.changes({ from: insertion.at, insert });
      view.current.dispatch({ changes, selection: state.selection.map(changes, 1) });
    },
  }));
  return <div ref={host} className="card code-editor" data-markdown={props.isMarkdown} />;
}
