import { createElement, Fragment, type ReactNode, type Ref, useMemo } from "react";
import { Callout } from "./callout.tsx";
import { Checkbox, FootnoteJump, WebLink, WithheldImage } from "./elements.tsx";
import { NoteLink } from "./note-link.tsx";
import { anchorOf } from "./sections.ts";
import { type Element, type Node, textOf } from "./tree.ts";
import type { WrittenLink } from "./wikilink.ts";

type ShowEmbed = (link: WrittenLink) => ReactNode;

const isOfType = (node: Node | undefined, type: Element["type"]): boolean =>
  typeof node === "object" && node.type === type;

function showTag(element: Extract<Element, { type: "tag" }>, content: ReactNode): ReactNode {
  const { tag, start, align, isTask, children } = element;
  const className = isTask ? "task" : isOfType(children[0], "footnote") ? "footnotes" : undefined;
  // A paragraph may hold no block, and an embedded note is one.
  const name = tag === "p" && children.some((child) => isOfType(child, "embed")) ? "div" : tag;
  return createElement(name, { className, start, "data-align": align, "data-anchor": anchorOf(element) }, content);
}

function showElement(element: Element, siblings: Node[], embed: ShowEmbed): ReactNode {
  const content = show(element.children, embed);
  switch (element.type) {
    case "tag":
      return showTag(element, content);
    case "heading": {
      // The page has the first two levels of heading.
      const name = `h${Math.min(6, Math.max(3, element.level + 1))}`;
      return createElement(name, { "data-level": element.level, "data-anchor": anchorOf(element) }, content);
    }
    case "web":
      if (element.isImage) return <WithheldImage href={element.href} alt={textOf(element.children)} />;
      return <WebLink href={element.href}>{content ?? element.href}</WebLink>;
    case "link":
      return <NoteLink link={element.link}>{content}</NoteLink>;
    case "embed":
      return embed(element.link);
    case "task":
      return <Checkbox offset={element.offset} label={textOf(siblings).trim()} />;
    case "callout":
      return (
        <Callout kind={element.kind} fold={element.fold} title={show(element.title, embed)}>
          {content}
        </Callout>
      );
    case "footnote":
      return <li data-anchor={`footnote-${element.number}`}>{content}</li>;
    default:
      return <FootnoteJump number={element.number} isReturn={element.type === "footnoteReturn"} />;
  }
}

function show(nodes: Node[], embed: ShowEmbed): ReactNode {
  if (nodes.length === 0) return undefined;
  return nodes.map((node, at) =>
    typeof node === "string" ? node : <Fragment key={at}>{showElement(node, nodes, embed)}</Fragment>,
  );
}

const asLink: ShowEmbed = (link) => <NoteLink link={link} />;

interface Props {
  /** The source, which is shown as written while there are no nodes. They are `undefined` while it is being parsed. */
  text: string;
  nodes: Node[] | null | undefined;
  /** Left out, an embed is a link. */
  embed?: ShowEmbed;
  ref?: Ref<HTMLDivElement>;
}

export function Prose({ text, nodes, embed = asLink, ref }: Props): ReactNode {
  const shown = useMemo(() => nodes && show(nodes, embed), [nodes, embed]);
  return (
    <div ref={ref} className="prose blocks" dir="auto" aria-busy={nodes === undefined}>
      {nodes ? shown : <p className="text">{nodes === null ? text : text.slice(0, 2000)}</p>}
    </div>
  );
}
