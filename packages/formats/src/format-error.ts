/** A file that cannot be read or written as asked. The message is for the user: the cause, and what settles it. */
export class FormatError extends Error {
  override readonly name = "FormatError";
}

/** Quotes a user's value for a message, cut short and with control characters escaped. */
export function quote(value: unknown): string {
  const text = typeof value === "string" ? value : String(JSON.stringify(value));
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file of that name exists",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** Words a file system failure for the user. Any other error is returned as it is. */
export function explainFileFault(error: unknown, action: "read" | "write", path: string): unknown {
  const fault = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ""];
  return fault ? new FormatError(`Cannot ${action} ${path}: ${fault}.`, { cause: error }) : error;
}
