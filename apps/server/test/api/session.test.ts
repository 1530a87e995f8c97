import { createSignInLink, findUser } from "@datapod/pod/host";
import { expect, test } from "vitest";
import { startPod, type TestPod } from "../support/pod.ts";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

async function signIn(pod: TestPod, body: unknown, headers = {}) {
  const response = await fetch(`${pod.url}/session`, { method: "POST", headers, body: JSON.stringify(body) });
  const setCookie = response.headers.get("set-cookie") ?? "";
  const { error } = await response.json();
  return { status: response.status, message: error?.message, setCookie, cookie: setCookie.split(";")[0] as string };
}

async function statusWith(pod: TestPod, cookie: string, headers = {}) {
  return (await fetch(`${pod.url}/trpc/entities.list`, { headers: { cookie, ...headers } })).status;
}

async function newLink(pod: TestPod) {
  return createSignInLink(await findUser(pod.server.pod, "owner"));
}

test("an owner key is traded for an HttpOnly, SameSite cookie that does not hold it, and that ends at sign-out", async () => {
  const pod = await startPod();
  const { cookie, setCookie } = await signIn(pod, { key: ` ${pod.key}\n` });
  expect(setCookie.split("; ").slice(1).sort()).toEqual(["HttpOnly", "Max-Age=2592000", "Path=/", "SameSite=Strict"]);
  expect(setCookie).not.toContain(pod.key);
  expect(await statusWith(pod, cookie)).toBe(200);
  const other = await signIn(pod, { key: pod.key });

  for (const _ of ["signed in", "signed out already"]) {
    const response = await fetch(`${pod.url}/session`, { method: "DELETE", headers: { cookie } });
    expect([response.status, response.headers.get("set-cookie")]).toEqual([200, expect.stringContaining("Max-Age=0")]);
  }
  expect([await statusWith(pod, cookie), await statusWith(pod, other.cookie)]).toEqual([401, 200]);

  const next = await signIn(pod, { key: pod.key }, { cookie: other.cookie });
  expect([await statusWith(pod, other.cookie), await statusWith(pod, next.cookie)]).toEqual([401, 200]);
});

test("the cookie is Secure where the pod is served by HTTPS", async () => {
  const pod = await startPod({ publicUrl: "https://pod.example" });
  expect((await signIn(pod, { key: pod.key }, { origin: "https://pod.example" })).setCookie).toContain("; Secure");
});

test("a link signs in once, even when it is opened twice at the same moment, and only for 15 minutes", async () => {
  const pod = await startPod();
  pod.clock.freeze();
  const [link, late] = [await newLink(pod), await newLink(pod)];
  pod.clock.advance(15 * MINUTE - 1);
  const tries = await Promise.all([signIn(pod, { link }), signIn(pod, { link })]);
  expect(tries.map(({ status }) => status).sort()).toEqual([200, 401]);
  pod.clock.advance(1);
  expect(await signIn(pod, { link: late })).toMatchObject({
    status: 401,
    message: expect.stringContaining("datapod user link"),
  });
});

test("a session ends when its key is revoked or expires, and after 30 days", async () => {
  const pod = await startPod();
  const brief = await pod.rpc.apiKeys.create.mutate({ name: "Brief", scopes: ["owner"], expiresInDays: 1 });
  const lasting = await pod.rpc.apiKeys.create.mutate({ name: "Lasting", scopes: ["owner"] });
  const credentials = [{ key: pod.key }, { link: await newLink(pod) }, { key: brief.key }, { key: lasting.key }];
  const unused = await newLink(pod);
  const sessions = await Promise.all(credentials.map((body) => signIn(pod, body)));
  const statuses = () => Promise.all(sessions.map(({ cookie }) => statusWith(pod, cookie)));
  expect(await statuses()).toEqual([200, 200, 200, 200]);

  await pod.rpc.apiKeys.revoke.mutate({ id: (await pod.rpc.apiKeys.current.query()).id });
  expect(await statuses()).toEqual([401, 401, 200, 200]);
  expect((await signIn(pod, { link: unused })).status).toBe(401);
  pod.clock.advance(DAY);
  expect(await statuses()).toEqual([401, 401, 401, 200]);
  pod.clock.advance(29 * DAY);
  expect(await statuses()).toEqual([401, 401, 401, 401]);
});

