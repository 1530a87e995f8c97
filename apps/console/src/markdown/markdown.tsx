import { useQuery } from "@tanstack/react-query";
import { type Components, toJsxRuntime } from "hast-util-to-jsx-runtime";
import { ImageOff } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { Fragment, jsx, jsxs } from "react/jsx-runtime";
import { Link } from "wouter";
import { parseMarkdown } from "./parse.ts";

/** Laying out more than this would hold up the page. */
const LONGEST = 100_000;

/** Only a search, the web and mail are linked to. Any other address could run a script or call one of the pod's routes. */
function Anchor({ href = "", children }: { href?: string; children?: ReactNode }): ReactNode {
  if (href.startsWith("/explore?")) return <Link href={href}>{children}</Link>;
  if (!/^(https?:\/\/|mailto:)/i.test(href)) return children;
  return (
    <a href={href} title={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}

/** Loading an image would tell its host that the text was read, and whatever its address carries. */
function Withheld({ src, alt }: { src?: unknown; alt?: string }): ReactNode {
  return (
    <span className="withheld">
      <ImageOff />
      <Anchor href={String(src)}>{alt ? `Image: ${alt}` : "Image"}</Anchor>
    </span>
  );
}

function Tick({ checked = false }: { checked?: boolean }): ReactNode {
  return <input type="checkbox" checked={checked} disabled aria-label={checked ? "Done" : "Not done"} />;
}

/** The page has the first two levels of heading. */
const components: Partial<Components> = { a: Anchor, img: Withheld, input: Tick, h1: "h3", h2: "h3", h3: "h4" };

/** Untrusted Markdown. What is too long, too deep or too slow to parse is shown as it was written. */
export function Markdown({ text }: { text: string }): ReactNode {
  const { data: tree, isPending } = useQuery({
    queryKey: ["markdown", text],
    queryFn: () => (text.length > LONGEST ? null : parseMarkdown(text)),
    staleTime: "static",
  });
  const rendered = useMemo(() => tree && toJsxRuntime(tree, { Fragment, jsx, jsxs, components }), [tree]);
  return (
    <div className="prose" dir="auto" aria-busy={isPending}>
      {rendered ?? <p className="text">{text}</p>}
    </div>
  );
}
