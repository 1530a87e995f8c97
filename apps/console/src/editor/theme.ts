import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The page's style sheets do not reach into the editor's shadow root, but their variables do. */
const chrome = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit", lineHeight: "1.65", fontVariantLigatures: "none" },
  ".cm-content": { minHeight: "40dvh", padding: "18px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 20px" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-dropCursor": { borderLeftColor: "var(--text)" },
  ".cm-wikilink, .cm-wikilink *": { color: "var(--accent)" },
  ".cm-conflict, .cm-conflict *": {
    background: "var(--warn-soft)",
    color: "var(--warn)",
    font: "600 0.8125rem var(--mono)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete": {
    padding: "4px",
    border: "1px solid var(--line)",
    borderRadius: "var(--radius-small)",
    background: "var(--surface)",
    boxShadow: "var(--shadow-high)",
    "& > ul": { maxWidth: "min(440px, 86vw)", maxHeight: "16em", font: "inherit" },
    "& > ul > li": { padding: "6px 8px", borderRadius: "6px" },
    "& > ul > li[aria-selected]": { background: "var(--sunken)", color: "var(--text)" },
  },
  ".cm-completionDetail": { marginLeft: "10px", color: "var(--muted)", font: "inherit", fontSize: "0.8125rem" },
  ".cm-panels": { zIndex: "1", border: "0", background: "var(--sunken)", color: "inherit" },
  ".cm-textfield, .cm-button": {
    border: "1px solid var(--line-strong)",
    borderRadius: "6px",
    background: "var(--surface)",
    fontSize: "0.8125rem",
  },
  ".cm-searchMatch": { background: "var(--warn-soft)" },
  ".cm-searchMatch-selected": { outline: "1px solid var(--warn)" },
});

const markdown = HighlightStyle.define([
  { tag: [tags.heading, tags.strong], fontWeight: "600" },
  { tag: tags.emphasis, fontStyle: "italic" },
  { tag: tags.strikethrough, textDecoration: "line-through" },
  { tag: tags.monospace, fontFamily: "var(--mono)", fontSize: "0.9em" },
  { tag: tags.url, color: "var(--accent)" },
  { tag: [tags.processingInstruction, tags.contentSeparator, tags.atom], color: "var(--muted)" },
]);

function marking(regexp: RegExp, name: string): Extension {
  const matcher = new MatchDecorator({ regexp, decoration: Decoration.mark({ class: name }) });
  return ViewPlugin.define(
    (view) => ({
      marks: matcher.createDeco(view),
      update(update) {
        this.marks = matcher.updateDeco(update, this.marks);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

export const theme: Extension = [
  chrome,
  syntaxHighlighting(markdown),
  marking(/!?\[\[[^[\]\n]+\]\]/g, "cm-wikilink"),
  marking(/^(?:<{7} .*|={7}|>{7} .*)$/g, "cm-conflict"),
];
