import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../support/owner.ts";
import { startPod, type TestPod } from "../support/pod.ts";
import { addReceiver, deliveryWith } from "../support/receiver.ts";

async function addTask(pod: TestPod, metadata: object) {
  return (await pod.entities.create({ type: "task", title: "Task", metadata })).entityId;
}

test("a task is done with one call, which gives what undoes it", async () => {
  const pod = await startPod();
  const id = await addTask(pod, { dueDate: "2091-04-09" });
  const { entity, nextDueDate, before } = await pod.agenda.completeTask(id);
  expect([entity.metadata, nextDueDate]).toEqual([{ dueDate: "2091-04-09", status: "done" }, null]);
  expect((await pod.agenda.completeTask(id)).before).toEqual({});
  await pod.entities.update(id, { metadata: before });
  expect((await pod.entities.get(id)).metadata).toEqual({ dueDate: "2091-04-09" });
});

test("a repeating task stays open and moves to its next occurrence, by the owner's clocks", async () => {
  const pod = await startPod();
  await pod.preferences.update({ timezone: "Europe/Lisbon" });
  const cases = [
    [{ dueDate: "2091-01-31", recurrence: "FREQ=MONTHLY;BYMONTHDAY=-1" }, { dueDate: "2091-02-28" }],
    [{ dueDate: "2092-02-29", recurrence: "RRULE:FREQ=YEARLY" }, { dueDate: "2096-02-29" }],
    [{ dueDate: "2091-03-20T09:00:00Z", recurrence: "FREQ=MONTHLY" }, { dueDate: "2091-04-20T08:00:00.000Z" }],
    [
      { dueDate: "2091-04-09", startDate: "2091-04-07", status: "in_progress", recurrence: "FREQ=WEEKLY;INTERVAL=2" },
      { dueDate: "2091-04-23", startDate: "2091-04-21", status: "todo" },
    ],
    [
      { dueDate: "2091-04-09", recurrence: { rule: "FREQ=DAILY;COUNT=5", cancelled: ["2091-04-10"] } },
      { dueDate: "2091-04-11", recurrence: { rule: "FREQ=DAILY;COUNT=3", cancelled: ["2091-04-10"] } },
    ],
    [{ dueDate: "2091-04-09", recurrence: "FREQ=DAILY;UNTIL=20910409" }, { status: "done" }],
  ];
  for (const [metadata, changes] of cases) {
    const id = await addTask(pod, metadata);
    const { entity, before } = await pod.agenda.completeTask(id);
    expect(entity.metadata).toEqual({ ...metadata, ...changes });
    await pod.entities.update(id, { metadata: before });
    expect((await pod.entities.get(id)).metadata).toEqual(metadata);
  }
});

test("one tick catches up on a repeating task that is long overdue, or has no date", async () => {
  const pod = await startPod();
  pod.clock.advance(Date.parse("2031-04-20T12:00:00Z") - Date.now());
  const late = await addTask(pod, { dueDate: "2031-04-03", recurrence: "FREQ=WEEKLY" });
  expect((await pod.agenda.completeTask(late)).nextDueDate).toBe("2031-04-24");
  const undated = await addTask(pod, { recurrence: "FREQ=DAILY" });
  expect((await pod.agenda.completeTask(undated)).nextDueDate).toBe("2031-04-21");
});

test("ticking a task until it is done visits the days of an event with the same rule", async () => {
  const pod = await startPod();
  const rule = fc.record({
    repeat: fc.constantFrom("DAILY", "WEEKLY", "WEEKLY;BYDAY=MO,FR", "MONTHLY", "MONTHLY;BYDAY=2MO", "YEARLY"),
    interval: fc.integer({ min: 1, max: 3 }),
    count: fc.integer({ min: 1, max: 4 }),
  });
  const visitsEach = fc.asyncProperty(rule, async ({ repeat, interval, count }) => {
    const [first, recurrence] = ["2091-04-09", `FREQ=${repeat};INTERVAL=${interval};COUNT=${count}`];
    const event = await pod.entities.create({ type: "event", title: "E", metadata: { startTime: first, recurrence } });
    const { events } = await pod.agenda.list({ from: first, to: "2110-01-01" });
    await pod.entities.delete(event.entityId);
    const id = await addTask(pod, { dueDate: first, recurrence });
    const ticks = [];
    for (let left = count; left > 0; left--) ticks.push((await pod.agenda.completeTask(id)).nextDueDate);
    expect([first, ...ticks]).toEqual([...events.map(({ start }) => start), null]);
  });
  await fc.assert(visitsEach, { seed: 1, numRuns: 20 });
});

test("a note, another version and a rule that cannot be read are refused, and nothing changes", async () => {
  const pod = await startPod();
  await pod.add("note", "plan");
  expect(await refusal(pod.agenda.completeTask("plan"))).toEqual({
    code: "BAD_REQUEST",
    message: expect.stringMatching(/its type is "note"/),
  });
  const odd = await addTask(pod, { recurrence: "now and then" });
  expect(await refusal(pod.agenda.completeTask(odd))).toEqual({
    code: "CONFLICT",
    message: expect.stringMatching(/recurrence cannot be read/),
  });
  const daily = await addTask(pod, { dueDate: "2091-04-09", recurrence: "FREQ=DAILY" });
  await pod.agenda.completeTask(daily, { expectedVersion: 1 });
  expect(await refusal(pod.agenda.completeTask(daily, { expectedVersion: 1 }))).toMatchObject({ code: "CONFLICT" });
  expect((await pod.entities.get(daily)).metadata.dueDate).toBe("2091-04-10");
});

const completionOf = (entityId: string) => ({ eventType: "task.completion.requested", data: { entityId } });

test("a service's completion moves a repeating task on as a tick does, and not again after the owner's tick", async () => {
  const pod = await startPod();
  const service = await pod.addService(["entities"]);
  const weekly = { dueDate: "2091-04-09", recurrence: "FREQ=WEEKLY" };
  const last = { ...weekly, recurrence: "FREQ=WEEKLY;COUNT=1" };
  const ids = [await addTask(pod, weekly), await addTask(pod, weekly), await addTask(pod, last)];
  await service.submit(ids.map(completionOf));
  await pod.agenda.completeTask(ids[1] as string);
  for (const { id } of await pod.proposals.list()) await pod.proposals.approve(id);
  const moved = { ...weekly, dueDate: "2091-04-16" };
  const tasks = await Promise.all(ids.map((id) => pod.entities.get(id)));
  expect(tasks.map(({ metadata }) => metadata)).toEqual([moved, moved, { ...last, status: "done" }]);
});

test("a completion that a rule applies moves a task once, also if its delivery is retried", async () => {
  const pod = await startPod();
  const id = await addTask(pod, { dueDate: "2091-04-09", recurrence: "FREQ=DAILY" });
  const complete = async ({ body: { apiKey: token } }, attempt: number) => {
    await service.hub.propose.mutate({ token, action: completionOf(id) });
    return attempt ? { body: { reply: "Done" } } : { status: 500 };
  };
  const service = await addReceiver(pod, "chat", complete, { scopes: ["entities", "conversations"] });
  await pod.rpc.reviewRules.create.mutate({ serviceId: "chat", eventTypes: ["task.completion.requested"] });
  await pod.rpc.chat.sendMessage.mutate({ content: "Tick it" });
  await deliveryWith(pod, { status: "delivered", attempts: 2 });
  expect((await pod.entities.get(id)).metadata).toEqual({ dueDate: "2091-04-10", recurrence: "FREQ=DAILY" });
});
