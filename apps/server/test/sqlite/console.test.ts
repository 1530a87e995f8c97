import { expect, test } from "vitest";
import { startPod } from "../support/pod.ts";

const AS_BROWSER = { headers: { accept: "text/html,*/*" } };

test("the console's page is served at / and at deep links, under a policy that allows only the pod's own files", async () => {
  const { url } = await startPod();
  const home = await fetch(`${url}/`);
  const page = await home.text();
  const deep = await fetch(`${url}/entity?id=a%2Fb`, AS_BROWSER);
  expect(await deep.text()).toBe(page);
  for (const { headers } of [home, deep]) {
    expect(Object.fromEntries(headers)).toMatchObject({ "cache-control": "no-cache", "x-frame-options": "DENY" });
    const policy = headers.get("content-security-policy") ?? "";
    expect(policy.split("; ")).toEqual(expect.arrayContaining(["default-src 'none'", "frame-ancestors 'none'"]));
    expect(new Set(policy.match(/(?<=\w )[^;]+/g))).toEqual(new Set(["'none'", "'self'"]));
  }

  const named = page.match(/(?<=(src|href)=")[^"]+/g) ?? [];
  expect(named.length).toBeGreaterThan(2);
  for (const path of named) {
    const { status, headers } = await fetch(url + path);
    expect([status, headers.get("cache-control")], path).toEqual([200, expect.stringContaining("immutable")]);
    expect(headers.get("content-type")).toMatch(/^(text\/javascript|text\/css|image\/svg\+xml)/);
  }
});

test("a missing asset, a path that leads out of the assets, and a program's wrong path are not found", async () => {
  const { url } = await startPod();
  expect((await fetch(`${url}/assets/gone.js`, AS_BROWSER)).status).toBe(404);
  for (const path of ["/assets/..%2F..%2Fpackage.json", "/assets/..%5Cindex.html", "/entities.list"]) {
    const response = await fetch(url + path);
    expect([response.status, (await response.json()).error.data.code], path).toEqual([404, "NOT_FOUND"]);
  }
});
