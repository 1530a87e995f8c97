import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";

export function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const shown = useRef<HTMLPreElement>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // A page served by plain HTTP from another machine has no clipboard, so the text is left selected.
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
    }
  }
  return (
    <figure className="copyable" aria-label={label}>
      <figcaption className="row">
        <span className="grow">{label}</span>
        <button type="button" className="button quiet" onClick={copy}>
          {isCopied ? <Check /> : <Copy />} {isCopied ? "Copied" : "Copy"}
        </button>
      </figcaption>
      <pre ref={shown}>{text}</pre>
    </figure>
  );
}
