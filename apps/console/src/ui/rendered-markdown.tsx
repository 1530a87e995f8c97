import { ImageOff } from "lucide-react";
import type { Link as LinkNode, Root } from "mdast";
import { findAndReplace } from "mdast-util-find-and-replace";
import { memo, type ReactNode } from "react";
import ReactMarkdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import { Link } from "wouter";
import { address } from "../shell/address.ts";

const SEARCH = "/explore";
const WIKILINK = /\[\[([^[\]|#\n]{1,200})(?:#[^[\]|\n]{0,200})?(?:\|([^[\]\n]{1,200}))?\]\]/g;

/** `[[Name]]` leads to a search for that name. */
function remarkWikilinks(): (tree: Root) => void {
  const toLink = (_: string, name: string, label?: string): LinkNode => ({
    type: "link",
    url: address(SEARCH, { q: name.split("/").at(-1) }),
    children: [{ type: "text", value: label ?? name }],
  });
  return (tree) => findAndReplace(tree, [WIKILINK, toLink], { ignore: ["link", "linkReference"] });
}

/** Only the web and mail are linked to. A relative address would lead into the pod's own routes. */
function Anchor({ href = "", children }: { href?: string; children?: ReactNode }): ReactNode {
  if (href.startsWith(`${SEARCH}?`)) return <Link href={href}>{children}</Link>;
  if (!/^(https?:\/\/|mailto:)/i.test(href)) return children;
  return (
    <a href={href} title={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

const COMPONENTS: Components = {
  a: Anchor,
  // Loading an image would tell its host that the text was read, and whatever its address carries.
  img: ({ src, alt }) => (
    <span className="withheld">
      <ImageOff />
      <Anchor href={typeof src === "string" ? src : undefined}>{alt ? `Image: ${alt}` : "Image"}</Anchor>
    </span>
  ),
  input: ({ checked }) => (
    <input type="checkbox" checked={checked} disabled aria-label={checked ? "Done" : "Not done"} />
  ),
  // The page has the first two levels.
  h1: "h3",
  h2: "h3",
  h3: "h4",
};

/** HTML in the text is shown as text. */
export default memo(function RenderedMarkdown({ text }: { text: string }): ReactNode {
  return (
    <ReactMarkdown remarkPlugins={[remarkGfm, remarkWikilinks]} components={COMPONENTS}>
      {text}
    </ReactMarkdown>
  );
});
