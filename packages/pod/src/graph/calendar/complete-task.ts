import type { JsonObject } from "@datapod/db";
import { advanceSeries, DAY, dayBounds, isoTime, isZone, scheduleOf, utcToLocal } from "@datapod/formats";
import { agendaInput, name, toUtc } from "@datapod/hub-protocol/internal";
import { z } from "zod";
import { PodError } from "../../base/errors.ts";
import { shown } from "../../base/paging.ts";
import type { Context } from "../../base/pod.ts";
import { run } from "../../log/command.ts";
import { write } from "../../log/transaction.ts";
import { expectedVersion } from "../../log/version.ts";
import { type Entity, requireEntity } from "../entities/entity.ts";
import { updateEntityCommand } from "../entities/update.ts";
import { ownerZone } from "../preferences/preferences.ts";
import { isDate } from "./range.ts";

export const completeTaskInput = z.strictObject({ id: name, timezone: agendaInput.timezone, expectedVersion });

interface Completion {
  entity: Entity;
  /** When a repeating task is due again. */
  nextDueDate: string | null;
  /** The former values of the metadata that changed, which `entities.update` takes to undo it. */
  before: JsonObject;
}

/** A task's date as it is, or its time in UTC. */
function momentOf(value: unknown): string | undefined {
  return typeof value === "string" && isDate(value) && toUtc(value) ? value : toUtc(value);
}

/** The metadata that moves a repeating task to its first occurrence after today, if it has one. */
export function nextRound(task: JsonObject, now: string, zone: string): JsonObject | undefined {
  if (!task.recurrence || task.status === "done") return undefined;
  const today = utcToLocal(now, zone).slice(0, 10);
  const [due, start] = [momentOf(task.dueDate), momentOf(task.startDate)];
  const timezone = isZone(task.timezone) ? task.timezone : zone;
  const series = { startTime: due ?? start ?? today, timezone, recurrence: task.recurrence };
  const fault = scheduleOf(series, zone)?.fault;
  if (fault) {
    throw new PodError(
      "CONFLICT",
      `The task's recurrence cannot be read. ${fault} Mend it, or set its status to done.`,
    );
  }
  const next = advanceSeries(series, Date.parse(dayBounds(today, zone).last) + 1, zone);
  if (!next) return undefined;
  const round: JsonObject = { dueDate: next.startTime, recurrence: next.recurrence };
  if (start) {
    const shift = Date.parse(next.startTime) - Date.parse(series.startTime);
    round.startDate = isDate(start)
      ? isoTime(Date.parse(start) + Math.round(shift / DAY) * DAY).slice(0, 10)
      : isoTime(Date.parse(start) + shift);
  }
  return task.status == null || task.status === "open" ? round : { ...round, status: "todo" };
}

/** Ticks a task off. One that repeats stays open and becomes due again, until its series ends. */
export function completeTask(ctx: Context, input: z.infer<typeof completeTaskInput>): Promise<Completion> {
  const { id, timezone, expectedVersion } = input;
  return write(ctx, async (tx) => {
    const { type, metadata: task } = await requireEntity(tx, id);
    if (type !== "task") throw new PodError("BAD_REQUEST", `id: must be a task's, but its type is "${type}"`);
    const round = nextRound(task, tx.now, timezone ?? (await ownerZone(tx)));
    const metadata = round ?? { status: "done" };
    await run(tx, updateEntityCommand, { id, metadata, expectedVersion });
    const changed = Object.entries(metadata).filter(([key, to]) => JSON.stringify(to) !== JSON.stringify(task[key]));
    return {
      entity: shown(await requireEntity(tx, id)),
      nextDueDate: round ? String(round.dueDate) : null,
      before: Object.fromEntries(changed.map(([key]) => [key, task[key] ?? null])),
    };
  });
}
