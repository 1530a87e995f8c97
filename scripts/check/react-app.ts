import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { dirname, join } from "node:path";
import { createClient } from "@datapod/client";
import { HubProtocolClient } from "@datapod/hub-protocol";
import type { Page } from "playwright-core";
import { ROOT, readManifest } from "../workspace.ts";
import type { Access } from "./installed-pod.ts";
import { run } from "./run.ts";

const EXAMPLE = join(ROOT, "examples/react-app");

/** Builds a copy of the example inside `outside`, whose packed client it uses. Its other libraries are linked in. */
export async function buildReactApp(outside: string, podUrl: string): Promise<void> {
  const app = join(outside, "react-app");
  for (const path of ["index.html", "src"]) cpSync(join(EXAMPLE, path), join(app, path), { recursive: true });
  const { dependencies, devDependencies } = readManifest(EXAMPLE);
  for (const name of Object.keys({ ...dependencies, ...(devDependencies as object) })) {
    // A second copy of tRPC would not know the client's errors for its own.
    if (existsSync(join(outside, "node_modules", name))) continue;
    mkdirSync(dirname(join(app, "node_modules", name)), { recursive: true });
    symlinkSync(join(EXAMPLE, "node_modules", name), join(app, "node_modules", name));
  }
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8"));
  writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions: { ...compilerOptions, types: [] } }));
  await Promise.all([
    run(app, ["node", join(outside, "node_modules/typescript/bin/tsc")]),
    run(app, ["node", "node_modules/vite/bin/vite.js", "build"], { VITE_POD_URL: podUrl }),
  ]);
}

/** Serves what {@link buildReactApp} makes. It can listen first, since the pod must be told its origin. */
export async function serveReactApp(outside: string): Promise<Server> {
  const server = createServer(({ url = "" }, response) => {
    const [asset, extension = "html"] = url.match(/^\/assets\/[\w-]+\.(js|css)$/) ?? [];
    response.setHeader("content-type", `text/${extension === "js" ? "javascript" : extension}`);
    response.end(readFileSync(join(outside, "react-app/dist", asset ?? "index.html")));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Uses the app that is open in `page` as its owner would, while another program and a service change the pod. */
export async function useReactApp(page: Page, access: Access): Promise<void> {
  const pod = createClient(access);
  const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
  const task = (name: string) => page.getByRole("checkbox", { name, exact: true });
  for (let number = 1; number <= 52; number++) await pod.entities.create({ type: "task", title: `Task ${number}` });

  await press("Sign in with your pod");
  await page.waitForURL(`${access.url}/**`);
  await page.getByLabel("Owner key").fill(access.apiKey);
  await press("Sign in");
  await press("Allow full access");

  await task("Task 52").waitFor();
  assert.equal(await page.getByRole("checkbox").count(), 50);
  await press("Show more");
  await task("Task 1").waitFor();

  const tokenOf = (): Promise<string> => page.evaluate("JSON.parse(sessionStorage.session).token");
  const firstToken = await tokenOf();
  // From here on the token is due, so the app must renew it.
  await page.clock.setSystemTime(Date.now() + 15 * 60_000);
  await page.getByLabel("New task").fill("  ");
  assert.equal(await page.locator("input:invalid").count(), 1);
  await page.getByLabel("New task").fill("Buy stamps");
  await press("Add");
  await task("Buy stamps").click();
  await task("Buy stamps").waitFor({ state: "detached" });
  assert.equal((await pod.entities.search("stamps"))[0]?.metadata.status, "done");
  assert.notEqual(await tokenOf(), firstToken);

  const { key } = await pod.intelligenceRegistry.connect({ name: "Planner", scopes: ["tasks", "write:proposals"] });
  await new HubProtocolClient(access.url, key.key).createEntity({ type: "task", title: "<b>Renew</b> passport" });
  await page.getByRole("article").getByText("<b>Renew</b> passport").first().waitFor();
  await press("Approve");
  await task("<b>Renew</b> passport").waitFor();

  const lastToken = await tokenOf();
  // The form can show before signing out reloads the page, which would empty it.
  await Promise.all([page.waitForEvent("load"), press("Sign out")]);
  const useKey = async (given: string): Promise<void> => {
    await page.getByLabel("Owner key").fill(given);
    await press("Use key");
  };
  await useKey(lastToken);
  await page.getByRole("alert").waitFor();

  const spare = await pod.apiKeys.create({ name: "Tasks", scopes: ["owner"] });
  await useKey(spare.key);
  await task("Task 52").waitFor();
  await pod.apiKeys.revoke(spare.id);
  await page.getByRole("button", { name: "Use key" }).waitFor();
}
