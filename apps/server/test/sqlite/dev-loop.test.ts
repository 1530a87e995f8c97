import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copySources, runDev } from "../support/dev-loop.ts";

const SERVER = "apps/server/src/datapod.ts";
const SERVICE = "apps/intelligence/src/main.ts";
const append = (line: string) => (source: string) => `${source}\n${line}\n`;
const SYNTAX_ERROR = append("const = ;");

function isGroupAlive(pid: number) {
  try {
    return process.kill(-pid, 0);
  } catch {
    return false;
  }
}

async function signIn(url: string, link: string) {
  const body = JSON.stringify({ link: link.split("#link=")[1] });
  const reply = await fetch(`${url}/session`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  });
  return reply.headers.get("set-cookie").split(";")[0];
}

test("an edit restarts the program that it is part of, with the same address, data and session", async () => {
  const { root, edit } = copySources();
  const dev = runDev(root);
  const { url, link, owner } = await dev.ready();
  const cookie = await signIn(url, link);
  const { entityId } = await owner.entities.create({ type: "note", title: "Written before the edit" });

  const newRoute = (source: string) => source.replace('"/health"', '"/still-here"');
  const first = await dev.after(() => edit("apps/server/src/http/app.ts", newRoute), /The pod restarted/);
  expect((await fetch(`${url}/still-here`)).status).toBe(200);
  expect((await fetch(`${url}/trpc/apiKeys.current`, { headers: { cookie } })).status).toBe(200);

  // Calls go on all through this restart, and none may fail.
  const second = await dev.after(async () => {
    edit("packages/db/src/migrate.ts", append('console.log("an edited package");'));
    while (dev.output().split("The pod restarted").length < 3)
      expect((await owner.entities.get(entityId)).title).toBe("Written before the edit");
  }, /an edited package[\s\S]*The pod restarted/);
  const journal = "drizzle/sqlite/meta/_journal.json";
  const third = await dev.after(() => edit(journal, append("")), /The pod restarted/);
  expect(first + second + third).not.toContain("service restarted");

  const marked = (source: string) => `console.log("an edited service");\n${source}`;
  const fourth = await dev.after(() => edit(SERVICE, marked), /an edited service[\s\S]*service restarted/);
  expect(fourth).not.toContain("The pod restarted");
  const { threadId } = await owner.rpc.chat.sendMessage.mutate({ content: "Who is Marta?" });
  const answer = async () => (await owner.rpc.chat.listMessages.query({ threadId })).messages[1]?.content ?? "";
  await expect.poll(answer).toContain("lives in Lisbon");

  expect((await dev.signal("SIGINT", "group")).code).toBe(0);
  await expect.poll(() => isGroupAlive(dev.pid)).toBe(false);
  expect(readdirSync(join(root, "node_modules/.datapod-dev"))).toEqual(["package.json"]);
  expect(existsSync(join(root, "apps/server/dist"))).toBe(false);
});

test("a syntax error or a crash is shown, at the start or later, and the loop goes on when it is mended", async () => {
  const { root, edit } = copySources();
  const [mendServer, mendService] = [edit(SERVER, SYNTAX_ERROR), edit(SERVICE, SYNTAX_ERROR)];
  const dev = runDev(root);
  await dev.printed(/apps\/server\/src\/datapod\.ts:\d+[\s\S]*The pod does not compile/);
  await dev.printed(/apps\/intelligence\/src\/main\.ts:\d+[\s\S]*service does not compile/);
  mendService();
  mendServer();
  const { url, owner } = await dev.ready();
  expect((await owner.entities.get("marta")).title).toBe("Marta Reis");

  await dev.after(() => edit(SERVER, SYNTAX_ERROR), /The pod does not compile/);
  expect((await fetch(`${url}/health`)).status).toBe(200);
  await dev.after(mendServer, /The pod restarted/);

  const crash = (source: string) => source.replace("\ntry {", '\nthrow new Error("on purpose");\ntry {');
  await dev.after(() => edit(SERVER, crash), /on purpose[\s\S]*src\/datapod\.ts:\d+[\s\S]*The pod ended with code 1/);
  await expect(owner.entities.get("marta")).rejects.toThrow("The pod is not running");
  await dev.after(mendServer, /The pod restarted/);
  expect((await owner.entities.get("marta")).title).toBe("Marta Reis");

  void dev.signal("SIGKILL", "process");
  // If esbuild was waiting for the answer to a ping, it learns of the kill only when it next has something to build.
  edit(SERVER, append(""));
  await expect.poll(() => isGroupAlive(dev.pid)).toBe(false);
});

test("the loop keeps the pod's origin checks and its policy, and serves no file of the data folder", async () => {
  const { root } = copySources();
  const { url, link } = await runDev(root).ready();
  const cookie = await signIn(url, link);
  const statusFrom = async (origin: string) =>
    (await fetch(`${url}/trpc/apiKeys.current`, { headers: { cookie, origin } })).status;
  expect([await statusFrom(url), await statusFrom("https://elsewhere.example")]).toEqual([200, 403]);

  const page = await fetch(`${url}/explore`, { headers: { accept: "text/html" } });
  const policy = page.headers.get("content-security-policy");
  expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'nonce-[^']+';.*frame-ancestors 'none'/);
  expect(await page.text()).toContain(`nonce="${policy.match(/nonce-([^']+)/)[1]}"`);

  writeFileSync(join(root, ".datapod/private.txt"), "not for the page");
  const statusOf = async (path: string) => (await fetch(`${url}/@fs${join(root, path)}`)).status;
  expect([await statusOf("apps/console/package.json"), await statusOf(".datapod/private.txt")]).toEqual([200, 403]);
});
