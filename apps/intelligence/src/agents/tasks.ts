import type { EntitySummary } from "@datapod/hub-protocol";
import type { Job } from "../job.ts";
import { fromStored, spoken } from "../text/local-time.ts";

/** `due` is in local time. */
export type OpenTask = EntitySummary & { due: string | undefined };

/** The tasks that are still to do, the soonest due first. */
export async function readOpenTasks({ hub, now }: Job): Promise<OpenTask[]> {
  return (await hub.queryEntities({ type: "task" }))
    .filter(({ metadata }) => metadata.status !== "done" && metadata.status !== "cancelled")
    .map((task) => ({ ...task, due: fromStored(task.metadata.dueDate, now) }))
    .sort((a, b) => (a.due ?? "9").localeCompare(b.due ?? "9"));
}

export function describeTask({ title, due }: OpenTask): string {
  return due ? `${title} (due ${spoken(due)})` : title;
}
