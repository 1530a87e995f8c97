import { treeOf } from "./build-tree.ts";

addEventListener("message", ({ data }: MessageEvent<string>) => {
  try {
    postMessage(treeOf(data));
  } catch {
    // Nested deeply enough, a text overflows the parser's stack.
    postMessage(null);
  }
});
postMessage("ready");
