import { expect, test } from "vitest";
import { refusal, serviceAt } from "../support/owner.ts";
import { startPod } from "../support/pod.ts";
import { addAssistant } from "./support/assistant.ts";
import { fill, follow, openConsole, press, submit, text, texts } from "./support/browser.ts";

test("the owner connects a client, sees what it read, narrows it, and revokes its keys", async () => {
  const pod = await startPod();
  await pod.add("note", "Budget");
  const page = await openConsole(pod, "/services");
  await press(page, "Connect an MCP client");
  await fill(page, "Name", "Desk");
  await submit(page, "Connect");
  const { env } = JSON.parse(await page.getByRole("figure", { name: "As a command" }).locator("pre").innerText())
    .mcpServers.datapod;
  const desk = serviceAt(env.DATAPOD_URL, env.DATAPOD_API_KEY, "desk");
  await submit(page, "Close");
  await desk.hub.requestData.query({ token: (await desk.mint()).token, scope: ["notes"] });
  await refusal(desk.mint(["inbox"]));

  await follow(page, "Access log");
  const entries = page.getByRole("list", { name: "Access log" }).getByRole("listitem");
  await texts(entries).toHaveLength(3);
  await page.getByLabel("Kind").selectOption("Refusals");
  await texts(entries).toEqual([expect.stringContaining("Desk was refused: it asked for more than it may")]);
  await page.getByLabel("Kind").selectOption("Reads");
  await texts(entries).toEqual([expect.stringContaining("Desk read 1 entity Budget")]);
  await fill(page, "To", "2001-01-01");
  await texts(entries).toEqual([]);
  await fill(page, "To", "");
  await follow(page, "Budget");
  await follow(page.getByRole("region", { name: "Read by" }), "Desk");

  await press(page, "Change scopes");
  await page.getByLabel("Notes").uncheck();
  await submit(page, "Save");
  expect(await refusal(desk.mint(["notes"]))).toMatchObject({ code: "FORBIDDEN" });
  await press(page, "Revoke");
  await submit(page, "Revoke");
  expect(await refusal(desk.mint(["tasks"]))).toMatchObject({ code: "UNAUTHORIZED" });

  await press(page, "New key");
  await fill(page, "Name", "Laptop");
  await submit(page, "Create key");
  const key = await page.getByRole("dialog").locator("pre").innerText();
  await submit(page, "Close");
  expect(await page.content()).not.toContain(key);
  expect(await serviceAt(pod.url, key, "desk").rpc.apiKeys.current.query()).toMatchObject({
    serviceId: "desk",
    hubScopes: ["tasks", "projects", "relations", "content"],
  });
});

test("a rule skips review, and undoing all that a service did is previewed and spares later edits", async () => {
  const pod = await startPod();
  const planner = await pod.addService();
  const page = await openConsole(pod, "/service?id=planner");
  await press(page, "New rule");
  await page.getByLabel("Create tasks").check();
  await submit(page, "Create rule");
  await planner.submit(
    ["Pack", "Book"].map((id) => ({ eventType: "task.creation.requested", data: { id, title: id } })),
  );
  await pod.entities.update("Book", { description: "Mine now" });

  await press(page, "Undo everything it did");
  await text(page.getByRole("list", { name: "Will be undone" })).toBe("Create the task Pack");
  await text(page.getByRole("list", { name: "Will stay" })).toContain("Create the task Book");
  expect(await pod.entities.list()).toHaveLength(2);
  await submit(page, "Undo 1 change");
  expect(await pod.entities.list()).toMatchObject([{ id: "Book" }]);
  await press(page, "Remove rule");
  await expect.poll(() => pod.rpc.reviewRules.list.query()).toMatchObject({ rules: [] });
});

test("Summarize and the chat box are there only while a service offers them", async () => {
  const pod = await startPod();
  await pod.entities.create({ id: "plan", type: "note", title: "Plan", content: "A long plan." });
  const page = await openConsole(pod, "/entity?id=plan");
  const summarize = page.getByRole("button", { name: "Summarize" });
  await page.getByText("A long plan.").waitFor();
  expect(await summarize.count()).toBe(0);

  const assistant = await addAssistant(pod, async ({ body: { capability, input, apiKey: token } }) => {
    if (capability !== "chat")
      return { body: { summary: `About ${input.entityId}.`, keyPoints: ["Short"], wordCount: 3 } };
    await assistant.hub.propose.mutate({
      token,
      action: { eventType: "task.creation.requested", data: { title: "Pack" } },
    });
    return { body: { reply: "I have proposed a task." } };
  });
  await summarize.click();
  await text(page.locator(".summary")).toBe("Summary by Assistant About plan. Short Word count 3");

  await follow(page, "Chat");
  await fill(page, "Message", "Remind me to pack");
  await page.keyboard.press("Enter");
  await text(page.getByRole("list", { name: "Messages" })).toMatch(
    /Remind me to pack.*I have proposed a task.*Create the task Pack/,
  );
  await press(page, "Approve");
  await expect.poll(() => pod.entities.list({ type: "task" })).toHaveLength(1);

  await follow(page, "Assistant");
  await press(page, "Deactivate");
  await follow(page, "Chat");
  await page.getByText("No service offers chat").waitFor();
  expect(await page.getByLabel("Message", { exact: true }).count()).toBe(0);
});

test("a failed delivery shows on its service and is retried, and the inbox shows the analysis", async () => {
  const pod = await startPod();
  // With the clock stopped, the pod does not try again by itself.
  pod.clock.freeze();
  let isBroken = true;
  await addAssistant(pod, () => ({ status: isBroken ? 500 : 200, body: { analysis: { summary: "A bill." } } }));
  await pod.rpc.inbox.receive.mutate({ provider: "mail", externalId: "1", title: "Invoice" });
  const page = await openConsole(pod, "/service?id=assistant");
  await text(page.locator("main")).toMatch(/Failing.*Inbox item.*answered 500.*Waiting/);
  isBroken = false;
  await press(page, "Retry");
  await text(page.locator("main")).toMatch(/Healthy.*Inbox item.*Delivered/);
  await follow(page, "Inbox");
  await text(page.locator("main li")).toMatch(/Invoice.*Analyzed.*A bill\./);
});
