/** The statuses of a task that needs no more work. */
export const CLOSED_STATUSES = ["done", "cancelled"];

export function isClosed({ metadata: { status } }: { metadata: Record<string, unknown> }): boolean {
  return typeof status === "string" && CLOSED_STATUSES.includes(status);
}
