import type { Progress } from "@datapod/formats";

const CLEAR_LINE = "\r\x1b[K";

/** Escapes control characters, so that text from a file cannot send escape sequences to the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** A progress line that overwrites itself. It writes nothing unless the stream is a terminal. */
export function progressLine(
  stream: { isTTY?: boolean; write(text: string): unknown },
  doing = "Importing",
): {
  /** A file is read through once before anything is written. */
  begin(): void;
  show(progress: Progress): void;
  clear(): void;
} {
  const write = (text: string): void => void (stream.isTTY && stream.write(CLEAR_LINE + text));
  return {
    begin: () => write("Reading…"),
    show: ({ done, total }) => write(`${doing}: ${Math.floor((100 * done) / Math.max(total, 1))}%`),
    clear: () => write(""),
  };
}

/** Aborts on Ctrl-C or SIGTERM. The same signal a second time ends the process at once. */
export function stopSignal(): AbortSignal {
  const stopping = new AbortController();
  for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => stopping.abort());
  return stopping.signal;
}

/**
 * Ends the process after this long, unless it has ended by itself. Aborting a `fetch` leaves a connection that is still
 * being made, which would keep the process alive until its own timeout.
 */
export function exitWithin(ms: number): void {
  const exit = (): unknown => process.stdout.write("", () => process.stderr.write("", () => process.exit()));
  setTimeout(exit, ms).unref();
}
