import type { Node } from "./tree.ts";

const PARSE_TIMEOUT_MS = 8000;

let started: Promise<Worker> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function start(): Promise<Worker> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  });
}

async function parseNow(text: string): Promise<Node[] | null> {
  started ??= start();
  const worker = await started;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      worker.terminate();
      reject(new Error("The text takes too long to parse."));
    }, PARSE_TIMEOUT_MS);
    worker.onmessage = ({ data }: MessageEvent<Node[] | null>) => {
      clearTimeout(timer);
      resolve(data);
    };
    worker.postMessage(text);
  });
}

/**
 * The tree of some Markdown, or `null` if it cannot be had. A service can send a text that is made to keep a parser
 * busy, so it is parsed off the page's thread and can be given up.
 */
export function parseMarkdown(text: string): Promise<Node[] | null> {
  const parsed = queue
    .then(() => parseNow(text))
    .catch(() => {
      started = undefined;
      return null;
    });
  queue = parsed;
  return parsed;
}
