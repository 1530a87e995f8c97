import type { Inputs } from "@datapod/client";
import type { ReactNode } from "react";
import { navigate } from "wouter/use-browser-location";
import { rpc } from "../pod/client.ts";
import { viewAddress } from "../shell/address.ts";
import { CLOSED_STATUSES } from "../tasks/status.ts";
import { ActionButton } from "../ui/action.tsx";

const BY_DUE_DATE = { field: "metadata.dueDate" };
const STARTERS: Inputs["views"]["create"][] = [
  { name: "Task board", layout: "board", filter: { types: ["task"] }, sort: BY_DUE_DATE },
  {
    name: "Open tasks",
    filter: { types: ["task"], where: [{ field: "metadata.status", op: "notIn", value: CLOSED_STATUSES }] },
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
];

/** The views that most people want, each made with one press. */
export function Starters(): ReactNode {
  return (
    <span className="row starters">
      {STARTERS.map((view) => (
        <ActionButton
          key={view.name}
          run={async () => navigate(viewAddress((await rpc.views.create.mutate(view)).viewId))}
        >
          {view.name}
        </ActionButton>
      ))}
    </span>
  );
}
