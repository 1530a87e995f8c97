import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { parentOf } from "../folder/folders.ts";
import { parseMarkdown } from "../markdown/parse.ts";
import { elementsIn, textOf } from "../markdown/tree.ts";
import { pod } from "../pod/client.ts";

/** Writes the name over the rest of the link, and leaves the cursor after its closing brackets. */
function option(label: string, detail?: string): Completion {
  const apply: Completion["apply"] = (view, _, from, to) => {
    const after = view.state.sliceDoc(to, view.state.doc.lineAt(to).to);
    const [whole = "", tail = "]]"] = /^[^[\]|#]*((?:[|#][^[\]]*)?\]\])/.exec(after) ?? [];
    const insert = label + tail;
    const changes = { from, to: to + whole.length, insert };
    view.dispatch({ changes, selection: { anchor: from + insert.length }, userEvent: "input.complete" });
  };
  return { label, detail, apply };
}

async function textOfNote(name: string): Promise<string> {
  const note = (await pod.entities.suggestLinks(name)).find(
    ({ target }) => target.toLowerCase() === name.toLowerCase(),
  );
  const documentId = note && (await pod.entities.get(note.entity.id)).documentId;
  return (documentId && (await pod.documents.get(documentId)).content) || "";
}

async function headingsOf(text: string): Promise<Completion[]> {
  const headings = [...elementsIn((await parseMarkdown(text)) ?? [])].filter(({ type }) => type === "heading");
  return headings.map(({ children }) =>
    option(
      textOf(children)
        .replace(/[[\]|#]/g, " ")
        .trim(),
    ),
  );
}

/** After `[[` it offers names, and after a name and `#` that note's headings. */
export async function completeLinks(context: CompletionContext): Promise<CompletionResult | null> {
  const opened = context.matchBefore(/\[\[[^[\]|\n]*/);
  if (!opened) return null;
  const typed = opened.text.slice(2);
  const [, name, heading] = /^([^#]*)#(?!\s)([^#]*)$/.exec(typed) ?? [];
  // Makes CodeMirror drop this request when the text changes, so that it shows no stale suggestions.
  context.addEventListener("abort", () => {}, { onDocChange: true });
  try {
    if (name !== undefined && heading !== undefined) {
      const options = await headingsOf(name ? await textOfNote(name) : context.state.doc.toString());
      if (options.length > 0) return { from: context.pos - heading.length, options, validFor: /^[^[\]|#]*$/ };
    }
    const options = (await pod.entities.suggestLinks(typed)).map(({ target, entity: { title, type, path } }) =>
      option(target, target.endsWith(title) ? parentOf(path ?? "") || type : title),
    );
    return { from: opened.from + 2, options, filter: false };
  } catch {
    // Writing goes on while the pod is out of reach, and saving will say so.
    return null;
  }
}
