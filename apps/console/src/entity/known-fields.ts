type FieldKind = "choice" | "moment" | "repeat" | "zone" | "text" | "emails" | "phones" | "birthday";

export interface KnownField {
  name: string;
  label: string;
  kind: FieldKind;
}

const field = (name: string, label: string, kind: FieldKind): KnownField => ({ name, label, kind });
const REPEATS = field("recurrence", "Repeats", "repeat");

/** The metadata that the pod gives a meaning to, by entity type. */
export const KNOWN_FIELDS = new Map([
  [
    "task",
    [
      field("status", "Status", "choice"),
      field("priority", "Priority", "choice"),
      field("dueDate", "Due", "moment"),
      REPEATS,
    ],
  ],
  [
    "event",
    [
      field("startTime", "Starts", "moment"),
      field("endTime", "Ends", "moment"),
      field("timezone", "Time zone", "zone"),
      REPEATS,
      field("location", "Location", "text"),
    ],
  ],
  [
    "person",
    [
      field("emails", "Email", "emails"),
      field("phones", "Phone", "phones"),
      field("birthday", "Birthday", "birthday"),
      field("organization", "Organization", "text"),
      field("jobTitle", "Job title", "text"),
    ],
  ],
]);

export const FIELDS_OF_TYPE = new Map(
  [...KNOWN_FIELDS].map(([type, fields]) => [type, fields.map(({ name }) => name)]),
);

/** The values that such a field takes, in their natural order. */
export const VALUES_OF_FIELD = new Map([
  ["status", ["todo", "open", "in_progress", "blocked", "done", "cancelled"]],
  ["priority", ["urgent", "high", "medium", "low"]],
]);
