import markdownIt, { type StateBlock, type StateCore, type StateInline } from "markdown-it";
import footnotes from "markdown-it-footnote";
import { WIKILINK } from "./wikilink.ts";

/** CommonMark with what Obsidian and GitHub add to it. The pod finds a text's links with the same library. */

const WIKILINK_HERE = new RegExp(WIKILINK, "y");
const HIGHLIGHT_HERE = /==(?![\s=])([^\n]{1,2000}?)(?<![\s=])==/y;

function matchHere(state: StateInline, pattern: RegExp): RegExpExecArray | undefined {
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  return match && pattern.lastIndex <= state.posMax ? match : undefined;
}

function wikilinks(state: StateInline, silent: boolean): boolean {
  const match = matchHere(state, WIKILINK_HERE);
  if (!match) return false;
  if (!silent) state.push(match[1] ? "embed" : "wikilink", "", 0).content = match[2] ?? "";
  state.pos += match[0].length;
  return true;
}

function highlights(state: StateInline, silent: boolean): boolean {
  const match = silent ? undefined : matchHere(state, HIGHLIGHT_HERE);
  if (!match) return false;
  const [end, { posMax }] = [state.pos + match[0].length, state];
  state.push("mark_open", "mark", 1);
  Object.assign(state, { pos: state.pos + 2, posMax: end - 2 });
  state.md.inline.tokenize(state);
  Object.assign(state, { pos: end, posMax });
  state.push("mark_close", "mark", -1);
  return true;
}

/** A text that was not imported may still start with its properties, which would read as a rule and a heading. */
function frontMatter(state: StateBlock, line: number): boolean {
  const [whole, inner] = (line === 0 && /^---\n([\w-]+:.*\n(?:.*\n){0,500}?)---(?=\n|$)/.exec(state.src)) || [];
  if (!whole || !inner) return false;
  state.push("fence", "code", 0).content = inner;
  state.line = whole.split("\n").length;
  return true;
}

/** Takes `[ ]` off the start of list items, and has HTML read as the paragraph of text that it is shown as. */
function prepareBlocks(state: StateCore): void {
  state.tokens = state.tokens.flatMap((token, at, all) => {
    if (token.type === "html_block") {
      const inline = Object.assign(new state.Token("inline", "", 0), { content: token.content.trim(), children: [] });
      return [new state.Token("paragraph_open", "p", 1), inline, new state.Token("paragraph_close", "p", -1)];
    }
    const isFirstOfItem = all[at - 1]?.type === "paragraph_open" && all[at - 2]?.type === "list_item_open";
    const [box] = (isFirstOfItem && /^\[[ xX]\](?=\s|$)/.exec(token.content)) || [];
    if (!box) return token;
    token.content = token.content.slice(box.length);
    return [Object.assign(new state.Token("task", "", 0), { map: token.map, markup: box }), token];
  });
}

export const parser = markdownIt({ html: true, linkify: true, maxNesting: 50 }).use(footnotes);
// Otherwise a file name such as `Plan.md` would be linked as a domain.
parser.linkify.set({ fuzzyLink: false });
parser.block.ruler.before("table", "front_matter", frontMatter);
parser.core.ruler.before("inline", "prepare_blocks", prepareBlocks);
parser.inline.ruler.before("link", "wikilinks", wikilinks);
parser.inline.ruler.before("emphasis", "highlights", highlights);
// Which addresses become links is decided where they are shown.
parser.validateLink = () => true;
