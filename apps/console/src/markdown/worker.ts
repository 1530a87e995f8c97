import type { Nodes, Root } from "hast";
import type { Link, Root as MarkdownRoot } from "mdast";
import { findAndReplace } from "mdast-util-find-and-replace";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";

const WIKILINK = /\[\[([^[\]|#\n]{1,200})(?:#[^[\]|\n]{0,200})?(?:\|([^[\]\n]{1,200}))?\]\]/g;
const DEEPEST = 50;

/** `[[Name]]` leads to a search for that name. */
function remarkWikilinks(): (tree: MarkdownRoot) => void {
  const toLink = (_: string, name: string, label?: string): Link => ({
    type: "link",
    url: `/explore?${new URLSearchParams({ q: name.split("/").at(-1) ?? name })}`,
    children: [{ type: "text", value: label ?? name }],
  });
  return (tree) => findAndReplace(tree, [WIKILINK, toLink], { ignore: ["link", "linkReference"] });
}

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkWikilinks)
  // HTML in the text stays text.
  .use(remarkRehype, { handlers: { html: (_, { value }) => ({ type: "text", value }) } });

function isDeeperThan(levels: number, node: Nodes): boolean {
  return levels < 0 || ("children" in node && node.children.some((child) => isDeeperThan(levels - 1, child)));
}

function treeOf(text: string): Root | null {
  try {
    const tree = processor.runSync(processor.parse(text));
    return isDeeperThan(DEEPEST, tree) ? null : tree;
  } catch {
    // Nested deeply enough, a text overflows the parser's stack.
    return null;
  }
}

addEventListener("message", ({ data }: MessageEvent<string>) => postMessage(treeOf(data)));
postMessage("ready");
