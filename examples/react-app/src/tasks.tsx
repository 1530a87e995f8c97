import type { Outputs } from "@datapod/client";
import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { trpc } from "./pod.ts";
import { Problem } from "./problem.tsx";

export function Tasks(): ReactNode {
  const list = useInfiniteQuery(
    trpc.views.run.infiniteQueryOptions(
      {
        filter: { types: ["task"], where: [{ field: "metadata.status", op: "notIn", value: ["done", "cancelled"] }] },
        sort: { field: "createdAt", direction: "desc" },
        limit: 50,
      },
      { getNextPageParam: (page) => page.nextCursor },
    ),
  );
  const tasks = list.data?.pages.flatMap((page) => page.entities);
  return (
    <section aria-label="Open tasks">
      <NewTask />
      <Problem error={list.error} />
      {tasks?.length === 0 && <p>Nothing to do.</p>}
      <ul>
        {tasks?.map((task) => (
          <Task key={task.id} task={task} />
        ))}
      </ul>
      {list.hasNextPage && (
        <button type="button" disabled={list.isFetching} onClick={() => list.fetchNextPage()}>
          Show more
        </button>
      )}
    </section>
  );
}

function NewTask(): ReactNode {
  const [title, setTitle] = useState("");
  const create = useMutation(trpc.entities.create.mutationOptions({ onSuccess: () => setTitle("") }));
  return (
    <>
      <form action={() => create.mutate({ type: "task", title, metadata: { status: "todo" } })}>
        <input
          aria-label="New task"
          placeholder="What needs doing?"
          required
          pattern=".*\S.*"
          value={title}
          onChange={(event) => setTitle(event.target.value)}
        />
        <button type="submit" className="primary" disabled={create.isPending}>
          Add
        </button>
      </form>
      <Problem error={create.error} />
    </>
  );
}

function Task({ task }: { task: Outputs["views"]["run"]["entities"][number] }): ReactNode {
  const complete = useMutation(trpc.agenda.completeTask.mutationOptions());
  const { dueDate } = task.metadata;
  return (
    <li>
      <label>
        <input
          type="checkbox"
          checked={complete.isPending}
          disabled={complete.isPending}
          onChange={() => complete.mutate({ id: task.id })}
        />
        <span dir="auto">{task.title}</span>
        {typeof dueDate === "string" && <time>{dueDate.slice(0, 10)}</time>}
      </label>
      <Problem error={complete.error} />
    </li>
  );
}
