import { type ChildProcess, fork } from "node:child_process";
import type { Source } from "@datapod/formats";
import { PodError } from "@datapod/pod/service";
import { UPLOAD_READER } from "../package.ts";
import type { Answer, Question, Upload } from "./messages.ts";

const HEAP_MEGABYTES = 512;
const ANSWER_MS = 120_000;

function tooCostly(): PodError {
  const message = "The upload takes more memory or time to read than the server allows. Use `datapod import`.";
  return new PodError("PAYLOAD_TOO_LARGE", message);
}

/**
 * Opens an upload in a process of its own, for the length of `work`. No file, however it is made, can then hold up the
 * server's event loop or take its memory.
 */
export async function readInSubprocess<T>(
  upload: Upload,
  stopping: AbortSignal,
  work: (source: Source) => Promise<T>,
): Promise<T> {
  const child: ChildProcess = fork(UPLOAD_READER, {
    execArgv: [`--max-old-space-size=${HEAP_MEGABYTES}`],
    env: {},
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
  const kill = (): void => void child.kill("SIGKILL");
  let settle: (answer: Answer) => void = () => {};
  let last: Answer | undefined;
  const ended = new Promise<void>((resolve) => {
    const end = (answer: Answer): void => {
      last ??= answer;
      settle(last);
      resolve();
    };
    child.on("error", (fault) => end({ fault }));
    // Running out of heap aborts a process: by a signal or, on Windows, with 134.
    child.on("exit", (code) =>
      end({ fault: code === null || code === 134 ? tooCostly() : new Error(`The reader ended with ${code}.`) }),
    );
  });
  child.on("message", (answer: Answer) => settle(answer));
  stopping.addEventListener("abort", kill);

  async function ask(question: Question): Promise<Answer> {
    const timer = setTimeout(kill, ANSWER_MS);
    const answer = await new Promise<Answer>((resolve) => {
      settle = resolve;
      if (last) resolve(last);
      // If this fails the process has ended, and its exit is the answer.
      else child.send(question, () => {});
    });
    clearTimeout(timer);
    if (stopping.aborted) throw new PodError("SERVICE_UNAVAILABLE", "The pod is stopping. Import again to finish.");
    if (answer.refusal) throw new PodError(answer.refusal.code, answer.refusal.message);
    if (answer.fault) throw answer.fault;
    return answer;
  }

  async function* batches(): AsyncGenerator<Answer["batch"]> {
    for (let { batch } = await ask({ next: "first" }); batch; { batch } = await ask({ next: "more" })) yield batch;
  }

  try {
    const { opened } = await ask({ open: upload });
    return await work({ ...opened, batches } as Source);
  } finally {
    stopping.removeEventListener("abort", kill);
    kill();
    await ended;
  }
}
