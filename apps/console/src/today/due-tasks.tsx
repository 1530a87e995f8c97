import { type Inputs, LIMITS } from "@datapod/client";
import { useQueries } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { addDays, dayIn, instantIn } from "../calendar/days.ts";
import { rpc, trpc } from "../pod/client.ts";
import type { Entity, View } from "../pod/records.ts";
import { type Pages, usePages } from "../pod/use-pages.ts";
import { entityAddress } from "../shell/address.ts";
import { CLOSED_STATUSES, isClosed } from "../tasks/status.ts";
import { TaskCheck } from "../tasks/task-check.tsx";
import { DateMark, PriorityMark, StatusMark } from "../tasks/task-marks.tsx";
import { act } from "../ui/act.ts";
import { Input } from "../ui/field.tsx";
import { Section } from "../ui/page.tsx";
import { ErrorNote, Loading, More } from "../ui/states.tsx";
import type { Day } from "./day.ts";

type Conditions = NonNullable<View["filter"]["where"]>;

const field = "metadata.dueDate";
const OPEN: Conditions = [{ field: "metadata.status", op: "notIn", value: CLOSED_STATUSES }];

function tasksWhere(where: Conditions, timezone: string, direction: "asc" | "desc"): Inputs["views"]["run"] {
  return { filter: { types: ["task"], where }, sort: { field, direction }, timezone };
}

function TaskRow({ task, day, onTick }: { task: Entity; day: Day; onTick(task: Entity): void }): ReactNode {
  const { dueDate, status, recurrence } = task.metadata;
  return (
    <li className="linked task-row" data-row data-closed={isClosed(task)}>
      <TaskCheck task={task} onTick={onTick} />
      <Link className="title cover grow" href={entityAddress(task.id)}>
        {task.title}
      </Link>
      <div className="marks">
        {!isClosed(task) && <PriorityMark task={task} />}
        {["in_progress", "blocked", "cancelled"].includes(String(status)) && <StatusMark task={task} />}
        {(dueDate !== day.today || Boolean(recurrence)) && <DateMark entity={task} />}
      </div>
    </li>
  );
}

function QuickAdd({ today }: { today: string }): ReactNode {
  const [title, setTitle] = useState("");
  async function add(): Promise<void> {
    if (!title.trim()) return;
    setTitle("");
    await rpc.entities.create
      .mutate({ type: "task", title: title.trim(), metadata: { status: "todo", dueDate: today } })
      .catch((error: unknown) => {
        setTitle((typed) => typed || title);
        throw error;
      });
  }
  return (
    <form
      className="quick-add grow"
      onSubmit={(event) => {
        event.preventDefault();
        void act(add);
      }}
    >
      <Plus />
      <Input
        aria-label="Add a task for today"
        placeholder="Add a task for today"
        enterKeyHint="done"
        maxLength={LIMITS.titleLength}
        value={title}
        onChange={setTitle}
      />
    </form>
  );
}

/**
 * What is overdue, due today and due within the week. A task that is ticked here keeps its row while the page is open, so
 * that the next row does not slide under the pointer, and so that it can be unticked.
 */
export function DueTasks({ day }: { day: Day }): ReactNode {
  const { today, zone } = day;
  const week: Conditions = [
    { field, op: "gt", value: today },
    { field, op: "lte", value: addDays(today, 6) },
  ];
  // The latest first, since an imported list may begin with years of tasks that nobody means to do.
  const overdue = usePages(trpc.views.run, tasksWhere([...OPEN, { field, op: "lt", value: today }], zone, "desc"), {
    limit: 10,
  });
  const due = usePages(trpc.views.run, tasksWhere([{ field, op: "eq", value: today }], zone, "asc"), { limit: 50 });
  const ahead = usePages(trpc.views.run, tasksWhere([...OPEN, ...week], zone, "asc"), { limit: 6 });
  const [ticked, setTicked] = useState<Entity[]>([]);
  const kept = useQueries({
    queries: ticked.map((entity) => trpc.entities.get.queryOptions({ id: entity.id }, { placeholderData: { entity } })),
  }).flatMap(({ data, isError }) => (data && !isError ? data.entity : []));
  // The order in which rows were first shown, which a row keeps after it has left its query.
  const [places] = useState(() => new Map<string, number>());

  const lists = [overdue, due, ahead];
  const failed = lists.find(({ error }) => error);
  const listed = lists.flatMap((list) => list.data?.pages.flatMap((page) => page.entities) ?? []);
  const tasks = new Map<string, Entity>();
  for (const task of [...listed, ...kept]) {
    if (task.version >= (tasks.get(task.id)?.version ?? 0)) tasks.set(task.id, task);
    if (!places.has(task.id)) places.set(task.id, places.size);
  }
  const dayOf = (task: Entity): string => dayIn(task.metadata.dueDate, zone) ?? "";
  const timeOf = (task: Entity): number => instantIn(task.metadata.dueDate) ?? Number.MAX_SAFE_INTEGER;
  const inOrder = [...tasks.values()]
    .filter(dayOf)
    .sort(
      (a, b) =>
        dayOf(a).localeCompare(dayOf(b)) ||
        timeOf(a) - timeOf(b) ||
        Number(places.get(a.id)) - Number(places.get(b.id)),
    );
  const keep = (task: Entity): void => setTicked((all) => [...all.filter(({ id }) => id !== task.id), task]);

  function group(title: string, pages: Pages<unknown>, rows: Entity[], last?: ReactNode): ReactNode {
    if (rows.length === 0 && !last) return null;
    return (
      <Section title={title}>
        <ul className="card list tasks">
          {rows.map((task) => (
            <TaskRow key={task.id} task={task} day={day} onTick={keep} />
          ))}
          {last && <li>{last}</li>}
        </ul>
        <More pages={pages} />
      </Section>
    );
  }
  if (lists.some(({ isPending }) => isPending)) return <Loading />;
  return (
    <>
      <ErrorNote error={failed?.error} onRetry={() => failed?.refetch()} />
      {group(
        "Overdue",
        overdue,
        inOrder.filter((task) => dayOf(task) < today).sort((a, b) => dayOf(b).localeCompare(dayOf(a))),
      )}
      {group(
        "Due today",
        due,
        inOrder.filter((task) => dayOf(task) === today),
        <QuickAdd today={today} />,
      )}
      {group(
        "Due next",
        ahead,
        inOrder.filter((task) => dayOf(task) > today),
      )}
    </>
  );
}
