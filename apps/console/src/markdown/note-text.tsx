import { type ReactNode, useMemo, useRef } from "react";
import type { Document, Entity } from "../pod/records.ts";
import { divide, PAGE_ALLOWANCE } from "./allowance.ts";
import { Embed, type Shown } from "./embed.tsx";
import { LinkSourceContext, useLinkSource } from "./link-source.ts";
import { Prose } from "./prose.tsx";
import { useRevealed } from "./reveal.ts";
import { sectionOf } from "./sections.ts";
import { TicksContext, useTicks } from "./ticks.ts";
import { useTree } from "./use-tree.ts";
import type { WrittenLink } from "./wikilink.ts";

const OUTERMOST: Shown["within"] = [];

function Text({ entity, document, fragment, within, allowance: { notes, characters } }: Shown): ReactNode {
  const { id } = entity;
  const content = document.content ?? "";
  const source = useLinkSource(entity);
  const [parsed, ticks] = useTicks(useTree(content), { entityId: id, content, version: document.version });
  const whole = parsed?.nodes;
  const nodes = useMemo(() => (whole && fragment ? sectionOf(whole, fragment) : whole), [whole, fragment]);
  const embed = useMemo(() => {
    const shares = divide({ notes, characters }, nodes ?? []);
    const chain = [...within, { id, fragment }];
    return (link: WrittenLink): ReactNode => (
      <Embed link={link} within={chain} share={shares.get(link)}>
        {(shown) => <Text {...shown} />}
      </Embed>
    );
  }, [nodes, notes, characters, within, id, fragment]);
  const prose = useRef<HTMLDivElement>(null);
  useRevealed(prose, within === OUTERMOST ? nodes : undefined);

  if (document.type !== "markdown") return <pre>{content}</pre>;
  if (whole && !nodes) return <p className="muted">It has no “{fragment}”.</p>;
  return (
    <LinkSourceContext value={source}>
      <TicksContext value={ticks}>
        <Prose ref={prose} text={content} nodes={nodes} embed={embed} />
      </TicksContext>
    </LinkSourceContext>
  );
}

/** An entity's own text: its links lead to their notes, its embeds are shown, and its boxes can be ticked. */
export function NoteText({ entity, document }: { entity: Entity; document: Document }): ReactNode {
  return <Text entity={entity} document={document} fragment="" within={OUTERMOST} allowance={PAGE_ALLOWANCE} />;
}
