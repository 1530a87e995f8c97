import type { Outputs } from "@datapod/client";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { shownTextOf, splitAtWikilinks } from "../markdown/wikilink.ts";
import { trpc } from "../pod/client.ts";
import { usePages } from "../pod/use-pages.ts";
import { entityAddress } from "../shell/address.ts";
import { Section } from "../ui/page.tsx";
import { Paged } from "../ui/states.tsx";
import { labelOf } from "../ui/words.ts";

type Line = Outputs["entities"]["backlinks"]["backlinks"][number]["lines"][number];

/** The marks of a list, a quotation or a heading. */
const LEADING_MARKS = /^(?:(?:[-*+]|\d+[.)]|#{1,6}|\[[ xX]\])\s+|>\s*)+/;

function LinkingLine({ line: { field, text } }: { line: Line }): ReactNode {
  const plain = text.replace(LEADING_MARKS, "").replace(/!?\[([^[\]]*)\]\([^()]*\)|\*\*/g, "$1");
  return (
    <p className="muted small" dir="auto">
      {field.startsWith("metadata.") && `${labelOf(field.slice("metadata.".length))}: `}
      {splitAtWikilinks(plain).map((part, at) =>
        typeof part === "string" ? part : <em key={at}>{shownTextOf(part)}</em>,
      )}
    </p>
  );
}

export function Backlinks({ id }: { id: string }): ReactNode {
  const pages = usePages(trpc.entities.backlinks, { id }, { limit: 8 });
  const total = pages.data?.pages[0]?.total;
  return (
    <Section title="Backlinks" actions={total ? <span className="badge plain">{total.toLocaleString()}</span> : null}>
      <Paged pages={pages} items={(page) => page.backlinks} empty={<p className="muted">Nothing links here yet.</p>}>
        {(backlinks) => (
          <ul className="backlinks">
            {backlinks.map(({ entity, lines }) => (
              <li key={entity.id} className="linked">
                <Link className="title clipped cover" href={entityAddress(entity.id)} dir="auto">
                  {entity.title}
                </Link>
                {lines.map((line, at) => (
                  <LinkingLine key={at} line={line} />
                ))}
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </Section>
  );
}
