import type { Root } from "hast";

const PATIENCE_MS = 8000;

let started: Promise<Worker> | undefined;
let queue: Promise<unknown> = Promise.resolve();

function start(): Promise<Worker> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = reject;
  });
}

async function parseNow(text: string): Promise<Root | null> {
  started ??= start();
  const worker = await started;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      worker.terminate();
      reject(new Error("The text takes too long to parse."));
    }, PATIENCE_MS);
    worker.onmessage = ({ data }: MessageEvent<Root | null>) => {
      clearTimeout(timer);
      resolve(data);
    };
    worker.postMessage(text);
  });
}

/**
 * The HTML tree of some Markdown, or `null` if it cannot be had. A few kilobytes of brackets or stars keep the parser
 * busy for many seconds, and a service can send such a text, so it is parsed off the page's thread and can be given up.
 */
export function parseMarkdown(text: string): Promise<Root | null> {
  const parsed = queue
    .then(() => parseNow(text))
    .catch(() => {
      started = undefined;
      return null;
    });
  queue = parsed;
  return parsed;
}
