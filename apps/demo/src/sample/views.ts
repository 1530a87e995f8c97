import type { Inputs } from "@datapod/client";

const BY_DUE_DATE = { field: "metadata.dueDate" };

/** One view of each layout. */
export const SAMPLE_VIEWS: Inputs["views"]["create"][] = [
  { name: "Task board", layout: "board", filter: { types: ["task"] }, sort: BY_DUE_DATE },
  {
    name: "Left to do for the garden",
    layout: "list",
    filter: {
      types: ["task"],
      where: [{ field: "metadata.status", op: "notIn", value: ["done", "cancelled"] }],
      related: [{ entityId: "garden", type: "parent_of", direction: "source" }],
    },
    sort: BY_DUE_DATE,
  },
  { name: "Events", layout: "calendar", filter: { types: ["event"] } },
  {
    name: "People",
    layout: "table",
    filter: { types: ["person"] },
    sort: { field: "title" },
    columns: ["metadata.emails", "metadata.phones", "metadata.organization"],
  },
  { name: "Notes, people and projects", layout: "graph", filter: { types: ["note", "person", "project"] } },
];
