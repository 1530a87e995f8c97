import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";
import { ROOT, runProgram, runTypeScript } from "../support/script.ts";
import { compile, workspace } from "../support/workspace.ts";

const EXAMPLE = "examples/openapi-client";

/** An owner's calls, with what a generator is most apt to get wrong: defaults, free objects, unions and no input. */
const OWNER = `
  import createClient from "openapi-fetch";
  import type { components, paths } from "./datapod.js";
  const { DATAPOD_URL: baseUrl, DATAPOD_API_KEY } = process.env;
  const pod = createClient<paths>({ baseUrl, headers: { authorization: "Bearer " + DATAPOD_API_KEY } });

  const pending = await pod.POST("/trpc/proposals.list");
  for (const { id: proposalId, status } of pending.data?.result.data.proposals ?? []) {
    status satisfies "pending" | "validated" | "rejected";
    await pod.POST("/trpc/proposals.approve", { body: { proposalId, edits: { description: "Soon" } } });
  }
  const { data } = await pod.POST("/trpc/views.run", {
    body: { filter: { where: [{ field: "metadata.priority", op: "in", value: ["high"] }] }, sort: { field: "title" } },
  });
  const task: components["schemas"]["Entity"] | undefined = data?.result.data.entities[0];
  const me = await pod.GET("/trpc/apiKeys.current");
  // @ts-expect-error A title is needed.
  const { error } = await pod.POST("/trpc/entities.create", { body: { type: "task" } });
  // @ts-expect-error A reply has only its own fields.
  task?.colour;
  console.log(task?.title, task?.description, task?.metadata.priority, me.data?.result.data.userName, error?.error.data.code);`;

test("a client made by openapi-typescript compiles with no cast, and searches, proposes and approves", async () => {
  const pod = await startPod();
  await pod.add("note", "Lisbon");
  const service = await pod.addService(["notes"]);
  const folder = workspace(EXAMPLE);
  copyFileSync(join(ROOT, EXAMPLE, "propose.ts"), join(folder, "propose.mts"));
  writeFileSync(join(folder, "owner.mts"), OWNER);

  const generator = join(ROOT, EXAMPLE, "node_modules/.bin/openapi-typescript");
  const generated = await runProgram(generator, [`${pod.url}/openapi.json`, "--output", "datapod.d.ts"], {}, folder)
    .ended;
  expect(generated).toMatchObject({ code: 0 });
  expect(await compile(folder)).toEqual({ code: 0, output: "" });

  const run = (file: string, key: string) =>
    runTypeScript(join(folder, file), ["lisbon"], { DATAPOD_URL: pod.url, DATAPOD_API_KEY: key }).ended;
  expect(await run("propose.mts", service.key)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Proposed\. Review it at http/),
  });
  expect(await run("owner.mts", pod.key)).toEqual({
    code: 0,
    output: "Follow up on Lisbon Soon high owner BAD_REQUEST\n",
  });
});