test("only an owner's key or a link signs in, and no kind of secret stands in for another", async () => {
  const pod = await startPod();
  const { cookie } = await signIn(pod, { key: pod.key });
  const [name, session] = cookie.split("=");
  const link = await newLink(pod);
  const refused: [unknown, number][] = [
    [{ key: (await pod.addService()).key }, 403],
    [{ key: "dp_mistyped" }, 401],
    [{ key: session }, 401],
    [{ key: link }, 401],
    [{ link: pod.key }, 401],
    [{ key: pod.key, link }, 400],
    [{}, 400],
  ];
  for (const [body, status] of refused) expect(await signIn(pod, body)).toMatchObject({ status, setCookie: "" });
  for (const secret of [pod.key, link]) expect(await statusWith(pod, `${name}=${secret}`)).toBe(401);
  for (const secret of [session, link])
    expect(await statusWith(pod, "", { authorization: `Bearer ${secret}` })).toBe(401);
});

test("a request from another origin can neither use a session, nor start or end one, even where CORS is open", async () => {
  const pod = await startPod({ corsOrigins: "*" });
  const { cookie } = await signIn(pod, { key: pod.key });
  const elsewhere = [
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site" },
    { origin: "https://other.example" },
    { origin: "null" },
  ];
  const routes = [
    "POST /trpc/entities.create",
    "GET /trpc/entities.list",
    "GET /trpc/events.subscribe",
    "POST /files?name=a",
    "POST /import",
    "GET /export",
    "DELETE /session",
  ];
  for (const from of elsewhere) {
    for (const route of routes) {
      const [method, path] = route.split(" ");
      const body = method === "POST" ? JSON.stringify({ type: "note", title: "Forged" }) : undefined;
      const response = await fetch(pod.url + path, { method, body, headers: { cookie, ...from } });
      expect(await response.text(), route).toContain("FORBIDDEN");
    }
    expect(await signIn(pod, { key: pod.key }, from)).toMatchObject({ status: 403, setCookie: "" });
  }
  expect(await pod.entities.list()).toEqual([]);
  for (const own of [{ "sec-fetch-site": "same-origin" }, { origin: pod.url }])
    expect(await statusWith(pod, cookie, own)).toBe(200);
});

async function askForLink(pod: TestPod, headers: Record<string, string>) {
  const response = await fetch(`${pod.url}/session/link`, { method: "POST", headers });
  const body = await response.json();
  return { status: response.status, ...body, link: body.url?.split("#link=")[1] };
}

test("a session gets a link that signs one other device in, for no longer than its own key lasts", async () => {
  const pod = await startPod({ publicUrl: "https://pod.example" });
  const { key } = await pod.rpc.apiKeys.create.mutate({ name: "For a day", scopes: ["owner"], expiresInDays: 1 });
  const { cookie } = await signIn(pod, { key });
  expect((await askForLink(pod, { authorization: `Bearer ${pod.key}` })).status).toBe(401);
  expect((await askForLink(pod, { cookie, origin: "https://other.example" })).status).toBe(403);

  const { url, link } = await askForLink(pod, { cookie });
  expect(url).toMatch(/^https:\/\/pod\.example\/#link=dpl_/);
  const phone = await signIn(pod, { link });
  expect([await statusWith(pod, phone.cookie), (await signIn(pod, { link })).status]).toEqual([200, 401]);
  pod.clock.advance(DAY + MINUTE);
  expect(await statusWith(pod, phone.cookie)).toBe(401);
});

test.each(["", "http://localhost:3000", "http://[::1]:3000", "http://0.0.0.0:3000"])(
  "with the public URL '%s', a link is made only for a browser that has reached the pod by another address",
  async (publicUrl) => {
    const pod = await startPod({ publicUrl });
    const { cookie } = await signIn(pod, { key: pod.key });
    expect(await askForLink(pod, { cookie, origin: pod.url })).toMatchObject({ status: 200, url: null });
    const proxied = { cookie, origin: "https://home.example", "sec-fetch-site": "same-origin" };
    expect((await askForLink(pod, proxied)).url).toContain("https://home.example/#link=");
  },
);
