import { CornerLeftUp, ImageOff } from "lucide-react";
import { type ReactNode, use } from "react";
import { reveal } from "./reveal.ts";
import { TicksContext } from "./ticks.ts";

/** Only the web and mail are linked to. Any other address could run a script. */
export function WebLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  if (!/^(https?:\/\/|mailto:)/i.test(href)) return children;
  return (
    <a href={href} title={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** Loading an image would tell its host that the text was read, and whatever its address carries. */
export function WithheldImage({ href, alt }: { href: string; alt: string }): ReactNode {
  return (
    <span className="withheld">
      <ImageOff />
      <WebLink href={href}>{alt ? `Image: ${alt}` : "Image"}</WebLink>
    </span>
  );
}

export function Checkbox({ offset, label }: { offset: number; label: string }): ReactNode {
  const { text, toggle } = use(TicksContext);
  return (
    <input
      type="checkbox"
      aria-label={label || "Task"}
      checked={text[offset] !== " "}
      disabled={!toggle}
      onChange={() => toggle?.(offset)}
    />
  );
}

/** A footnote's number in the text, or the way back there from the footnote. */
export function FootnoteJump({ number, isReturn }: { number: number; isReturn: boolean }): ReactNode {
  return (
    <button
      type="button"
      className="footnote-jump"
      data-anchor={isReturn ? undefined : `mark-${number}`}
      aria-label={isReturn ? `Back from footnote ${number}` : `Footnote ${number}`}
      onClick={({ currentTarget }) =>
        reveal(currentTarget.closest(".prose"), `${isReturn ? "mark" : "footnote"}-${number}`)
      }
    >
      {isReturn ? <CornerLeftUp /> : <sup>{number}</sup>}
    </button>
  );
}
