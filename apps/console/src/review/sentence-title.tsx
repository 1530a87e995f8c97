import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { revealed } from "../diff/invisible.ts";
import { shortTitle } from "../ui/words.ts";

/** A title in a proposal's sentence. A long one is cut, but unfolds: the owner must be able to read all that is proposed. */
export function SentenceTitle({ title, href }: { title: string; href?: string }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const whole = revealed(title);
  const short = shortTitle(whole);
  const name = <em dir="auto">{isWhole ? whole : short}</em>;
  return (
    <>
      {href ? <Link href={href}>{name}</Link> : name}
      {short !== whole && (
        <button
          type="button"
          className="elided"
          data-key="d"
          aria-expanded={isWhole}
          onClick={() => setWhole(!isWhole)}
        >
          {isWhole ? "Show less" : "Whole title"}
        </button>
      )}
    </>
  );
}
