/** The metadata that the pod checks, by entity type. */
export const FIELDS_OF_TYPE = new Map([
  ["task", ["status", "priority", "dueDate"]],
  ["event", ["startTime", "endTime", "location"]],
]);

/** The values that such a field takes, in their natural order. */
export const VALUES_OF_FIELD = new Map([
  ["status", ["todo", "open", "in_progress", "blocked", "done", "cancelled"]],
  ["priority", ["urgent", "high", "medium", "low"]],
]);
